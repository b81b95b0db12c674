#include "core/io/units/StatedUnits.h"

#include "core/io/Headings.h"
#include "core/io/units/Conversion.h"

#include <QRegularExpression>

namespace fcas::units {

QStringList unitsOfRow(const QStringList& cells)
{
    static const QRegularExpression noUnit(R"(^[-\s()\[\]]*$|^[(\[].*[)\]]$|^°?[CF]$|^\S{1,3}/\S{1,3}$)");
    QStringList units;
    bool hasSureUnit = false;
    for (const QString& cell : cells) {
        const QString unit = headings::loneUnit(cell);
        if (unit.isEmpty() && !units.isEmpty() && !cell.contains(noUnit))
            return {};
        hasSureUnit = hasSureUnit || unit == "W" || (unit.size() > 1 && unit != "min");
        units << unit;
    }
    return hasSureUnit ? units : QStringList();
}

QString unitOfName(const QString& name)
{
    static const QRegularExpression rating(R"(\d ?[kmg]?w(?![a-z]))",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression lastLetter(R"((?:^|[\s_.-])[a-z]$)",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression ofPower("power|leistung|^p[\\s_.-]",
                                            QRegularExpression::CaseInsensitiveOption);
    const QString unit = headings::knownUnit(headings::unitOf(QString(name).remove(rating)));
    // "Site W" is a name.
    const bool isName = name.contains(lastLetter) && !name.contains(ofPower);
    return isName || unit == "min" || unit == "A" ? QString() : unit;
}

std::optional<NotedUnit> unitInNotes(const std::vector<Note>& notes, const QString& example)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    // A unit with a number before or after it belongs to that number.
    static const QRegularExpression word(
        R"((?<!\d)(?<!\d[\s,;])(?<![\p{L}/])(\p{L}+)(?![\p{L}\d/])(?![)\]\s:=,;]*[-+]?\d))");
    static const QRegularExpression aboutUnits(
        R"(unit|einheit|\bin\b|power|leistung|freq|time|zeit|column|[(\[])", anyCase);
    static const QRegularExpression aboutOthers(
        "rated|rating|capacity|nameplate|price|enabled|limit|size|interval|period|step|rate\\b|zone", anyCase);
    std::optional<NotedUnit> found;
    for (const Note& note : notes) {
        if (!note.text.contains(aboutUnits) || note.text.contains(aboutOthers))
            continue;
        for (const QRegularExpressionMatch& match : word.globalMatch(note.text)) {
            const QString written = match.captured(1);
            const QString unit = headings::knownUnit(written);
            // "US" and "H" are names, and "min" is a statistic.
            const bool isOtherWord = unit == "min" ||
                                     (written.size() <= 2 && !unit.endsWith('W') && written != unit) ||
                                     written == "w";
            if (unit.isEmpty() || isOtherWord || !conversion(unit, example))
                continue;
            if (found && found->unit != unit)
                return std::nullopt;
            found = found.value_or(NotedUnit{unit, note.line});
        }
    }
    return found;
}

void applySeriesName(RawTable& table, const QString& name)
{
    static const QRegularExpression generic(
        R"(^(value|val|reading|measurement|data|wert|messwert|mean|avg|y)$)");
    const QString unit = unitOfName(name);
    for (RawTable::Column& column : table.columns) {
        if (column.unit.isEmpty() && !unit.isEmpty() &&
            (table.columns.size() == 1 || headings::wordsOf(column.name).contains(generic)))
            column.unit = unit;
    }
}

} // namespace fcas::units
