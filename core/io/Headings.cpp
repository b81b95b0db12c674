#include "core/io/Headings.h"

#include "core/io/text/Stamps.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace fcas::headings {

QString ownPart(const QString& heading)
{
    const qsizetype mark = heading.indexOf(groupMark);
    return mark < 0 ? heading : heading.mid(mark + groupMark.size());
}

QString wordsOf(const QString& heading)
{
    static const QRegularExpression boundary(R"([\W_]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d))",
                                             QRegularExpression::UseUnicodePropertiesOption);
    return ownPart(heading).replace(boundary, " ").toLower().simplified();
}

bool suggestsTime(const QString& heading)
{
    static const QRegularExpression words(
        R"(time|date|stamp|epoch|elapsed|zeit|\b(tnow|ticks)\b|^(t|ts|s|utc|unix)( |$))");
    static const QStringList units{"s", "ms", "us", "ns", "min", "h"};
    // "Real-time power (MW)" is not time.
    const QString unit = knownUnit(unitOf(heading));
    if (!unit.isEmpty() && !units.contains(unit))
        return false;
    return wordsOf(heading).contains(words) ||
           (units.first(4).contains(unit) && withoutUnit(heading) == heading);
}

bool suggestsDate(const QString& heading)
{
    static const QRegularExpression words(R"(date|serial|\bdays?\b|excel)");
    return wordsOf(heading).contains(words);
}

bool suggestsCounter(const QString& heading)
{
    static const QRegularExpression words(
        R"(^$|\b(index|idx|sample|samples|row|record|no|nr|n|i|id|num|number|count|seq|unnamed)\b)");
    return wordsOf(heading).contains(words);
}

bool suggestsFrequency(const QString& heading)
{
    static const QRegularExpression words(R"(freq|fréq|\bm? ?hz\b|\b(f|df|δf)\b|deviation)");
    static const QRegularExpression rates(
        R"(rocof|dt\b|rate|hz s\b|nominal|set ?point|rated|flag|quality|\bfreq measure\b)");
    const QString text = wordsOf(heading);
    return (text.contains(words) || unitOf(heading).endsWith("Hz")) && !text.contains(rates);
}

bool suggestsPower(const QString& heading)
{
    static const QRegularExpression words(
        R"(power|insacpow|leistung|output|response|generation|\b(p|pe|pac|pow|powr|pgen|pelec|mw|kw|load)\b)");
    static const QRegularExpression others(
        R"(reactive|\breac\b|flag|quality|apparent|factor|target|traject|set ?point|dispatch|reference|enabled|capacity|rated|\b[mk]?(va|var|wh)\b)");
    const QString text = wordsOf(heading);
    return (text.contains(words) || unitOf(heading).endsWith('W')) && !text.contains(others);
}

bool suggestsTarget(const QString& heading)
{
    static const QRegularExpression words(
        R"(target|traject|set ?point|dispatch|schedul|referen|command|request|\bsoll|cleared|\b(sp|ref|set|cmd)\b)");
    return wordsOf(heading).contains(words);
}

