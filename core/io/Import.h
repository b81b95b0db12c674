#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

namespace fcas {

/// The one way in: reads a file of any supported format, or throws an InputError that names the file, the line
/// and the cause. The guesses made along the way are left in `reading`.
Recording importRecording(Reading& reading);

Recording importRecording(const QString& path, const ImportOptions& options, Job& job);

} // namespace fcas
