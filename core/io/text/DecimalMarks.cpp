#include "core/io/text/DecimalMarks.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::text {
namespace {

struct Evidence {
    int forPoint = 0;
    int forComma = 0;
    /// A row of the sample whose cell reads differently with each mark.
    std::optional<std::size_t> doubtfulRow;

    std::optional<DecimalMark> verdict() const
    {
        if (forPoint == forComma)
            return std::nullopt;
        return forPoint > forComma ? DecimalMark::Point : DecimalMark::Comma;
    }
};

bool isNearNominal(double value)
{
    return std::abs(value - 50) < 2.5 || std::abs(value - 60) < 2.5;
}

Evidence weigh(const Layout& layout, std::size_t column)
{
    Evidence evidence;
    for (std::size_t row = 0; row < layout.sample.size(); ++row) {
        const auto with = [&](DecimalMark mark) {
            return ColumnLayout{.unit = layout.columns[column].unit, .mark = mark}.number(
                layout.sample[row][column]);
        };
        const std::optional<double> withPoint = with(DecimalMark::Point);
        const std::optional<double> withComma = with(DecimalMark::Comma);
        if (withPoint == withComma)
            continue;
        // 49,985 is a frequency, unless the header says that it is in mHz.
        const bool mayBeHertz = layout.columns[column].unit.isEmpty() || layout.columns[column].unit == "Hz";
        if (!withComma || (withPoint && mayBeHertz && isNearNominal(*withPoint)))
            ++evidence.forPoint;
        else if (!withPoint || (mayBeHertz && isNearNominal(*withComma)))
            ++evidence.forComma;
        else if (!evidence.doubtfulRow)
            evidence.doubtfulRow = row;
    }
    return evidence;
}

} // namespace

void chooseDecimalMarks(Layout& layout, Reading& reading)
{
    std::vector<Evidence> columns;
    Evidence file;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        columns.push_back(layout.columns[column].kind == CellKind::Number ? weigh(layout, column) : Evidence());
        file.forPoint += columns.back().forPoint;
        file.forComma += columns.back().forComma;
    }
    const std::optional<DecimalMark> chosen = reading.options.decimalMark;
    const DecimalMark usual = chosen.value_or(file.verdict().value_or(DecimalMark::Point));
    reading.guess("decimal", labelOf(usual));
    for (std::size_t column = 0; column < columns.size(); ++column) {
        layout.columns[column].mark = chosen.value_or(columns[column].verdict().value_or(usual));
        const std::optional<std::size_t> row = columns[column].doubtfulRow;
        if (chosen || file.verdict() || !row)
            continue;
        const QString cell = cellText(layout.sample[*row][column]);
        if (cell.contains(',') || layout.delimiter == Delimiter::Semicolon) {
            throw reading.error(Tr::tr("%1 could have a decimal mark or a thousands mark, and nothing else in "
                                       "the file says which.")
                                    .arg(format::quoted(cell)),
                                layout.sampleLines[*row], "decimal");
        }
    }
}

} // namespace fcas::text
