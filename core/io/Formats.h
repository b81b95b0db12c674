#pragma once

#include "core/io/Reading.h"

#include <QFile>

namespace fcas {

std::unique_ptr<QFile> openWithinLimit(const Reading& reading);

/// Recognises a file by its content, and hands it to the reader for its format.
RawTable readAnyFormat(Reading& reading);

} // namespace fcas
