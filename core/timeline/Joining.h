#pragma once

#include "core/timeline/Copying.h"
#include "core/timeline/Timeline.h"

namespace fcas::timeline {

/// Joins files on their clocks, in any order and at any steps. One that cannot be read or placed is listed
/// among the failures. Throws an InputError if that leaves none.
std::shared_ptr<const Timeline> join(std::vector<FileCopy> files, const QString& title,
                                     const ImportOptions& options, const Job& job);

} // namespace fcas::timeline
