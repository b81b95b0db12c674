#include "core/series/DifferenceTable.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QHash>

namespace fcas::series {
namespace {

/// A table whose rows can be found by their first few cells.
class Keyed {
public:
    Keyed(const Table& keyed, std::size_t keyColumns) : table(keyed)
    {
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            QStringList cells;
            for (std::size_t column = 0; column < keyColumns; ++column)
                cells << table.text(row, column);
            m_rows[keys.emplace_back(cells.join('\n'))] = row;
        }
    }

    bool isUnique() const { return m_rows.size() == keys.size(); }
    bool has(const QString& key) const { return m_rows.contains(key); }
    const Row& row(const QString& key) const { return table.rows[m_rows[key]]; }

    /// Blank if there is no such row or column.
    Cell cell(const QString& key, const QString& heading) const
    {
        const auto column = std::ranges::find(table.columns, heading, &Column::heading);
        return has(key) && column != table.columns.end()
                   ? row(key).cells[static_cast<std::size_t>(column - table.columns.begin())]
                   : Cell();
    }

    const Table& table;
    QStringList keys;

private:
    QHash<QString, std::size_t> m_rows;
};

QString wordsIn(const Cell& cell)
{
    const auto* words = std::get_if<QString>(&cell);
    return words != nullptr ? *words : QString();
}

/// For numbers, the rise; for words, what they were. Blank where they are the same, or either has none.
Cell changeOf(const Cell& before, const Cell& after)
{
    const std::optional<double> from = numberIn(before);
    const std::optional<double> to = numberIn(after);
    if (from && to)
        return std::abs(*to - *from) > 1e-9 * std::max(1.0, std::abs(*to)) ? Cell(*to - *from) : Cell();
    return wordsIn(before) != wordsIn(after) && !wordsIn(before).isEmpty() ? before : Cell();
}

bool isBlank(const Cell& cell)
{
    return !numberIn(cell) && wordsIn(cell).isEmpty();
}

/// The present table first. Empty if no few leading columns tell the rows apart.
std::vector<Keyed> keyedAlike(const Table& present, const std::vector<PinnedTable>& pinned,
                              std::size_t& keyColumns)
{
    constexpr std::size_t mostKeyColumns = 4;
    for (keyColumns = 1; keyColumns <= mostKeyColumns && keyColumns < present.columns.size(); ++keyColumns) {
        std::vector<Keyed> all{{present, keyColumns}};
        for (const PinnedTable& other : pinned) {
            const std::vector<Column>& columns = other.table->columns;
            if (columns.size() <= keyColumns ||
                columns[keyColumns - 1].heading != present.columns[keyColumns - 1].heading)
                return {};
            all.emplace_back(*other.table, keyColumns);
        }
        if (std::ranges::all_of(all, &Keyed::isUnique))
            return all;
    }
    return {};
}

QString changeHeading(bool isNumeric, const QString& name)
{
    if (name.isEmpty())
        return isNumeric ? Tr::tr("Change") : Tr::tr("Was");
    return (isNumeric ? Tr::tr("Change from %1") : Tr::tr("Was, in %1")).arg(name);
}

/// Which of the tables a row is in, if that is not all of them.
QString presence(const QString& key, const std::vector<Keyed>& all, const std::vector<PinnedTable>& pinned)
{
    QStringList with;
    QStringList without;
    for (std::size_t index = 0; index < pinned.size(); ++index)
        (all[index + 1].has(key) ? with : without) << pinned[index].name;
    return !all.front().has(key) ? Tr::tr("Only in %1").arg(format::list(with))
           : without.isEmpty()   ? QString()
                                 : Tr::tr("Not in %1").arg(format::list(without));
}

} // namespace

std::optional<Table> differenceTable(const Table& present, const std::vector<PinnedTable>& pinned)
{
    std::size_t keyColumns = 0;
    const std::vector<Keyed> all = keyedAlike(present, pinned, keyColumns);
    if (all.empty())
        return std::nullopt;
    QStringList keys;
    for (const Keyed& each : all)
        keys += each.keys;
    keys.removeDuplicates();

    Table table{"change-" + present.id, Tr::tr("%1: what changed").arg(present.title), present.columns};
    table.columns.resize(keyColumns);
    for (const QString& key : keys) {
        const Keyed& holder = *std::ranges::find_if(all, [&](const Keyed& each) { return each.has(key); });
        table.rows.emplace_back(Row{holder.row(key).cells}).cells.resize(keyColumns);
    }
    const auto addColumn = [&](const Column& column, const std::function<Cell(const QString&)>& cellOf) {
        table.columns.push_back(column);
        for (std::size_t row = 0; const QString& key : keys)
            table.rows[row++].cells.push_back(cellOf(key));
    };
    const bool rowsDiffer =
        std::ranges::any_of(keys, [&](const QString& key) { return !presence(key, all, pinned).isEmpty(); });
    if (rowsDiffer)
        addColumn({Tr::tr("Row")}, [&](const QString& key) { return presence(key, all, pinned); });
    for (std::size_t index = keyColumns; index < present.columns.size(); ++index) {
        const Column& column = present.columns[index];
        const auto change = [&](const Keyed& other, const QString& key) {
            return changeOf(other.cell(key, column.heading), all.front().cell(key, column.heading));
        };
        const auto differs = [&](const Keyed& other) {
            return std::ranges::any_of(keys, [&](const QString& key) { return !isBlank(change(other, key)); });
        };
        const bool anyDiffers = std::ranges::any_of(all, differs);
        if (anyDiffers || rowsDiffer)
            addColumn(column, [&](const QString& key) { return all.front().cell(key, column.heading); });
        for (std::size_t other = 0; anyDiffers && other < pinned.size(); ++other)
            addColumn(
                {changeHeading(present.isNumeric(index), pinned.size() > 1 ? pinned[other].name : QString()),
                 column.decimals},
                [&](const QString& key) { return change(all[other + 1], key); });
    }
    table.note = Tr::tr(
        "Each change is from the pinned result, in the column at its left, and is blank where there is none.");
    return table.columns.size() > keyColumns ? std::optional(table) : std::nullopt;
}

} // namespace fcas::series
