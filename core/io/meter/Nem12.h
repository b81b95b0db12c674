#pragma once

#include "core/io/text/LineStream.h"

/// AEMO's format for revenue meters: a 200 row names a stream, and each 300 row holds a day of its energies.
namespace fcas::nem12 {

/// Also true of NEM13, which read() refuses by name.
bool isMeterFile(text::LineStream& stream);

/// A channel for each meter point and suffix, stamped at the end of each interval in market time. Streams of
/// different interval lengths are different tables.
RawTable read(text::LineStream& stream, Reading& reading);

} // namespace fcas::nem12
