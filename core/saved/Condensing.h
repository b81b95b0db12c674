#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

/// For a bundle: replaces each archive by a file in `folder` that holds only its results and its events. One
/// that another study reads too stays whole, and so does a single small file. Throws an Error.
SavedStudy withArchivesCondensed(SavedStudy saved, const QString& folder, Job& job);

} // namespace fcas
