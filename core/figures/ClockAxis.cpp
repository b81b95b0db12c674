#include "core/figures/ClockAxis.h"

#include "core/base/Language.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <array>
#include <cmath>

namespace fcas {
namespace {

constexpr double dayS = 86400;
constexpr double monthS = 30.44 * dayS;

/// What to add to a place on the axis to get the reading of the wall clock there.
double originS(const AxisClock& axis, double place)
{
    const Clock clock = clockAt(place, axis.clock, axis.jumps);
    return clock.startS + (clock.kind == Clock::Kind::Universal ? clock.writtenOffsetS.value_or(0) : 0);
}

QDateTime wallTime(double wallS)
{
    return QDateTime::fromMSecsSinceEpoch(std::llround(1000 * std::clamp(wallS, -6e10, 2.5e11)), utc);
}

QString worded(QDate date, const char* pattern)
{
    return QLocale(spoken() == Language::German ? QLocale::German : QLocale::English).toString(date, pattern);
}

std::vector<Tick> monthTicks(double zeroS, Interval shown, double wantedS)
{
    const double wanted = wantedS / monthS;
    const int months = wanted <= 1   ? 1
                       : wanted <= 3 ? 3
                       : wanted <= 6 ? 6
                                     : 12 * static_cast<int>(std::ceil(wanted / 12));
    std::vector<Tick> ticks;
    const QDate last = wallTime(zeroS + shown.most).date();
    for (QDate date(wallTime(zeroS + shown.least).date().year(), 1, 1); date.isValid() && date <= last;
         date = date.addMonths(months)) {
        if (const double at = static_cast<double>(date.startOfDay(utc).toSecsSinceEpoch()) - zeroS;
            at >= shown.least)
            ticks.push_back({at, worded(date, "MMM yyyy")});
    }
    return ticks;
}

QString datesIn(const AxisClock& clock, Interval shown)
{
    // A view that ends at midnight does not reach into the next day.
    const QDate first = wallTime(originS(clock, shown.least) + shown.least).date();
    const QDate last = std::max(first, wallTime(originS(clock, shown.most) + shown.most - 0.001).date());
    const char* opening = first.year() != last.year()     ? "d MMM yyyy"
                          : first.month() != last.month() ? "d MMM"
                                                          : "d";
    return first == last ? worded(last, "d MMM yyyy")
                         : Tr::tr("%1 to %2").arg(worded(first, opening), worded(last, "d MMM yyyy"));
}

} // namespace

std::vector<Tick> clockTicks(const AxisClock& clock, Interval shown, int count)
{
    constexpr std::array stepsS{0.001,   0.002,   0.005, 0.01,     0.02,     0.05,     0.1,      0.2,
                                0.5,     1.0,     2.0,   5.0,      10.0,     15.0,     30.0,     60.0,
                                120.0,   300.0,   600.0, 900.0,    1800.0,   3600.0,   7200.0,   10800.0,
                                21600.0, 43200.0, dayS,  2 * dayS, 4 * dayS, 7 * dayS, 14 * dayS};
    const double zeroS = originS(clock, shown.least);
    const double wantedS = shown.width() / std::max(count, 1);
    const auto step = std::ranges::lower_bound(stepsS, wantedS);
    if (step == stepsS.end())
        return clock.clock.hasDate() ? monthTicks(zeroS, shown, wantedS) : std::vector<Tick>();
    const int length = *step >= 60 ? 5 : *step >= 1 ? 8 : *step >= 0.1 ? 10 : *step >= 0.01 ? 11 : 12;
    std::vector<Tick> ticks;
    const double first = std::ceil((zeroS + shown.least - 1e-6) / *step);
    for (int index = 0; index <= count + 1 && (first + index) * *step <= zeroS + shown.most + 1e-6; ++index) {
        const double wallS = (first + index) * *step;
        // Within a day or so, the ticks after a jump of the clock read as it then did.
        const QDateTime instant = wallTime(wallS + (*step < dayS ? originS(clock, wallS - zeroS) - zeroS : 0));
        const bool isNewDay = clock.clock.hasDate() && instant.time() == QTime(0, 0);
        ticks.push_back({wallS - zeroS, isNewDay ? worded(instant.date(), "d MMM")
                                                 : instant.time().toString("HH:mm:ss.zzz").left(length)});
    }
    return ticks;
}

QString zoneOf(const AxisClock& clock)
{
    const Clock& own = clock.clock;
    if (own.kind != Clock::Kind::Universal && !own.writtenOffsetS && !own.zoneOffsetS)
        return {};
    const int minutes = own.writtenOffsetS.value_or(own.zoneOffsetS.value_or(0)) / 60;
    QString zone = "UTC";
    if (minutes != 0)
        zone += (minutes < 0 ? '-' : '+') + QString::number(std::abs(minutes) / 60);
    return minutes % 60 == 0 ? zone : zone + QString(":%1").arg(std::abs(minutes) % 60, 2, 10, QChar('0'));
}

QString shownLabel(const Axis& axis, Interval shown)
{
    if (!axis.clock || !axis.clock->wordsLabel)
        return axis.label;
    if (!axis.clock->clock.hasDate())
        return Tr::tr("Time of day, as recorded");
    const QString zone = zoneOf(*axis.clock);
    const QString name = axis.clock->countsFromStart ? Tr::tr("Time") : axis.label;
    return Tr::tr("%1, %2").arg(zone.isEmpty() ? Tr::tr("Time as recorded")
                                               : QString("%1 (%2)").arg(name, zone),
                                datesIn(*axis.clock, shown));
}

QString placeText(const Axis& axis, double value)
{
    if (!axis.clock)
        return QString::number(value, 'g', 8);
    const QDateTime instant = wallTime(originS(*axis.clock, value) + value);
    const QString time = instant.time().toString(instant.time().msec() != 0 ? "HH:mm:ss.zzz" : "HH:mm:ss");
    return axis.clock->clock.hasDate() ? instant.date().toString(Qt::ISODate) + ' ' + time : time;
}

std::optional<double> placeOn(const Axis& axis, const QString& text, double near)
{
    if (!axis.clock) {
        bool isNumber = false;
        const double value = text.trimmed().replace(QChar(0x2212), '-').toDouble(&isNumber);
        return isNumber && std::abs(value) <= 1e15 ? std::optional(value) : std::nullopt;
    }
    static const QRegularExpression form(
        R"(^(?:(\d{4}-\d\d-\d\d)[ T]?)?(?:([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?$)");
    const QRegularExpressionMatch parts = form.match(text.simplified());
    const QDate date = QDate::fromString(parts.captured(1), Qt::ISODate);
    if (parts.capturedLength() == 0 ||
        (parts.capturedLength(1) > 0 && (!date.isValid() || !axis.clock->clock.hasDate())))
        return std::nullopt;
    const double place = 3600 * parts.captured(2).toDouble() + 60 * parts.captured(3).toDouble() +
                         parts.captured(4).toDouble() - originS(*axis.clock, near);
    return place + (date.isValid() ? static_cast<double>(date.startOfDay(utc).toSecsSinceEpoch())
                                   : dayS * std::round((near - place) / dayS));
}

} // namespace fcas
