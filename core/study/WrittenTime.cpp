#include "core/study/WrittenTime.h"

#include "core/base/Format.h"
#include "core/base/Language.h"
#include "core/base/Tr.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace fcas {
namespace {

constexpr double secondsInDay = 86'400;

QDate dateOf(int day)
{
    return QDate(1970, 1, 1).addDays(day);
}

} // namespace

WrittenTime WrittenTime::parse(const QString& text)
{
    static const QRegularExpression form(R"(^(?:(\d{4})-(\d\d)-(\d\d)(?:[ T]|$))?)"
                                         R"((?:([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)"
                                         R"( ?(Z|UTC|([+-]\d\d):?([0-5]\d))?)?$)");
    WrittenTime written{text.simplified()};
    const UsageError refusal(
        Tr::tr("%1 is not a time such as 2024-03-05, 2024-03-05 14:30 or 3600 s.").arg(format::quoted(text)));
    const QRegularExpressionMatch parts = form.match(written.text);
    if (parts.capturedLength() == 0) {
        try {
            written.seconds = codec::instant().parse(text);
        } catch (const UsageError&) {
            throw UsageError(refusal.message());
        }
        written.isElapsed = true;
        return written;
    }
    written.day = dayNumber(parts.captured(1).toInt(), parts.captured(2).toInt(), parts.captured(3).toInt());
    if (parts.hasCaptured(1) && !written.day)
        throw UsageError(refusal.message());
    written.seconds =
        3600 * parts.captured(4).toDouble() + 60 * parts.captured(5).toDouble() + parts.captured(6).toDouble();
    if (parts.hasCaptured(7))
        written.zoneOffsetS = 3600 * parts.captured(8).toInt() +
                              (parts.captured(8).startsWith('-') ? -60 : 60) * parts.captured(9).toInt();
    return written;
}

std::optional<double> WrittenTime::placeIn(const timeline::Facts& facts) const
{
    if (isElapsed)
        return seconds;
    if (facts.clock.kind == Clock::Kind::Elapsed || (day && !facts.clock.hasDate()))
        return std::nullopt;
    const std::optional<double> universalStartS = zoneOffsetS ? facts.clock.universalStartS() : std::nullopt;
    const double firstS = universalStartS ? *universalStartS + zoneOffsetS.value_or(0) : facts.wallS(0);
    // A time of day is the first such time, which stamps rounded to the millisecond may put just before the
    // start.
    const double wallS =
        secondsInDay * (day ? *day : std::ceil((firstS - 0.001 - seconds) / secondsInDay)) + seconds;
    const double timeS = universalStartS ? wallS - firstS : facts.timeAtWall(wallS);
    return std::round(timeS * timeline::microseconds) / timeline::microseconds;
}

Codec<std::optional<WrittenTime>> writtenTimeCodec()
{
    const Codec<WrittenTime> one{{.placeholder = "TIME", .example = "2024-03-05"},
                                 WrittenTime::parse,
                                 [](const WrittenTime& written) { return written.text; }};
    return codec::optionalOf(one, Tr::tr("none"));
}

QString instantInWords(double timeS, const timeline::Facts& facts)
{
    if (!facts.clock.hasDate())
        return facts.timeText(timeS);
    const double wallS = std::floor(facts.wallS(timeS) + 0.001);
    const double day = std::floor(wallS / secondsInDay);
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(wallS - day * secondsInDay));
    const QString date = spoken() == Language::German
                             ? QLocale(QLocale::German).toString(dateOf(static_cast<int>(day)), "d. MMMM yyyy")
                             : QLocale(QLocale::English).toString(dateOf(static_cast<int>(day)), "d MMMM yyyy");
    return time == QTime(0, 0) ? date : date + ", " + time.toString(time.second() == 0 ? "HH:mm" : "HH:mm:ss");
}

QString dayText(int day, const timeline::Facts& facts)
{
    return facts.clock.hasDate() ? dateOf(day).toString(Qt::ISODate) : Tr::tr("Day %1").arg(day + 1);
}

QString lengthInWords(double seconds)
{
    if (seconds < 120)
        return format::duration(seconds < 10 ? seconds : std::round(seconds));
    if (seconds < 7200)
        return Tr::tr("%1 minutes").arg(format::trimmed(seconds / 60, seconds < 600 ? 1 : 0));
    return seconds < 2 * secondsInDay ? Tr::tr("%1 hours").arg(format::trimmed(seconds / 3600, 1))
                                      : Tr::tr("%1 days").arg(format::trimmed(seconds / secondsInDay, 1));
}

} // namespace fcas
