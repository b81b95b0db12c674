#pragma once

#include "core/rules/OperatingStandard.h"
#include "core/settings/Settings.h"
#include "core/study/WrittenTime.h"

namespace fcas::frequency {

enum class Sides { Both, Low, High };
Names<Sides> namesOf(Sides);

/// Which events are listed.
struct EventFilter {
    Sides sides = Sides::Both;
    double leastDeviationHz = 0;
    double leastOutsideS = 0;
    std::optional<WrittenTime> from;
    std::optional<WrittenTime> to;
    std::optional<EventCategory> category;
    bool onlyBreaches = false;
    QString words;
};

struct FrequencySettings : EventFilter {
    QString standard = mainlandStandardName;
    std::optional<double> bandHz;
    std::optional<WrittenTime> splitAt;
    /// As TOML.
    QString library;
    /// The numbers of those that are overlaid, cut out and sent on, among those that are listed.
    std::optional<std::vector<qint64>> picked;
    std::optional<qint64> shownEvent;
    /// A month, a day or an hour of the day.
    QString focus;
};

Settings declareSettings();

} // namespace fcas::frequency
