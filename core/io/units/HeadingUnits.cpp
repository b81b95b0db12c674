// The grammar that finds the unit in a heading. Its functions are declared in Headings.h.

#include "core/io/Headings.h"

#include <QHash>
#include <QRegularExpression>

#include <ranges>

namespace fcas::headings {
namespace {

QRegularExpression anyCase(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::UseUnicodePropertiesOption);
}

/// Words that say which reading a column holds, and so may stand beside its unit.
constexpr auto qualifiers =
    u"avg|ave?|average|mean|min|minimum|max|maximum|std|rms|abs|inst|instantaneous|raw|filtered|total|tot|sum|"
    u"net|"
    u"gross|measured|metered|actual|calculated|value|ac|dc|e|el|import|export|mittel|mittelwert|gesamt|Σ|3 ?ph|"
    u"l[123]|(?:phase|phs?) ?[abc123]";

/// AEMO's and PSS/E's headings have units that their documentation gives and they do not.
QString conventionalUnit(const QString& heading)
{
    static const std::vector<std::pair<QRegularExpression, QString>> conventions{
        {QRegularExpression(R"(^(\w*RRP|\w*ROP(?<!DROP)|EEP|LOCAL_PRICE_ADJUSTMENT)$)"), "$/MWh"},
        {QRegularExpression(R"(^(SCADA_?VALUE|TOTALCLEARED|TOTALDEMAND|AVAILABILITY|NETINTERCHANGE|)"
                            R"((AVAILABLE|DISPATCHABLE)(GENERATION|LOAD)|(METERED)?MW(FLOW|LOSSES))$)"),
         "MW"},
        {QRegularExpression(R"(^(\d+ ?- ?)?(FREQ|SPD|POWR|PMEC) +\d+ ?\[)"), "pu"}};
    for (const auto& [pattern, unit] : conventions) {
        if (heading.contains(pattern))
            return unit;
    }
    return {};
}

/// Programs that split names into words also split units, as in "power_k_w" or "Power K W".
QString withPrefixesJoined(QString text)
{
    static const QRegularExpression apart =
        anyCase(R"((?<!\p{L})(?:([km])[ _-](?=(?:wh?|hz)(?!\p{L}))|(kilo|mega|milli)[ _-](?=watt|hertz|sec)))");
    return text.replace(apart, R"(\1\2)");
}

struct Brackets {
    /// What stands in each pair.
    QStringList inside;
    /// The heading without them.
    QString outside;
};

Brackets bracketsIn(const QString& heading)
{
    static const QRegularExpression pair(R"([(\[{<（【]([^()\[\]{}<>（）【】]*)[)\]}>）】])");
    static const QRegularExpression quotes(R"(['"`‘’“”„«»])");
    Brackets found{{}, heading};
    // The second pass takes a pair that held another, as in "(Power [kW])".
    for (int depth = 0; depth < 2; ++depth) {
        for (const QRegularExpressionMatch& match : pair.globalMatch(found.outside))
            found.inside << match.captured(1).remove(quotes).simplified();
        found.outside.replace(pair, " ");
    }
    found.outside = found.outside.replace(quotes, " ").simplified();
    return found;
}

/// The unit that opens a remark, as in "pu on 100 MVA" or "% of rated". It is not that of "kW per minute".
QString leadingUnit(const QString& text)
{
    static const QRegularExpression lead =
        anyCase(R"(^(per unit|[^\s,;]+)(?:[,;]| (?:on|of|since|from|at|after|base|sent)\b))");
    const QString lone = loneUnit(text);
    return lone.isEmpty() ? knownUnit(lead.match(text).captured(1)) : lone;
}

/// These also name a phase and a statistic.
bool hasOtherMeaning(const QString& unit)
{
    return unit == "A" || unit == "min";
}

struct Ending {
    QString name;
    QString unit;
};

/// The unit that a text ends in, whether it is a word of its own or joined to the one before.
Ending endingOf(const QString& text)
{
    static const QRegularExpression radians = anyCase(R"(^(.*?)[\s_]+rad[_/ ]?(?:per_)?s$)");
    if (const auto match = radians.match(text); match.hasMatch())
        return {match.captured(1), "rad/s"};
    static const QRegularExpression lastWord(R"(^(?:(.*?)[\s_/,.:-]+)??(p\.u\.|\p{L}+)$)");
    static const QRegularExpression joined = anyCase(R"(^(.*?[a-z])(mw|kw|hz)$)");
    static const QRegularExpression camelCase(R"(^(.*[a-z])([A-Z][A-Za-z]*)$)");
    for (const QRegularExpression* pattern : {&lastWord, &joined, &camelCase}) {
        const auto match = pattern->match(text);
        const QString unit = knownUnit(match.captured(2));
        // A lone letter is more often a phase or a name than a unit.
        const bool isName =
            match.capturedLength(2) == 1 && ((unit != "s" && unit != "W") || match.captured(1).isEmpty());
        if (!unit.isEmpty() && !isName)
            return {match.captured(1), unit};
    }
    return {};
}

/// The unit that has only qualifiers after it, as in "P_kW_avg_L1".
QString unitBeforeQualifiers(QString text)
{
    static const QRegularExpression last =
        anyCase(QString(R"((?:[\s_,.:-]+|(?-i:(?<=[a-zW])(?=[A-Z])))(?:%1)$)").arg(qualifiers));
    static const QRegularExpression tail(R"([\s_,:-]+$)");
    QString doubtful;
    for (text.remove(tail);;) {
        const QString unit = endingOf(text).unit;
        const qsizetype end = text.indexOf(last);
        if (!unit.isEmpty() && (!hasOtherMeaning(unit) || end <= 0))
            return unit;
        doubtful = doubtful.isEmpty() ? unit : doubtful;
        if (end <= 0)
            return doubtful;
        text.truncate(end);
    }
}

/// A unit among other words, as in "kW_total_site" or "Time in ms since start". One that follows a number is a
/// rating, and one that is followed by "per" is part of another unit.
QString unitAmongWords(const QString& text)
{
    static const QRegularExpression electrical =
        anyCase(R"((?<!\d[ _])(?<![\p{L}\d/])([kmg]w(?:h|ac|dc|e|el)?|[km]var?|m?hz|(?:kilo|mega)?watts?))"
                R"((?=[\s_.,:-])(?!.*(?:(?<!\p{L})per|sec|flag|quality|hz)))");
    static const QRegularExpression afterIn(R"((?:^|[\s_])in[\s_](\p{L}+)[\s_,])");
    static const QRegularExpression camelCase(R"((?<!\d)(kW|KW|Kw|MW|Mw)(?=[A-Z][a-z])(?!Per))");
    static const QRegularExpression temporal(
        R"((?<!\d[ _])(?:^|[\s_])(ms|us|µs|ns|sec|(?:[Mm]illi|[Mm]icro|[Nn]ano)?[Ss]econds)[\s_])");
    static const QRegularExpression ofTime = anyCase("time|epoch|elapsed|since|unix");
    for (const QRegularExpression* pattern : {&afterIn, &electrical, &camelCase, &temporal}) {
        const QString unit = knownUnit(pattern->match(text).captured(1));
        if (!unit.isEmpty() && !hasOtherMeaning(unit) && (pattern != &temporal || text.contains(ofTime)))
            return unit;
    }
    return {};
}

/// Such as "MW/Hz", "0.1 kW" or "x1000": it changes what any other unit in the heading means.
bool isScaledOrCompound(const QString& text)
{
    static const QRegularExpression form =
        anyCase(R"(^\S+(?:/| per )\S+$|^[x×*]? ?(?:1e-?\d|10*|0[.,]0*1) ?(?:[km]?w|m?hz)$|^[x×*/] ?10)");
    return text.contains(form);
}

/// Brackets that hold a short word which we do not know, such as "Ohm" or "cycles", most likely hold a unit.
bool mayBeUnit(const QString& text)
{
    static const QRegularExpression other =
        anyCase(QString(R"(^(?:%1|[\d\s]*)$|\s.*\p{L}|^\p{L}{3,} ?\d+$)").arg(qualifiers));
    return !text.contains(other);
}

} // namespace

QString knownUnit(const QString& text)
{
    static const QHash<QString, QString> units = [] {
        QHash<QString, QString> spellings;
        // Each list starts with the standard spelling.
        for (const QString list :
             {"s|sec|secs|second|seconds|sek|sekunden", "ms|msec|millis|millisecond|milliseconds",
              "us|µs|μs|usec|microsecond|microseconds", "ns|nsec|nanosecond|nanoseconds",
              "min|mins|minute|minutes", "h|hr|hrs|hour|hours", "Hz|hertz|гц", "mHz|millihertz",
              "rad/s|rad/sec", "pu|p.u.|p.u|per unit", "W|watt|watts|wac|wdc|вт",
              "kW|kilowatt|kilowatts|kwac|kwdc|kwe|kwel|квт|千瓦",
              "MW|megawatt|megawatts|mwac|mwdc|mwe|mwel|мвт|兆瓦", "GW|gigawatt|gigawatts", "V|volt|volts",
              "A|amp|amps|ampere"}) {
            for (const QString& spelling : list.split('|'))
                spellings.insert(spelling.toLower(), list.section('|', 0, 0));
        }
        for (const QString unit : {"Hz/s", "Wh", "kWh", "MWh", "var", "kvar", "Mvar", "VA", "kVA", "MVA", "kV",
                                   "kA", "deg", "%", "$/MWh", "varh", "kvarh", "Mvarh", "kVAh"})
            spellings.insert(unit.toLower(), unit);
        return spellings;
    }();
    return units.value(text.simplified().toLower());
}

QString priceUnitIn(const QString& text)
{
    static const QRegularExpression price =
        anyCase(R"((?<!\p{L})(?:c|ct|cents?|¢|\$|AUD|dollars?) ?(?:/|per) ?[kM]Wh)");
    return price.match(text).captured();
}

QString loneUnit(const QString& cell)
{
    static const QRegularExpression marks(R"([()\[\]{}<>'"])");
    static const QRegularExpression aside =
        anyCase(QString(R"((?:^|[\s_,-]+)(?:%1|in|units? ?[:=]?)(?=$|[\s_,-]))").arg(qualifiers));
    static const QRegularExpression edges(R"(^[\s_,-]+|[\s_,-]+$)");
    if (const QString unit = knownUnit(cell); !unit.isEmpty() || cell.size() > 40)
        return unit;
    QString text = withPrefixesJoined(cell).replace(marks, " ");
    const QString bare = knownUnit(text);
    return bare.isEmpty() ? knownUnit(text.remove(aside).remove(edges)) : bare;
}

QString unitOf(const QString& heading)
{
    const QString own = withPrefixesJoined(ownPart(heading));
    if (const QString unit = conventionalUnit(own); !unit.isEmpty())
        return unit;
    const auto [inside, outside] = bracketsIn(own);
    // A factor changes what any unit beside it means.
    static const QRegularExpression factor = anyCase(
        R"(^(?:scal(?:e|ed|ing)|factor|multiplier)[^\d]*(?!1$)\d|^(?:0[.,]0*1|10+) ?(?:[km]?w|m?hz)$|^[x×*/] ?(?:10|0[.,]0*1))");
    if (const QStringList scaled = (inside + QStringList{outside}).filter(factor); !scaled.isEmpty())
        return scaled.front();
    QString doubtful;
    for (const QString& text : std::views::reverse(inside)) {
        const QString unit = leadingUnit(text);
        if (!unit.isEmpty() && !hasOtherMeaning(unit))
            return unit;
        doubtful = doubtful.isEmpty() ? unit : doubtful;
    }
    if (const auto scaled = std::ranges::find_if(inside, isScaledOrCompound); scaled != inside.end())
        return *scaled;
    const QString ending = unitBeforeQualifiers(outside);
    if (!ending.isEmpty() && !hasOtherMeaning(ending))
        return ending;
    if (const QString unit = unitAmongWords(outside); !unit.isEmpty())
        return unit;
    doubtful = doubtful.isEmpty() ? ending : doubtful;
    static const QRegularExpression neverInMinutes(R"(power|freq|^[pf]\b)");
    if (!doubtful.isEmpty())
        return doubtful == "min" && wordsOf(own).contains(neverInMinutes) ? QString() : doubtful;
    return withoutUnit(own) != own && !inside.isEmpty() && mayBeUnit(inside.back()) ? inside.back() : QString();
}

QString withoutUnit(const QString& heading)
{
    static const QRegularExpression bracketed(
        R"(^(.*?)\s*[(\[]\s*[^()\[\]]*[^()\[\]\d\s][^()\[\]]*[)\]](?: \(\d+\))?$)");
    if (!conventionalUnit(ownPart(heading)).isEmpty())
        return heading;
    const auto match = bracketed.match(heading);
    const QString name = match.hasMatch() ? match.captured(1) : endingOf(heading).name;
    return name.isEmpty() ? heading : name;
}

QString wordsWithoutUnit(const QString& heading)
{
    static const QRegularExpression splitUnit(R"(\b([km]) (w|wh|hz|var?|wac)\b)");
    const QString unit = unitOf(heading);
    QStringList words = wordsOf(heading).replace(splitUnit, R"(\1\2)").split(' ', Qt::SkipEmptyParts);
    words.removeIf(
        [&](const QString& word) { return !unit.isEmpty() && (word == "in" || knownUnit(word) == unit); });
    return words.join(' ');
}

} // namespace fcas::headings
