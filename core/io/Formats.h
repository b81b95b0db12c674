#pragma once

#include "core/io/Reading.h"

namespace fcas {

/// Recognises a file by its content, and hands it to the reader for its format.
RawTable readAnyFormat(Reading& reading);

} // namespace fcas
