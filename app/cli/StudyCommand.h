#pragma once

#include "core/study/Study.h"

namespace fcas::cli {

/// `fcas <study> ...`. Throws an Error if it cannot be done.
void runStudyCommand(const Study& study, const QStringList& words);

} // namespace fcas::cli
