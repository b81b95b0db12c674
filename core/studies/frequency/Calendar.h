#pragma once

#include "core/studies/frequency/Assessment.h"

namespace fcas::frequency {

/// A month, a day or an hour of the day.
struct Slice {
    /// "2024-03", "2024-03-05" or "14:00"
    QString name;
    timeline::Tally tally;
};

// Each has only those that have readings. Without dates there are no months, and without a clock no hours.
std::vector<Slice> monthsOf(const Assessment& assessment);
std::vector<Slice> daysOf(const Assessment& assessment);
std::vector<Slice> hoursOf(const Assessment& assessment);

/// Nothing if the name is empty. Throws an InputError if the archive has no such slice.
std::optional<Slice> sliceNamed(const QString& name, const Assessment& assessment);

} // namespace fcas::frequency
