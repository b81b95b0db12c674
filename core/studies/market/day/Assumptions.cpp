#include "core/studies/market/day/Assumptions.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/SmallTable.h"
#include "core/io/Toml.h"
#include "core/studies/market/CaseFile.h"

#include <QRegularExpression>

namespace fcas::market {
namespace {

struct PlantColumn {
    qsizetype position;
    std::optional<double> AssumedPlant::* value;
    double most;
};

std::vector<PlantColumn> plantColumns(const text::SmallTable& table)
{
    static const QRegularExpression spacing("[^a-z%]");
    const QStringList& headings = table.rows.front().cells;
    std::vector<PlantColumn> columns;
    for (qsizetype position = 1; position < headings.size(); ++position) {
        const QString heading = headings[position].toLower().remove(spacing);
        if (QStringList{"inertiamws", "mws"}.contains(heading))
            columns.push_back({position, &AssumedPlant::inertiaMws, 1e8});
        else if (QStringList{"inertias", "h", "hs", "inertiaconstant", "inertiaconstants"}.contains(heading))
            columns.push_back({position, &AssumedPlant::inertiaS, 100});
        else if (QStringList{"minpct", "min%", "minimum%"}.contains(heading))
            columns.push_back({position, &AssumedPlant::minPct, 100});
        else if (heading == "storageh")
            columns.push_back({position, &AssumedPlant::storageH, 1e4});
        else if (!QStringList{"note", "notes", "source", "station", "region"}.contains(heading))
            throw table.error(
                table.rows.front(),
                Tr::tr("%1 is not a heading of this table. After the unit or technology, give inertia_mws, "
                       "inertia_s, min_pct or storage_h.")
                    .arg(format::quoted(headings[position])));
    }
    if (columns.empty())
        throw table.error(table.rows.front(), Tr::tr("the table needs a column inertia_mws or inertia_s."));
    return columns;
}

std::vector<AssumedPlant> readInertiaTable(const QString& path, Job& job)
{
    if (path.endsWith(".toml", Qt::CaseInsensitive))
        return parseCase(readDocument(path), path, Checks::Additions).plant;
    const text::SmallTable table = text::readSmallTable(path, job);
    const std::vector<PlantColumn> columns = plantColumns(table);
    std::vector<AssumedPlant> plant;
    for (const text::SmallTable::Row& row : std::span(table.rows).subspan(1)) {
        AssumedPlant& made = plant.emplace_back(AssumedPlant{{}, row.cells.value(0)});
        for (const auto& [position, value, most] : columns) {
            if (row.cells.value(position).isEmpty())
                continue;
            try {
                made.*value =
                    codec::number({}, {0, most, 1}).parse(table.withDecimalPoint(row.cells[position]));
            } catch (const UsageError& error) {
                throw table.error(row, error.message().text);
            }
        }
    }
    return plant;
}

template <class Item>
void putFirst(std::vector<Item>& all, const std::vector<Item>& added)
{
    all.insert(all.begin(), added.begin(), added.end());
}

} // namespace

QString usualAssumptions()
{
    return QString::fromUtf8(readDocument(":/examples/assumed-plant.toml"));
}

Case additionsOf(const MarketSettings& settings, const nem::Tables& tables, std::vector<Message>& warnings,
                 Job& job)
{
    Case all = parseCase((settings.caseText.isEmpty() ? usualAssumptions() : settings.caseText).toUtf8(),
                         Tr::tr("The assumed plant and added units"), Checks::Additions);
    // A row that is added at the foot of the table must still come before the broad ones above it.
    std::ranges::stable_sort(all.plant, {}, [](const AssumedPlant& row) {
        return std::tuple(row.units.trimmed() == "*", row.units.count(','), row.units.contains('*'));
    });
    if (!settings.addedUnits.isEmpty()) {
        const Case added = parseCase(openCase(settings.addedUnits, job, Checks::Additions), settings.addedUnits,
                                     Checks::Additions);
        putFirst(all.units, added.units);
        putFirst(all.responses, added.responses);
        putFirst(all.reserves, added.reserves);
        putFirst(all.requirements, added.requirements);
        putFirst(all.contingencies, added.contingencies);
        putFirst(all.plant, added.plant);
    }
    if (settings.inertiaTable.isEmpty())
        return all;
    const std::vector<AssumedPlant> own = readInertiaTable(settings.inertiaTable, job);
    QStringList idle;
    for (const AssumedPlant& row : own) {
        job.checkpoint();
        if (std::ranges::none_of(tables.units,
                                 [&](const nem::Participant& unit) { return describes(row, unit); }))
            idle << row.units;
    }
    if (!idle.isEmpty())
        warnings.push_back(
            {Tr::tr("These rows of the inertia table match no unit or technology in the files: %1.")
                 .arg(format::list(idle, 5)),
             "inertia-table"});
    putFirst(all.plant, own);
    return all;
}

bool describes(const AssumedPlant& row, const nem::Participant& unit)
{
    const auto fits = [](QStringView pattern, QStringView name) {
        // After a mismatch, the last star takes one more letter.
        qsizetype star = -1;
        qsizetype resume = 0;
        qsizetype at = 0;
        for (qsizetype letter = 0; letter < name.size();) {
            if (at < pattern.size() && pattern[at] == '*') {
                star = at++;
                resume = letter;
            } else if (at < pattern.size() &&
                       (pattern[at] == '?' || pattern[at].toUpper() == name[letter].toUpper())) {
                ++at;
                ++letter;
            } else if (star >= 0) {
                at = star + 1;
                letter = ++resume;
            } else {
                return false;
            }
        }
        return !name.isEmpty() && pattern.mid(at).count('*') == pattern.size() - at;
    };
    return std::ranges::any_of(QStringView(row.units).split(','), [&](QStringView pattern) {
        return fits(pattern.trimmed(), unit.name) || fits(pattern.trimmed(), unit.technology);
    });
}

} // namespace fcas::market
