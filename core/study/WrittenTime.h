#pragma once

#include "core/settings/Codec.h"
#include "core/timeline/Timeline.h"

namespace fcas {

/// An instant as a user writes it: a date, a time of day, both, or a length of time from the first reading.
struct WrittenTime {
    QString text;
    std::optional<int> day = {};
    /// From midnight, or from the first reading.
    double seconds = 0;
    bool isElapsed = false;
    std::optional<int> zoneOffsetS = {};

    bool operator==(const WrittenTime& other) const { return text == other.text; }

    /// Throws a UsageError.
    static WrittenTime parse(const QString& text);
    /// Nothing if the archive's clock cannot place it, as when it has a date and the archive has none.
    std::optional<double> placeIn(const timeline::Facts& facts) const;
};

Codec<std::optional<WrittenTime>> writtenTimeCodec();

/// "5 March 2024" for a midnight, and otherwise with the time.
QString instantInWords(double timeS, const timeline::Facts& facts);
/// Of a day as a survey numbers it: "2024-03-05", or "Day 1" where there are no dates.
QString dayText(int day, const timeline::Facts& facts);
/// "40 s", "12 minutes", "3.5 hours" or "61 days".
QString lengthInWords(double seconds);

} // namespace fcas
