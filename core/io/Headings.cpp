#include "core/io/Headings.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace fcas::headings {
namespace {

struct NameAndUnit {
    QString name;
    QString unit;
};

NameAndUnit split(const QString& heading)
{
    static const QRegularExpression bracketed(
        R"(^(.*?)\s*[(\[]\s*([^()\[\]]*[^()\[\]\d\s][^()\[\]]*)[)\]](?: \(\d+\))?$)");
    static const QRegularExpression joined(R"(^(.*?[a-z])(mw|kw|hz)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (const auto match = bracketed.match(heading); match.hasMatch()) {
        const QString known = knownUnit(match.captured(2));
        return {match.captured(1), known.isEmpty() ? match.captured(2).trimmed() : known};
    }
    static const QRegularExpression lastWord(R"(^(?:(.*?)[\s_/,-]+)?([A-Za-zµμ]+)(?: \(\d+\))?$)");
    static const QRegularExpression camelCase(R"(^(.*[a-z])([A-Z][A-Za-z]*)$)");
    for (const QRegularExpression* pattern : {&lastWord, &joined, &camelCase}) {
        const auto match = pattern->match(heading);
        const QString unit = knownUnit(match.captured(2));
        // A lone letter is more often a phase or a name than a unit.
        const bool isLetter = unit.size() == 1 && unit != "s" && unit != "W";
        if (!unit.isEmpty() && !isLetter && (unit.size() > 1 || !match.captured(1).isEmpty()))
            return {match.captured(1), unit};
    }
    return {heading, {}};
}

/// The words of a heading in lower case with single spaces, whether it was written inCamelCase or with_marks.
QString wordsOf(QString heading)
{
    static const QRegularExpression boundary(R"([\W_]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d))",
                                             QRegularExpression::UseUnicodePropertiesOption);
    return heading.replace(boundary, " ").toLower().simplified();
}

} // namespace

QString knownUnit(const QString& text)
{
    static const QHash<QString, QString> units = [] {
        QHash<QString, QString> spellings{
            {"sec", "s"},          {"secs", "s"},       {"second", "s"},       {"seconds", "s"},
            {"msec", "ms"},        {"millis", "ms"},    {"millisecond", "ms"}, {"milliseconds", "ms"},
            {"µs", "us"},          {"μs", "us"},        {"usec", "us"},        {"microseconds", "us"},
            {"nanoseconds", "ns"}, {"mins", "min"},     {"minute", "min"},     {"minutes", "min"},
            {"hr", "h"},           {"hrs", "h"},        {"hour", "h"},         {"hours", "h"},
            {"hertz", "Hz"},       {"p.u.", "pu"},      {"watt", "W"},         {"watts", "W"},
            {"kilowatts", "kW"},   {"megawatts", "MW"}, {"volt", "V"},         {"volts", "V"},
            {"amp", "A"},          {"amps", "A"},       {"ampere", "A"}};
        for (const char* unit : {"s",  "ms",  "us",  "ns", "min", "h",   "Hz",  "mHz", "Hz/s", "pu",
                                 "W",  "kW",  "MW",  "GW", "Wh",  "kWh", "MWh", "var", "kvar", "Mvar",
                                 "VA", "kVA", "MVA", "V",  "kV",  "A",   "kA",  "deg", "%"})
            spellings.insert(QString(unit).toLower(), unit);
        return spellings;
    }();
    return units.value(text.trimmed().toLower());
}

QString unitOf(const QString& heading)
{
    return split(heading).unit;
}

QString withoutUnit(const QString& heading)
{
    const QString name = split(heading).name;
    return name.isEmpty() ? heading : name;
}

bool suggestsTime(const QString& heading)
{
    static const QRegularExpression words(R"(time|date|stamp|epoch|elapsed|zeit|^(t|ts|s|utc|unix)( |$))");
    static const QStringList units{"s", "ms", "us", "ns"};
    return wordsOf(heading).contains(words) ||
           (units.contains(unitOf(heading)) && withoutUnit(heading) == heading);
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
    static const QRegularExpression rates(R"(rocof|dt\b|rate|hz s\b|nominal|setpoint|rated)");
    const QString text = wordsOf(heading);
    return (text.contains(words) || unitOf(heading).endsWith("Hz")) && !text.contains(rates);
}

bool suggestsPower(const QString& heading)
{
    static const QRegularExpression words(
        R"(power|leistung|output|response|generation|\b(p|pe|pac|mw|kw|load)\b)");
    static const QRegularExpression others(
        R"(reactive|apparent|factor|target|traject|setpoint|dispatch|reference|enabled|capacity|rated|\b[mk]?(va|var|wh)\b)");
    const QString text = wordsOf(heading);
    return (text.contains(words) || unitOf(heading).endsWith('W')) && !text.contains(others);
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
