#include "core/studies/market/CaseSchema.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

#include <QRegularExpression>

namespace fcas::market {
namespace {

constexpr Bounds amounts{0, 1e7};
constexpr Bounds priceBounds{-1e6, 1e6};
constexpr Bounds timeBounds{0, 3600};
constexpr Bounds frequencies{1, 1000};

/// How one kind of value is read from TOML and written back.
template <class T>
struct Form {
    FieldKind kind;
    std::function<T(const TomlValue&)> read;
    std::function<QString(const T&)> write;
    std::vector<Choice> choices = {};
};

Form<QString> words(FieldKind kind = FieldKind::Text)
{
    return {kind, &TomlValue::text,
            [](const QString& text) { return text.isEmpty() ? text : tomlString(text); }};
}

Form<double> number(Bounds bounds)
{
    return {FieldKind::Number, [=](const TomlValue& value) { return value.number(bounds); }, tomlNumber};
}

Form<bool> toggle()
{
    return {FieldKind::Toggle, &TomlValue::boolean,
            [](const bool& on) { return QString(on ? "true" : "false"); }};
}

template <class Enum>
Form<Enum> choice()
{
    return {FieldKind::Choice, &TomlValue::oneOf<Enum>,
            [](const Enum& value) { return tomlString(keyOf(value)); },
            codec::oneOf<Enum>().appearance.choices};
}

template <class T>
Form<std::optional<T>> optional(const Form<T>& form)
{
    return {form.kind, form.read,
            [=](const std::optional<T>& value) { return value ? form.write(*value) : QString(); },
            form.choices};
}

template <class T>
Form<std::vector<T>> listOf(FieldKind kind, const Form<T>& item)
{
    const auto read = [=](const TomlValue& list) {
        const std::vector<TomlValue> items = list.items();
        if (items.size() > limits::caseRows)
            throw list.error(
                Tr::tr("a case may have at most %1 of these.").arg(format::count(limits::caseRows)));
        std::vector<T> values;
        std::ranges::transform(items, std::back_inserter(values), item.read);
        return values;
    };
    const auto write = [=](const std::vector<T>& values) {
        QStringList parts;
        std::ranges::transform(values, std::back_inserter(parts), item.write);
        return parts.isEmpty() ? QString() : '[' + parts.join(", ") + ']';
    };
    return {kind, read, write};
}

Form<Pairs> pairs(Bounds first, Bounds second)
{
    const auto read = [=](const TomlValue& value) {
        const std::vector<TomlValue> both = value.items();
        if (both.size() != 2)
            throw value.error(Tr::tr("each entry of this list must be a pair of numbers."));
        return Pair{both[0].number(first), both[1].number(second)};
    };
    return listOf<Pair>(FieldKind::PairList, {FieldKind::PairList, read, [](const Pair& pair) {
                                                  return '[' + tomlNumber(pair.first) + ", " +
                                                         tomlNumber(pair.second) + ']';
                                              }});
}

Form<Pairs> overTime(Bounds values)
{
    Form<Pairs> form = pairs(timeBounds, values);
    form.read = [read = form.read](const TomlValue& list) {
        const Pairs found = read(list);
        if (!std::ranges::is_sorted(found, {}, &Pair::first))
            throw list.error(Tr::tr("the times in this list must not go backwards."));
        return found;
    };
    return form;
}

template <class Item>
class TableBuilder {
public:
    TableBuilder(const QString& key, const QString& title, Item Case::* single) : m_table{key, title}
    {
        m_table.rows = [](const Case&) { return std::size_t{1}; };
        m_item = [single](Case& whole, std::size_t) -> Item& { return whole.*single; };
        m_constItem = [single](const Case& whole, std::size_t) -> const Item& { return whole.*single; };
    }

