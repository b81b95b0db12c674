#pragma once

#include "core/io/text/LineStream.h"

namespace fcas::text {

/// Reads a table from delimited text, as loggers and spreadsheets save it.
RawTable readDelimited(LineStream& stream, qint64 expectedBytes, Reading& reading);

} // namespace fcas::text
