#include "core/studies/market/CaseFile.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/io/Limits.h"
#include "core/studies/market/CaseSchema.h"
#include "core/studies/market/Market.h"
#include "core/studies/market/editing/Rewrite.h"

#include <QDir>
#include <QSet>

namespace fcas::market {
namespace {

void readRow(Case& made, const CaseTable& table, std::size_t row, const TomlValue& values, Checks checks)
{
    QStringList keys;
    for (const CaseField& field : table.fields)
        keys << field.key;
    values.allowOnly(keys);
    for (const CaseField& field : table.fields) {
        if (const std::optional<TomlValue> value =
                field.required && (checks == Checks::All || (checks == Checks::Additions && table.append))
                    ? values[field.key]
                    : values.find(field.key))
            field.read(made, row, *value);
    }
}

void checkNames(const Case& made, const CaseTable& table, const std::vector<TomlValue>& rows, Checks checks)
{
    QSet<QString> units;
    for (const Unit& unit : made.units)
        units << unit.name;
    QSet<QString> seen;
    for (const TomlValue& row : rows) {
        for (const CaseField& field : table.fields) {
            const std::optional<TomlValue> value = row.find(field.key);
            if (!value || !value->isText())
                continue;
            const QString name = value->text();
            if (field.key == "name" && (name.trimmed().isEmpty() || seen.contains(name)))
                throw value->error(Tr::tr("each %1 needs a name of its own, and %2 is not one.")
                                       .arg(table.key, format::quoted(name)));
            if (field.key == "name")
                seen << name;
            if (field.kind == FieldKind::UnitName && !units.contains(name))
                throw value->error(Tr::tr("there is no unit called %1.").arg(format::quoted(name)));
            if (field.kind == FieldKind::RegionName && checks == Checks::All &&
                std::ranges::count(made.regions, name, &Region::name) == 0)
                throw value->error(Tr::tr("there is no region called %1.").arg(format::quoted(name)));
        }
    }
}

/// An error about a named row, at the line of one of its keys if it has that key.
InputError fault(const TomlValue& row, const QString& key, const QString& cause)
{
    return row.find(key).value_or(row).error(
        Tr::tr("in %1, %2").arg(format::quoted(row.textOr("name")), cause));
}

void checkContingency(const Case& made, const Contingency& contingency, const TomlValue& row)
{
    const bool isRaise = contingency.direction == Direction::Raise;
    const QString limitKey = isRaise ? "floor" : "ceiling";
    const Pairs& limit = isRaise ? contingency.floor : contingency.ceiling;
    if (contingency.sizeMw.has_value() == !contingency.unit.isEmpty())
        throw fault(row, "unit", Tr::tr("give either size_mw or a unit, and not both."));
    const std::optional<std::size_t> unit = made.unitIndex(contingency.unit);
    if (!isRaise && unit && made.units[*unit].charge.empty())
        throw fault(
            row, "unit",
            Tr::tr("losing a unit that never draws power lowers frequency, so the direction must be raise."));
    if (isRaise && unit && made.units[*unit].energy.empty() && !made.units[*unit].charge.empty())
        throw fault(row, "unit", Tr::tr("losing a load raises frequency, so the direction must be lower."));
    if (unit && !contingency.region.isEmpty() && made.units[*unit].region != contingency.region)
        throw fault(row, "unit", Tr::tr("the unit is not in the contingency's region."));
    // The program could make such a loss as large as it liked, by charging and generating at once.
    if (unit && !made.units[*unit].charge.empty() && !made.units[*unit].energy.empty() &&
        !(isRaise ? contingency.ceiling : contingency.floor).empty())
        throw fault(
            row, "unit",
            Tr::tr("the loss of a unit that can both charge and generate cannot have an opposite bound."));
    if (limit.empty() == !contingency.band)
        throw fault(row, "band", Tr::tr("give either a %1 or a band, and not both.").arg(limitKey));
    for (const auto& [key, steps] : {std::pair{"floor", contingency.floor}, {"ceiling", contingency.ceiling}}) {
        if (!steps.empty() && steps.front().first != 0)
            throw fault(row, key, Tr::tr("the %1 must start at time 0.").arg(key));
    }
    const double startHz = contingency.startHz.value_or(made.system.nominalHz);
    const Pairs steps =
        contingency.band ? presetLimit(*contingency.band, contingency.direction, made.system.nominalHz) : limit;
    if (const double firstHz = stepAt(steps, 0); signOf(contingency.direction) * (startHz - firstHz) < 0)
        throw fault(row, limitKey,
                    Tr::tr("frequency starts at %1, which is already past the first %2 of %3.")
                        .arg(format::hertz(startHz), limitKey, format::hertz(firstHz)));
    if (contingency.horizonS && std::ranges::any_of(contingency.timePointsS, [&](double timeS) {
            return timeS > *contingency.horizonS;
        }))
        throw fault(row, "time_points_s", Tr::tr("a time point lies beyond the horizon."));
}

void checkUnit(const Unit& unit, const TomlValue& row)
{
    if (unit.minMw > unit.capacityMw())
        throw fault(row, "min_mw", Tr::tr("min_mw is more than its energy bands add up to."));
    if (unit.storedMwh > unit.storageMwh)
        throw fault(row, "stored_mwh", Tr::tr("stored_mwh needs a storage_mwh that is at least as large."));
    if (unit.storageMwh && unit.minMw > 0)
        throw fault(row, "min_mw", Tr::tr("a unit with storage may run empty, so it has no min_mw."));
    if (unit.charge.empty())
        return;
    if (unit.minMw > 0)
        throw fault(row, "min_mw", Tr::tr("a unit that can charge passes through zero, so it has no min_mw."));
    const double bid = std::ranges::max(unit.charge, {}, &Pair::second).second;
    for (const auto& [mw, price] : unit.energy) {
        if (price < bid)
            throw fault(
                row, "charge",
                Tr::tr("it bids %1/MWh to charge but offers energy at %2/MWh, so it would buy from itself.")
                    .arg(format::dollars(bid), format::dollars(price)));
    }
}

template <class Offer>
void checkRegion(const Case& made, const Offer& offer, const TomlValue& row)
{
    if (!offer.region.isEmpty() && offer.region != made.regionOf(offer))
        throw fault(row, "region", Tr::tr("the region differs from that of its unit."));
}

void checkAgreement(const Case& made, const TomlValue& root)
{
    const auto each = [&](const auto& items, const QString& key, const auto& check) {
        for (std::size_t index = 0; const TomlValue& row : root.itemsOf(key))
            check(items[index++], row);
    };
    each(made.contingencies, "contingency", [&](const Contingency& contingency, const TomlValue& row) {
        checkContingency(made, contingency, row);
    });
    each(made.reserves, "reserve",
         [&](const Reserve& reserve, const TomlValue& row) { checkRegion(made, reserve, row); });
    each(made.units, "unit", checkUnit);
    each(made.responses, "response", [&](const Response& response, const TomlValue& row) {
        checkRegion(made, response, row);
        const bool hasOutput =
            std::ranges::any_of(response.profile, [](const Pair& point) { return point.second > 0; });
        if (response.recording.isEmpty() ? !hasOutput : !response.profile.empty())
            throw fault(row, "profile",
                        Tr::tr("give either a profile that rises above zero or a recording, and not both."));
    });
    double regionalMw = 0;
    each(made.regions, "region", [&](const Region& region, const TomlValue& row) {
        if ((regionalMw += region.demandMw) > made.system.demandMw + 1e-6)
            throw fault(row, "demand_mw", Tr::tr("the regions' demand comes to more than the system's."));
    });
}

} // namespace

Case parseCase(const QByteArray& text, const QString& name, Checks checks)
{
    const TomlValue root = TomlValue::parse(text, name);
    QStringList keys;
    for (const CaseTable& table : caseTables())
        keys << table.key;
    root.allowOnly(keys);

    Case made;
    for (const CaseTable& table : caseTables()) {
        if (const std::optional<TomlValue> single =
                table.key == "system" && checks == Checks::All ? root[table.key] : root.find(table.key);
            single && !table.append)
            readRow(made, table, 0, *single, checks);
        for (const TomlValue& row : table.append ? root.itemsOf(table.key) : std::vector<TomlValue>()) {
            if (table.rows(made) == limits::caseRows)
                throw row.error(
                    Tr::tr("a case may have at most %1 of these.").arg(format::count(limits::caseRows)));
            table.append(made);
            readRow(made, table, table.rows(made) - 1, row, checks);
        }
    }
    if (checks == Checks::Values)
        return made;
    for (const CaseTable& table : caseTables()) {
        if (table.append)
            checkNames(made, table, root.itemsOf(table.key), checks);
    }
    checkAgreement(made, root);
    if (checks == Checks::All && (made.units.empty() || made.contingencies.empty()))
        throw root.error(Tr::tr("a case needs at least one unit and one contingency."));
    return made;
}

QByteArray toToml(const Case& marketCase)
{
    QString text;
    for (const CaseTable& table : caseTables()) {
        for (std::size_t row = 0; row < table.rows(marketCase); ++row) {
            QString lines;
            for (const CaseField& field : table.fields) {
                const QString value = field.required || !field.isDefault(marketCase, row)
                                          ? field.write(marketCase, row)
                                          : QString();
                lines += value.isEmpty() ? QString() : field.key + " = " + value + '\n';
            }
            if (table.append)
                text += "[[" + table.key + "]]\n" + lines + '\n';
            else if (!lines.isEmpty())
                text += '[' + table.key + "]\n" + lines + '\n';
        }
    }
    return text.chopped(1).toUtf8();
}

QByteArray openCase(const QString& path, Job& job)
{
    return openCase(path, job, Checks::All);
}

QByteArray openCase(const QString& path, Job& job, Checks checks)
{
    const QByteArray text = readDocument(path);
    Case opened = parseCase(text, path, checks);
    bool isRewritten = false;
    for (Response& response : opened.responses) {
        if (response.recording.isEmpty())
            continue;
        response.profile = profileFrom(
            importRecording(QFileInfo(path).dir().filePath(std::exchange(response.recording, {})), {}, job));
        isRewritten = true;
    }
    return isRewritten ? rewritten(text, opened) : text;
}

} // namespace fcas::market