    TableBuilder(const QString& key, const QString& title, std::vector<Item> Case::* list) : m_table{key, title}
    {
        m_table.rows = [list](const Case& whole) { return (whole.*list).size(); };
        m_table.append = [list](Case& whole) { (whole.*list).emplace_back(); };
        m_table.remove = [list](Case& whole, std::size_t row) {
            (whole.*list).erase((whole.*list).begin() + static_cast<std::ptrdiff_t>(row));
        };
        m_item = [list](Case& whole, std::size_t row) -> Item& { return (whole.*list)[row]; };
        m_constItem = [list](const Case& whole, std::size_t row) -> const Item& { return (whole.*list)[row]; };
    }

    template <class T>
    TableBuilder& add(const QString& key, const QString& heading, T Item::* member, const Form<T>& form)
    {
        m_table.fields.push_back(
            {key, heading, form.kind, false, form.choices,
             [=, item = m_item](Case& whole, std::size_t row, const TomlValue& value) {
                 item(whole, row).*member = form.read(value);
             },
             [=, item = m_constItem](const Case& whole, std::size_t row) {
                 return form.write(item(whole, row).*member);
             },
             [=, item = m_item](Case& whole, std::size_t row) { item(whole, row).*member = Item{}.*member; },
             [=, item = m_constItem](const Case& whole, std::size_t row) {
                 return item(whole, row).*member == Item{}.*member;
             }});
        return *this;
    }

    /// Marks the field just added.
    TableBuilder& required()
    {
        m_table.fields.back().required = true;
        return *this;
    }

    TableBuilder& name() { return add("name", Tr::tr("Name"), &Item::name, words()).required(); }
    TableBuilder& unit() { return add("unit", Tr::tr("Unit"), &Item::unit, words(FieldKind::UnitName)); }
    TableBuilder& region()
    {
        return add("region", Tr::tr("Region"), &Item::region, words(FieldKind::RegionName));
    }
    TableBuilder& offer()
    {
        add("max_mw", Tr::tr("Most (MW)"), &Item::maxMw, number(amounts)).required();
        return add("price", Tr::tr("Price ($/MW/h)"), &Item::price, number({0, priceBounds.most})).required();
    }

