#pragma once

#include "core/io/ImportOptions.h"

#include <string>
#include <string_view>

namespace fcas::text {

/// A date as written. In 01/02/2024 only the rest of the file can say which number is the month.
struct WrittenDate {
    int year = 0;
    int first = 0;
    int second = 0;
    /// Set where the form itself settles it, as in ISO 8601 or with a month's name.
    std::optional<DateOrder> order;

    /// Days since 1970, if the date exists when read in this order. Its own order prevails.
    std::optional<int> day(DateOrder assumed) const;
    bool operator==(const WrittenDate&) const = default;
};

struct Stamp {
    std::optional<WrittenDate> date;
    /// Seconds since midnight.
    std::optional<double> timeS;
    std::optional<int> zoneOffsetS;
    /// Written as 10:00.5, which is what a spreadsheet leaves of a stamp with a fraction.
    bool lacksHour = false;
};

/// Reads dates, times of day, and both together. It remembers the last date, as most rows repeat it.
class StampParser {
public:
    std::optional<Stamp> parse(std::string_view cell);

private:
    std::string m_dateText;
    WrittenDate m_date;
};

} // namespace fcas::text
