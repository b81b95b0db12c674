#pragma once

#include "core/study/Study.h"

namespace fcas::mileage {

/// Meters one station from delimited text of any length, in constant memory.
Report meterStream(QIODevice& input, const ImportOptions& options, const Settings& settings, Job& job);

} // namespace fcas::mileage