    const CaseTable& done() const { return m_table; }

private:
    CaseTable m_table;
    std::function<Item&(Case&, std::size_t)> m_item;
    std::function<const Item&(const Case&, std::size_t)> m_constItem;
};

CaseTable contingencyTable()
{
    return TableBuilder<Contingency>("contingency", Tr::tr("Contingencies"), &Case::contingencies)
        .name()
        .add("direction", Tr::tr("Service"), &Contingency::direction, choice<Direction>())
        .required()
        .add("size_mw", Tr::tr("Size (MW)"), &Contingency::sizeMw, optional(number(amounts)))
        .unit()
        .region()
        .add("band", Tr::tr("Band"), &Contingency::band, optional(choice<BandPreset>()))
        .add("floor", Tr::tr("Floor (s, Hz)"), &Contingency::floor, overTime(frequencies))
        .add("ceiling", Tr::tr("Ceiling (s, Hz)"), &Contingency::ceiling, overTime(frequencies))
        .add("horizon_s", Tr::tr("Horizon (s)"), &Contingency::horizonS,
             optional(number({0.01, timeBounds.most})))
        .add("time_points_s", Tr::tr("Time points (s)"), &Contingency::timePointsS,
             listOf(FieldKind::Numbers, number({0.001, timeBounds.most})))
        .add("rate_limit_hz_per_s", Tr::tr("Rate limit (Hz/s)"), &Contingency::rateLimitHzPerS,
             optional(number({0.001, 1000})))
        .add("start_hz", Tr::tr("Start (Hz)"), &Contingency::startHz, optional(number(frequencies)))
        .add("credible", Tr::tr("Credible"), &Contingency::credible, toggle())
        .done();
}

CaseTable unitTable()
{
    return TableBuilder<Unit>("unit", Tr::tr("Units"), &Case::units)
        .name()
        .region()
        .add("energy", Tr::tr("Energy bands (MW, $/MWh)"), &Unit::energy, pairs(amounts, priceBounds))
        .add("charge", Tr::tr("Charge bands (MW, $/MWh)"), &Unit::charge, pairs(amounts, priceBounds))
        .add("min_mw", Tr::tr("Least (MW)"), &Unit::minMw, number(amounts))
        .add("inertia_mws", Tr::tr("Inertia (MWs)"), &Unit::inertiaMws, number({0, 1e8}))
        .add("synthetic_inertia", Tr::tr("Synthetic"), &Unit::syntheticInertia, toggle())
        .add("commit_cost", Tr::tr("Commitment ($/h)"), &Unit::commitCost, number({0, 1e9}))
        .add("must_run", Tr::tr("Must run"), &Unit::mustRun, toggle())
        .add("wear_cost", Tr::tr("Wear ($/MW/h)"), &Unit::wearCost, number({0, priceBounds.most}))
        .add("initial_mw", Tr::tr("Initial (MW)"), &Unit::initialMw,
             optional(number({-amounts.most, amounts.most})))
        .add("ramp_up_mw_per_min", Tr::tr("Ramp up (MW/min)"), &Unit::rampUpMwPerMin, optional(number(amounts)))
        .add("ramp_down_mw_per_min", Tr::tr("Ramp down (MW/min)"), &Unit::rampDownMwPerMin,
             optional(number(amounts)))
        .add("storage_mwh", Tr::tr("Storage (MWh)"), &Unit::storageMwh, optional(number(amounts)))
        .add("stored_mwh", Tr::tr("Stored (MWh)"), &Unit::storedMwh, optional(number(amounts)))
        .add("efficiency_pct", Tr::tr("Efficiency (%)"), &Unit::efficiencyPct, number({1, 100}))
        .done();
}

CaseTable assumedPlantTable()
{
    return TableBuilder<AssumedPlant>("plant", Tr::tr("Assumed plant"), &Case::plant)
        .name()
        .add("inertia_s", Tr::tr("Inertia (s)"), &AssumedPlant::inertiaS, optional(number({0, 100})))
        .add("inertia_mws", Tr::tr("Inertia (MWs)"), &AssumedPlant::inertiaMws, optional(number({0, 1e8})))
        .add("min_pct", Tr::tr("Least output (%)"), &AssumedPlant::minPct, optional(number({0, 100})))
        .add("storage_h", Tr::tr("Storage (h)"), &AssumedPlant::storageH, optional(number({0, 1e4})))
        .add("units", Tr::tr("DUIDs or technologies"), &AssumedPlant::units, words())
        .done();
}

std::vector<CaseTable> declareTables()
{
    return {
        TableBuilder<System>("system", Tr::tr("System"), &Case::system)
            .add("name", Tr::tr("Name"), &System::name, words())
            .add("invented", Tr::tr("Invented"), &System::invented, toggle())
            .add("nominal_hz", Tr::tr("Nominal (Hz)"), &System::nominalHz, number({10, 500}))
            .add("demand_mw", Tr::tr("Demand (MW)"), &System::demandMw, number(amounts))
            .required()
            .add("load_relief", Tr::tr("Load relief (% per %)"), &System::loadRelief, number({0, 10}))
            .add("interval_s", Tr::tr("Interval (s)"), &System::intervalS, number({1, 86'400}))
            .done(),
        contingencyTable(),
        unitTable(),
        TableBuilder<Response>("response", Tr::tr("Responses"), &Case::responses)
            .name()
            .unit()
            .region()
            .add("direction", Tr::tr("Service"), &Response::direction, choice<Direction>())
            .required()
            .offer()
            .add("profile", Tr::tr("Profile (s, output)"), &Response::profile, overTime({0, 1e9}))
            .add("recording", {}, &Response::recording, words(FieldKind::Path))
            .done(),
        TableBuilder<Reserve>("reserve", Tr::tr("Reserves"), &Case::reserves)
            .name()
            .unit()
            .region()
            .add("service", Tr::tr("Service"), &Reserve::service, choice<ReserveService>())
            .required()
            .offer()
            .add("response_time_s", Tr::tr("Response time (s)"), &Reserve::responseTimeS, number(timeBounds))
            .done(),
        TableBuilder<Requirement>("requirement", Tr::tr("Requirements"), &Case::requirements)
            .add("service", Tr::tr("Service"), &Requirement::service, choice<ReserveService>())
            .required()
            .add("mw", Tr::tr("Required (MW)"), &Requirement::mw, number(amounts))
            .required()
            .add("response_time_s", Tr::tr("Slowest (s)"), &Requirement::responseTimeS,
                 optional(number(timeBounds)))
            .region()
            .done(),
        TableBuilder<Region>("region", Tr::tr("Regions"), &Case::regions)
            .name()
            .add("demand_mw", Tr::tr("Demand (MW)"), &Region::demandMw, number(amounts))
            .done(),
        TableBuilder<Mandatory>("mandatory", Tr::tr("Mandatory"), &Case::mandatory)
            .add("deadband_hz", Tr::tr("Deadband (Hz)"), &Mandatory::deadbandHz, number({0, 10}))
            .add("droop_pct", Tr::tr("Droop (%)"), &Mandatory::droopPct, number({0.1, 100}))
            .add("lag_s", Tr::tr("Lag (s)"), &Mandatory::lagS, number({0.05, 600}))
            .done(),
        TableBuilder<LoadShed>("load_shed", Tr::tr("Shedding"), &Case::loadSheds)
            .add("below_hz", Tr::tr("Below (Hz)"), &LoadShed::belowHz, number(frequencies))
            .required()
            .add("mw", Tr::tr("Load (MW)"), &LoadShed::mw, number(amounts))
            .required()
            .add("delay_s", Tr::tr("Delay (s)"), &LoadShed::delayS, number(timeBounds))
            .region()
            .done(),
        assumedPlantTable()};
}

bool isQuoted(FieldKind kind)
{
    return kind != FieldKind::Number && kind != FieldKind::Toggle && kind != FieldKind::Numbers &&
           kind != FieldKind::PairList;
}

} // namespace

const std::vector<CaseTable>& caseTables()
{
    static const std::vector<CaseTable> tables = declareTables();
    return tables;
}

QString cellText(const Case& marketCase, const CaseField& field, std::size_t row)
{
    QString toml = field.write(marketCase, row);
    if (isQuoted(field.kind) && !toml.isEmpty())
        return TomlValue::parse("value = " + toml.toUtf8(), {})["value"].text();
    return toml.replace("], [", "; ").remove('[').remove(']');
}

void setCellText(Case& marketCase, const CaseField& field, std::size_t row, const QString& text)
{
    QString toml = text.simplified();
    if (toml.isEmpty()) {
        if (field.required)
            throw InputError(Tr::tr("%1 needs a value.").arg(field.heading));
        field.reset(marketCase, row);
        return;
    }
    static const QRegularExpression numeric(R"(^[-+\d.eE,; ]*$)");
    static const QRegularExpression bareFraction(R"((?<!\d)\.)");
    const InputError malformed(
        field.kind == FieldKind::PairList
            ? Tr::tr("%1 takes pairs of numbers, such as 0, 0; 6, 1.").arg(field.heading)
            : Tr::tr("%1 takes plain numbers, without units or thousands marks.").arg(field.heading));
    if (isQuoted(field.kind))
        toml = tomlString(toml);
    else if (field.kind != FieldKind::Toggle && !toml.contains(numeric))
        throw InputError(malformed);
    else if (toml.replace(bareFraction, "0."); field.kind == FieldKind::PairList)
        toml = "[[" + toml.split(';', Qt::SkipEmptyParts).join("], [") + "]]";
    else if (field.kind == FieldKind::Numbers)
        toml = '[' + toml + ']';

    std::optional<TomlValue> parsed;
    try {
        parsed = TomlValue::parse(field.key.toUtf8() + " = " + toml.toUtf8(), {});
    } catch (const InputError&) {
        throw InputError(malformed);
    }
    field.read(marketCase, row, (*parsed)[field.key]);
}

} // namespace fcas::market
