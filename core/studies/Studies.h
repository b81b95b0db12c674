#pragma once

#include "core/study/Study.h"

namespace fcas {

/// Every study, in the order in which the window lists them.
const std::vector<Study>& allStudies();

/// Null if no study has this command.
const Study* findStudy(const QString& command);

} // namespace fcas
