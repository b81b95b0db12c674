#include "core/io/Clock.h"

#include "core/base/Error.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace fcas {
namespace {

constexpr double secondsInDay = 86400;

double wallStartS(const Clock& clock)
{
    return clock.startS + (clock.kind == Clock::Kind::Universal ? clock.writtenOffsetS.value_or(0) : 0);
}

} // namespace

QString Clock::instantText(double afterStartS, double durationS) const
{
    if (kind == Kind::Elapsed || (!hasDate() && durationS >= secondsInDay))
        return format::seconds(afterStartS);
    return Clock{durationS >= secondsInDay ? Kind::Local : Kind::TimeOfDay, wallStartS(*this)}.text(
        afterStartS);
}

double Clock::secondsAt(const QString& written, double durationS) const
{
    static const QRegularExpression pattern(
        R"(^(?:(\d{4})-(\d\d)-(\d\d)[ T])?([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$)");
    const QString quoted = format::quoted(written.trimmed());
    if (kind == Kind::Elapsed)
        throw UsageError(
            Tr::tr("This recording has no clock, so give the time in seconds from its first sample."));
    const QRegularExpressionMatch match = pattern.match(written.simplified());
    const bool isDated = match.hasCaptured(1);
    const std::optional<int> day =
        dayNumber(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
    if (!match.hasMatch() || (isDated && (!day || !hasDate())))
        throw UsageError(Tr::tr("%1 is not a time such as %2.").arg(quoted, instantText(0, durationS)));
    const double ofDayS =
        3600 * match.captured(4).toDouble() + 60 * match.captured(5).toDouble() + match.captured(6).toDouble();
    // Times are shown to the millisecond, so the one that is shown for the first sample may fall just before
    // it.
    constexpr double roundingS = 0.001;
    const double firstS = wallStartS(*this);
    const double days = isDated ? day.value_or(0) : std::ceil((firstS - roundingS - ofDayS) / secondsInDay);
    const double afterStartS = days * secondsInDay - firstS + ofDayS;
    if (afterStartS < -roundingS || afterStartS > durationS + roundingS)
        throw UsageError(Tr::tr("%1 is outside the recording, which runs from %2 to %3.")
                             .arg(quoted, instantText(0, durationS), instantText(durationS, durationS)));
    if (!isDated && afterStartS + secondsInDay <= durationS)
        throw UsageError(Tr::tr("%1 comes on more than one day of the recording. Write it as in %2.")
                             .arg(quoted, instantText(afterStartS, durationS)));
    return std::clamp(std::round(1e6 * afterStartS) / 1e6, 0.0, durationS);
}

QString Clock::text(double afterStartS) const
{
    if (kind == Kind::Elapsed)
        return {};
    const QDateTime instant = QDateTime::fromMSecsSinceEpoch(std::llround(1000 * (startS + afterStartS)), utc);
    const QString time = instant.time().toString(instant.time().msec() != 0 ? "HH:mm:ss.zzz" : "HH:mm:ss");
    if (!hasDate())
        return time;
    return instant.date().toString(Qt::ISODate) + ' ' + time + (kind == Kind::Universal ? " UTC" : "");
}

std::optional<double> Clock::universalStartS() const
{
    return kind == Kind::Universal || zoneOffsetS ? std::optional(startS - zoneOffsetS.value_or(0))
                                                  : std::nullopt;
}

Clock clockAt(double timeS, Clock clock, std::span<const ClockJump> jumps)
{
    for (const ClockJump& jump : jumps)
        clock.startS += jump.atS <= timeS ? jump.byS : 0;
    return clock;
}

std::optional<int> dayNumber(int year, int month, int day)
{
    constexpr qint64 julianDayOf1970 = 2'440'588;
    const QDate date(year, month, day);
    return date.isValid() ? std::optional(static_cast<int>(date.toJulianDay() - julianDayOf1970))
                          : std::nullopt;
}

} // namespace fcas
