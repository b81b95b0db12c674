#include "core/io/Clock.h"

#include <QDateTime>

#include <cmath>

namespace fcas {

QString Clock::text(double afterStartS) const
{
    if (kind == Kind::Elapsed)
        return {};
    const QDateTime instant =
        QDateTime::fromMSecsSinceEpoch(std::llround(1000 * (startS + afterStartS)), Qt::UTC);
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

std::optional<int> dayNumber(int year, int month, int day)
{
    constexpr qint64 julianDayOf1970 = 2'440'588;
    const QDate date(year, month, day);
    return date.isValid() ? std::optional(static_cast<int>(date.toJulianDay() - julianDayOf1970))
                          : std::nullopt;
}

} // namespace fcas
