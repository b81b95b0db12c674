#pragma once

#include <QString>

#include <optional>
#include <span>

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
    /// How far a local clock is ahead of UTC, where the file says so apart from its stamps.
    std::optional<int> zoneOffsetS = {};
    /// The zone that the stamps were written in, where they or their format say. It only words an axis.
    std::optional<int> writtenOffsetS = {};
    /// Its date could as well have had the month first.
    bool isDayFirstAssumed = false;

    bool hasDate() const { return kind == Kind::Local || kind == Kind::Universal; }
    /// Seconds since 1970 UTC, if the zone is known.
    std::optional<double> universalStartS() const;
    /// The clock's reading some time after the first sample; empty if it only counts elapsed time.
    QString text(double afterStartS) const;

    /// An instant of a recording of this length as a reader wants it: "19:03:12", with the date if the
    /// recording lasts a day or more, or "66.067 s" if there is no clock. It is in the zone that the file was
    /// written in.
    QString instantText(double afterStartS, double durationS) const;
    /// The reverse, for a text with a colon in it. Throws a UsageError unless it names just one instant of the
    /// recording.
    double secondsAt(const QString& written, double durationS) const;
};

/// A wall clock is put forward or back, as for daylight saving.
struct ClockJump {
    /// In seconds that run on evenly.
    double atS = 0;
    double byS = 0;
};

/// The clock that reads right at an instant, after the jumps that came before it.
Clock clockAt(double timeS, Clock clock, std::span<const ClockJump> jumps);

/// The National Electricity Market keeps UTC+10 all year.
inline constexpr int marketOffsetS = 10 * 3600;

/// What a row's time is the time of, as its heading says.
enum class StampsMark { Instant, IntervalStart, IntervalEnd };

/// Days since 1 January 1970 of a date that exists.
std::optional<int> dayNumber(int year, int month, int day);

} // namespace fcas
