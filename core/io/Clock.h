#pragma once

#include <QString>

#include <optional>

namespace fcas {

/// What the file's own time column said at its first sample. The machine's time zone plays no part.
struct Clock {
    enum class Kind {
        /// Seconds from an unknown origin.
        Elapsed,
        /// Seconds since midnight on an unknown day.
        TimeOfDay,
        /// Seconds since 1970 on a wall clock of unknown zone.
        Local,
        /// Seconds since 1970 UTC.
        Universal,
    };

    Kind kind = Kind::Elapsed;
    double startS = 0;

    bool hasDate() const { return kind == Kind::Local || kind == Kind::Universal; }
    /// The clock's reading some time after the first sample; empty if it only counts elapsed time.
    QString text(double afterStartS) const;
};

/// Days since 1 January 1970 of a date that exists.
std::optional<int> dayNumber(int year, int month, int day);

} // namespace fcas
