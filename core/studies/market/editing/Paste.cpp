#include "core/studies/market/editing/Paste.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/PastedCells.h"

#include <QRegularExpression>

#include <map>

namespace fcas::market {
namespace {

using text::foldedHeading;
using text::PastedRow;

/// Where a pasted column goes: to a field, or to one half of one of its pairs.
struct Target {
    const CaseField* field = nullptr;
    std::optional<int> pair = {};
    bool isSecond = false;

    bool holdsNumbers() const { return field != nullptr && (pair || field->kind == FieldKind::Number); }
    bool operator==(const Target&) const = default;
};

std::optional<Target> targetOf(const CaseTable& table, const QString& heading)
{
    const QString wanted = foldedHeading(heading);
    for (const CaseField& field : table.fields) {
        // A unit may be left off, but no other may be put in its place.
        if (!field.heading.isEmpty() &&
            (wanted == foldedHeading(field.key) || wanted == foldedHeading(field.heading) ||
             wanted == foldedHeading(field.heading.section(" (", 0, 0))))
            return Target{&field};
    }
    static const QRegularExpression numbered(
        R"(^(charge)?(?:(mw|bandavail)|(price|priceband)|(time)|(output))([1-9]\d?)(?:mw|mwh|s)?$)");
    const QRegularExpressionMatch match = numbered.match(wanted);
    const auto has = [&](int group) { return match.capturedLength(group) > 0; };
    const QString key = has(4) || has(5) ? "profile" : has(1) ? "charge" : "energy";
    const auto field = std::ranges::find(table.fields, key, &CaseField::key);
    if (!match.hasMatch() || field == table.fields.end())
        return std::nullopt;
    return Target{&*field, match.captured(6).toInt(), has(3) || has(5)};
}

std::vector<Target> targetsByHeading(const CaseTable& table, const QStringList& headings)
{
    QStringList known;
    for (const CaseField& field : table.fields)
        known += field.heading.isEmpty() ? QStringList() : QStringList{field.heading};
    std::vector<Target> targets;
    for (const QString& heading : headings) {
        const std::optional<Target> target = heading.isEmpty() ? Target() : targetOf(table, heading);
        if (!target)
            throw InputError(Tr::tr("%1 has no column %2. Its columns are %3.")
                                 .arg(table.title, format::quoted(heading), format::list(known, 20)));
        const auto clashes = [&](const Target& other) {
            return other.field == target->field && (other == *target || !other.pair || !target->pair);
        };
        if (target->field != nullptr && std::ranges::any_of(targets, clashes))
            throw InputError(Tr::tr("The column %1 repeats another.").arg(format::quoted(heading)));
        targets.push_back(*target);
    }
    return targets;
}

std::optional<double> numberOf(QString cell, DecimalMark mark)
{
    const QByteArray bytes = cell.remove('$').trimmed().toUtf8();
    return text::parseNumber({bytes.constData(), static_cast<std::size_t>(bytes.size())}, mark);
}

/// The mark under which more of the numbers can be read.
DecimalMark markOf(const std::vector<PastedRow>& rows, const std::vector<Target>& targets, DecimalMark usual)
{
    const auto readable = [&](DecimalMark mark) {
        int count = 0;
        for (const PastedRow& row : rows) {
            for (qsizetype column = 0; column < std::min<qsizetype>(row.cells.size(), std::ssize(targets));
                 ++column)
                count += targets[static_cast<std::size_t>(column)].holdsNumbers() &&
                                 numberOf(row.cells[column], mark)
                             ? 1
                             : 0;
        }
        return count;
    };
    const DecimalMark other = usual == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
    return readable(other) > readable(usual) ? other : usual;
}

bool isYes(const QString& cell)
{
    const QStringList yes{"true", "yes", "1", Tr::tr("true"), Tr::tr("yes")};
    const QStringList no{"false", "no", "0", Tr::tr("false"), Tr::tr("no")};
    if (!(yes + no).contains(cell, Qt::CaseInsensitive))
        throw InputError(Tr::tr("%1 is neither yes nor no.").arg(format::quoted(cell)));
    return yes.contains(cell, Qt::CaseInsensitive);
}

/// A cell as it would be typed in the editor.
QString typedForm(const Target& target, const QString& cell, DecimalMark mark)
{
    if (cell.isEmpty())
        return cell;
    if (target.holdsNumbers()) {
        const std::optional<double> number = numberOf(cell, mark);
        if (!number)
            throw InputError(Tr::tr("%1 is not a plain number.").arg(format::quoted(cell)));
        return tomlNumber(*number);
    }
    if (target.field->kind == FieldKind::Toggle)
        return isYes(cell) ? "true" : "false";
    for (const Choice& choice : target.field->choices) {
        if (foldedHeading(cell) == foldedHeading(choice.key) ||
            foldedHeading(cell) == foldedHeading(choice.label))
            return choice.key;
    }

    return text::unguardedCell(cell);
}

using NumberedPairs = std::map<int, std::array<QString, 2>>;

/// What a cell holds already, which stays unless a pasted column has its number.
NumberedPairs numberedPairs(const QString& cell)
{
    NumberedPairs pairs;
    for (int number = 1; const QString& pair : cell.split("; ", Qt::SkipEmptyParts))
        pairs[number++] = {pair.section(", ", 0, 0), pair.section(", ", 1)};
    return pairs;
}

void pasteRow(Case& marketCase, std::size_t row, const QStringList& cells, const std::vector<Target>& targets,
              DecimalMark mark)
{
    std::map<const CaseField*, NumberedPairs> spread;
    for (std::size_t column = 0; const QString& cell : cells) {
        const Target target = column < targets.size() ? targets[column] : Target();
        ++column;
        if (target.field == nullptr && !cell.isEmpty())
            throw InputError(Tr::tr("There is no column for %1.").arg(format::quoted(cell)));
        if (target.pair && !spread.contains(target.field))
            spread[target.field] = numberedPairs(cellText(marketCase, *target.field, row));
        if (target.pair)
            spread[target.field][*target.pair].at(target.isSecond ? 1 : 0) = typedForm(target, cell, mark);
        else if (target.field != nullptr)
            setCellText(marketCase, *target.field, row, typedForm(target, cell, mark));
    }
    for (const auto& [field, pairs] : spread) {
        QStringList written;
        for (const auto& [number, pair] : pairs) {
            if (pair[0].isEmpty() != pair[1].isEmpty())
                throw InputError(Tr::tr("Pair %1 of %2 has only one of its two numbers.")
                                     .arg(QString::number(number), field->heading));
            written += pair[0].isEmpty() ? QStringList() : QStringList{pair[0] + ", " + pair[1]};
        }
        setCellText(marketCase, *field, row, written.join("; "));
    }
}

void addRow(Case& marketCase, const CaseTable& table, const std::vector<Target>& targets, qsizetype cells)
{
    if (!table.append)
        throw InputError(Tr::tr("%1 has only one row.").arg(table.title));
    for (const CaseField& field : table.fields) {
        const auto target = std::ranges::find(targets, &field, &Target::field);
        if (field.required && (target == targets.end() || target - targets.begin() >= cells))
            throw InputError(Tr::tr("A new row needs a value for %1.").arg(field.heading));
    }
    table.append(marketCase);
}

QStringList namesIn(const Case& marketCase, const CaseTable& table)
{
    QStringList names;
    for (std::size_t row = 0;
         table.append && table.fields.front().key == "name" && row < table.rows(marketCase); ++row)
        names << cellText(marketCase, table.fields.front(), row);
    return names;
}

/// A first row is headings if it is mostly made of them.
bool areHeadings(const CaseTable& table, const std::vector<PastedRow>& rows)
{
    const QStringList& cells = rows.front().cells;
    const auto known =
        std::ranges::count_if(cells, [&](const QString& cell) { return targetOf(table, cell).has_value(); });
    return known >= 2 || (!cells.isEmpty() && targetOf(table, cells.front()) == Target{&table.fields.front()});
}

} // namespace

Case pasted(Case marketCase, const CaseTable& table, CellPlace place, const QString& text,
            DecimalMark usualMark)
{
    std::vector<PastedRow> rows = text::pastedRows(text);
    const bool hasHeadings = !rows.empty() && areHeadings(table, rows);
    std::vector<Target> targets;
    if (hasHeadings) {
        targets = targetsByHeading(table, rows.front().cells);
        rows.erase(rows.begin());
        place.row = table.append ? table.rows(marketCase) : 0;
    }
    for (std::size_t column = place.column; !hasHeadings && column < table.fields.size(); ++column)
        targets.push_back({table.fields[column].kind == FieldKind::Path ? nullptr : &table.fields[column]});
    if (rows.empty())
        throw InputError(Tr::tr("There are no cells to paste."));

    const DecimalMark mark = markOf(rows, targets, usualMark);
    const auto nameColumn = std::ranges::find(targets, &table.fields.front(), &Target::field) - targets.begin();
    QStringList unclaimed = hasHeadings ? namesIn(marketCase, table) : QStringList();
    for (const auto& [line, cells] : rows) {
        try {
            const qsizetype named =
                unclaimed.isEmpty() || cells.value(nameColumn).isEmpty()
                    ? -1
                    : unclaimed.indexOf(
                          typedForm({&table.fields.front()}, cells[nameColumn], mark).simplified());
            if (named >= 0)
                unclaimed[named].clear();
            const std::size_t row = named >= 0 ? static_cast<std::size_t>(named) : place.row++;
            if (row >= table.rows(marketCase))
                addRow(marketCase, table, targets, cells.size());
            pasteRow(marketCase, row, cells, targets, mark);
        } catch (const InputError& error) {
            throw InputError(Tr::tr("Pasted row %1: %2")
                                 .arg(QString::number(line), format::capitalised(error.message().text)));
        }
    }
    QStringList names = namesIn(marketCase, table);
    names.sort();
    if (const auto twice = std::ranges::adjacent_find(names); twice != names.end())
        throw InputError(Tr::tr("Two rows would be called %1.").arg(format::quoted(*twice)));
    return marketCase;
}

QString copied(const Case& marketCase, const CaseTable& table, CellPlace first, CellPlace last,
               bool withHeadings)
{
    const std::span fields = std::span(table.fields).subspan(first.column, last.column + 1 - first.column);
    const auto lineOf = [&](const std::function<QString(const CaseField&)>& cellOf) {
        QStringList cells;
        std::ranges::transform(fields, std::back_inserter(cells), cellOf);
        return cells.join('\t') + '\n';
    };
    QString text = withHeadings ? lineOf(&CaseField::heading) : QString();
    for (std::size_t row = first.row; row <= last.row && row < table.rows(marketCase); ++row) {
        text += lineOf([&](const CaseField& field) {
            const QString cell = cellText(marketCase, field, row).simplified();
            return field.kind == FieldKind::Number ? cell : text::guardedCell(cell);
        });
    }
    return text;
}

} // namespace fcas::market