bool suggestsPrice(const QString& heading)
{
    static const QRegularExpression words(R"(rrp|price|preis|[$€£]|\baud\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return heading.contains(words);
}

bool suggestsDeviation(const QString& heading)
{
    static const QRegularExpression words(R"(\bdev|delta|error|abweich|\b(df|δf|d f)\b)");
    return wordsOf(heading).contains(words);
}

bool suggestsSpeed(const QString& heading)
{
    static const QRegularExpression words(R"(omega|speed|\b(spd|w|ω)\b)");
    return wordsOf(heading).contains(words);
}

bool suggestsOtherQuantity(const QString& heading)
{
    static const QRegularExpression words(
        R"(flag|quality|status|temp(?!o)|volt|current|angle|humid|percent|\b(soc|soh|qi|pct|charge|energy)\b)");
    return suggestsPrice(heading) || wordsOf(heading).contains(words);
}

bool suggestsKey(const QString& heading)
{
    static const QRegularExpression words(
        R"(^(site|home|plant|station|unit|generator|asset|device|meter|sensor|inverter|pmu|region|area|zone|bus|)"
        R"(node|feeder|element|variable|channel|signal|series|tag|point|scenario|case|run|location|term))"
        R"(( ?(id|name|code|key|number|no|nr|num))?$|^(id|name|key|nmi|duid|serial( number)?|\w+ unitid)$)");
    return wordsOf(heading).contains(words);
}

bool suggestsRemark(const QString& heading)
{
    static const QRegularExpression words(R"(\b(note|comment|remark|flag|quality|status)s?\b)");
    return wordsOf(heading).contains(words);
}

bool suggestsPartOfTime(const QString& heading)
{
    static const QRegularExpression words(
        R"(frac|frame|sample|cycle|milli|micro|\b(seq|index|idx|count|ms|sec)\b)");
    return suggestsTime(heading) || wordsOf(heading).contains(words);
}

bool suggestsBookkeeping(const QString& heading)
{
    static const QRegularExpression words(
        R"(changed|updated|modified|created|inserted|received|exported|published)");
    return wordsOf(heading).contains(words);
}

StampsMark stampsMarkOf(const QString& heading)
{
    static const QRegularExpression end(
        R"((\b|interval|period)end(ing|s|time|date)?\b|^(time |date )?to$|settlement ?date|^interval datetime$)");
    static const QRegularExpression start(
        R"((\b|interval|period)(start|begin)(ing|ning|s|time|date)?\b|commenc|^(time |date )?from$)");
    static const QRegularExpression elapsed(R"(since|after|from start)");
    const QString text = wordsOf(heading);
    if (text.contains(elapsed))
        return StampsMark::Instant;
    return text.contains(start) ? StampsMark::IntervalStart
           : text.contains(end) ? StampsMark::IntervalEnd
                                : StampsMark::Instant;
}

std::optional<int> zoneIn(const QString& text)
{
    static const QRegularExpression zone(
        R"((?<![a-z])(?:(?:utc|gmt)(?: ?[-+]\d{1,2}(?::?\d\d)?)?|a[ecw][sd]t|nz[sd]t|ces?t)(?![a-z]))",
        QRegularExpression::CaseInsensitiveOption);
    std::optional<int> found;
    for (const QRegularExpressionMatch& match : zone.globalMatch(text)) {
        const std::optional<text::Stamp> stamp =
            text::StampParser().parse("00:00 " + match.captured().remove(' ').toStdString());
        if (!stamp || (found && found != stamp->zoneOffsetS))
            return std::nullopt;
        found = stamp->zoneOffsetS;
    }
    return found;
}

std::optional<double> nominalIn(const QString& heading)
{
    static const QRegularExpression stated(R"(^f (50|60)\b)");
    const auto match = stated.match(wordsOf(heading));
    return match.hasMatch() ? std::optional(match.captured(1).toDouble()) : std::nullopt;
}

const QStringList& aemoTimeColumns()
{
    static const QStringList columns{
        "MEASUREMENT_DATETIME", "INTERVAL_DATETIME",        "SETTLEMENTDATE", "DATETIME",  "TIMESTAMP",
        "RUN_DATETIME",         "EFFECTIVE_START_DATETIME", "EFFECTIVEDATE",  "START_DATE"};
    return columns;
}

QStringList madeDistinct(const QStringList& names)
{
    QStringList distinct;
    QSet<QString> taken;
    QHash<QString, int> repeats;
    for (const QString& given : names) {
        // Not translated: scripts and saved studies refer to these names.
        const QString base =
            given.trimmed().isEmpty() ? QString("Column %1").arg(distinct.size() + 1) : given.simplified();
        QString name = base;
        while (taken.contains(name.toLower()))
            name = QString("%1 (%2)").arg(base, QString::number(++repeats[base.toLower()] + 1));
        taken.insert(name.toLower());
        distinct << name;
    }
    return distinct;
}

} // namespace fcas::headings
