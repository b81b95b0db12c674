#pragma once

#include "core/io/text/LineStream.h"

namespace fcas::text {

/// Reads a table from delimited text, as loggers and spreadsheets save it.
RawTable readDelimited(LineStream& stream, qint64 expectedBytes, Reading& reading);

/// Reads a text of any length a part at a time. Each part after the first begins with the last row of the one
/// before, which ties their times together.
void readDelimitedInParts(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onPart);

/// The same with parts that share no row, each read on all the job's threads.
void readDelimitedInSlabs(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onSlab);

} // namespace fcas::text
