#pragma once

#include "core/study/Scenario.h"

/// The values that a variation stands for.
namespace fcas::series {

inline constexpr qsizetype mostRuns = 10'000;

/// Each once, in the order given, and all accepted by the setting. Empty for "all" where only the data can say
/// what that is. Throws a UsageError that carries the setting's key.
QStringList valuesOf(const Variation& variation, const Settings& settings);

/// The settings or the import options, whichever declares the key.
const Settings& settingsWith(const QString& key, const Scenario& scenario);

/// Throws a UsageError for a variation that could not be run whatever the data.
void checkVariations(const Scenario& scenario);

/// Throws a UsageError if that is more than a series may have.
void checkRunCount(double runs);

} // namespace fcas::series
