#include "core/studies/market/day/DayViews.h"

#include "core/base/Format.h"
#include "core/study/EventViews.h"
#include "core/study/Kinds.h"

#include <QJsonArray>

#include <numeric>

namespace fcas::market {
namespace {

template <class Value>
Trace overDay(const DayResult& result, const Sequence& sequence, const Value& valueOf)
{
    std::vector<double> values;
    std::ranges::transform(sequence.steps, std::back_inserter(values), valueOf);
    return nem::overIntervals(result.day->period, values);
}

Figure dayFigure(const DayResult& result, const QString& id, const QString& title, const QString& axis)
{
    return {id, title, marketTimeAxis(result.day->period.span()), {axis}};
}

Figure bothSequences(Figure figure, const DayResult& result, double Step::* value)
{
    figure.layers.emplace_back(Line{Tr::tr("Linear"), overDay(result, *result.linear, value), {Ink::Blue}});
    if (result.whole)
        figure.layers.emplace_back(Line{
            Tr::tr("Unit commitment"), overDay(result, *result.whole, value), {Ink::Orange, Dash::Dashed}});
    return figure;
}

Figure energyPriceFigure(const DayResult& result)
{
    Figure figure =
        bothSequences(dayFigure(result, "energy-price", Tr::tr("Price of energy"), Tr::tr("Price ($/MWh)")),
                      result, &Step::energyPrice);
    figure.layers.emplace_back(Line{Tr::tr("Published"),
                                    overDay(result, *result.linear, &Step::publishedEnergyPrice),
                                    {Ink::Foreground, Dash::Dotted}});
    figure.note = Tr::tr("This market has no network limits, loss factors or regulation, so its prices differ "
                         "from the published ones.");
    return figure;
}

Figure generationFigure(const DayResult& result)
{
    const std::vector<Earner>& earners = result.day->earners;
    QStringList kinds;
    std::ranges::transform(earners, std::back_inserter(kinds), &Earner::kind);
    kinds.sort();
    kinds.removeDuplicates();
    std::vector<Stacked> layers;
    for (const QString& kind : kinds) {
        const Trace mw =
            overDay(result, *result.linear, [&](const Step& step) {
                double sum = 0;
                for (std::size_t index = 0; index < earners.size(); ++index)
                    sum += earners[index].kind == kind ? std::max(0.0, step.state.energyMw[index]) : 0;
                return sum;
            }).mapped([](double, double each) { return std::isnan(each) ? 0 : each; });
        if (std::ranges::max(mw.values()) > 0)
            layers.push_back({kind.isEmpty() ? Tr::tr("Other") : kind, seriesStyle(layers.size()).ink, mw});
    }
    Figure figure =
        dayFigure(result, "generation", Tr::tr("Generation in the linear solution"), Tr::tr("Output (MW)"));
    figure.layers = stack(layers);
    return figure;
}

/// The added ones first, and then by a measure of each, the largest first.
template <class Measure>
std::vector<std::size_t> rankedEarners(const Day& day, const Measure& measure)
{
    std::vector<std::size_t> order(day.earners.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) {
        return std::pair(day.earners[index].isAdded(), measure(index));
    });
    return order;
}

Figure storageFigure(const DayResult& result)
{
    constexpr std::size_t mostDrawn = 5;
    const std::vector<Earner>& earners = result.day->earners;
    Figure figure = dayFigure(result, "storage", Tr::tr("Stored energy in the linear solution"),
                              Tr::tr("At the end of the interval (MWh)"));
    for (const std::size_t index :
         rankedEarners(*result.day, [&](std::size_t each) { return earners[each].storageMwh.value_or(0); })) {
        if (earners[index].storageMwh && figure.layers.size() < mostDrawn)
            figure.layers.emplace_back(Line{
                earners[index].name,
                overDay(result, *result.linear, [&](const Step& step) { return step.state.storedMwh[index]; }),
                seriesStyle(figure.layers.size())});
    }
    return figure;
}

std::vector<std::size_t> bySecurityEarnings(const DayResult& result)
{
    return rankedEarners(*result.day, [&](std::size_t index) {
        const Takings& takings = result.linear->takings[index];
        return std::pair(takings.inertiaDollars + takings.responseDollars, std::abs(takings.energyDollars));
    });
}

Table earningsTable(const DayResult& result)
{
    Table table{"earnings",
                Tr::tr("What each unit earns"),
                {{Tr::tr("Unit")},
                 {Tr::tr("Net energy (MWh)"), 1},
                 {Tr::tr("Energy ($)"), 0},
                 {Tr::tr("Inertia ($)"), 0},
                 {Tr::tr("Response ($)"), 0}}};
    if (result.whole) {
        table.columns.insert(table.columns.end(), {{Tr::tr("Energy, on or off ($)"), 0},
                                                   {Tr::tr("Inertia, on or off ($)"), 0},
                                                   {Tr::tr("Response, on or off ($)"), 0}});
        table.note = Tr::tr("The first columns are at the linear prices. The last three are from the unit "
                            "commitment, in which every "
                            "unit is fully on or off, and leave out make-whole payments.");
    }
    for (const std::size_t index : bySecurityEarnings(result)) {
        std::vector<Cell> cells{result.day->earners[index].name, result.linear->takings[index].energyMwh};
        for (const Sequence* sequence : {result.linear.get(), result.whole.get()}) {
            if (const Takings* takings = sequence != nullptr ? &sequence->takings[index] : nullptr)
                cells.insert(cells.end(),
                             {takings->energyDollars, takings->inertiaDollars, takings->responseDollars});
        }
        if (result.day->earners[index].isAdded() ||
            std::ranges::any_of(cells, [](const Cell& cell) { return numberIn(cell).value_or(0) != 0; }))
            table.rows.push_back({cells});
    }
    return table;
}

Figure earningsFigure(const DayResult& result)
{
    constexpr std::size_t mostDrawn = 8;
    Figure figure{"earnings-chart",
                  Tr::tr("Who earns most from inertia and response, at the linear prices"),
                  {Tr::tr("Earnings ($)")},
                  {}};
    std::vector<Bars> kinds{{Tr::tr("Inertia"), {}, {}, 0.36, Ink::Blue, {}, Along::Y},
                            {Tr::tr("Response"), {}, {}, 0.36, Ink::Green, {}, Along::Y}};
    const std::vector<std::size_t> order = bySecurityEarnings(result);
    for (const std::size_t index : std::span(order).first(std::min(mostDrawn, order.size()))) {
        addNamedBar(figure, kinds[0], result.day->earners[index].name,
                    result.linear->takings[index].inertiaDollars);
        kinds[1].x.push_back(kinds[0].x.back() + 0.19);
        kinds[1].heights.push_back(result.linear->takings[index].responseDollars);
        kinds[0].x.back() -= 0.19;
    }
    addKinds(figure, kinds);
    return figure;
}

Table stepsTable(const DayResult& result, std::size_t shown)
{
    Table table{"intervals",
                Tr::tr("Each interval"),
                {{Tr::tr("Interval ending")},
                 {Tr::tr("Cost ($/h)"), 0},
                 {Tr::tr("Energy ($/MWh)")},
                 {Tr::tr("Published ($/MWh)")},
                 {Tr::tr("Inertia ($/h per MWs)"), 4},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Response (MW)"), 0}}};
    if (result.whole)
        table.columns.insert(table.columns.end(), {{Tr::tr("Energy, on or off ($/MWh)")},
                                                   {Tr::tr("Inertia, on or off ($/h per MWs)"), 4}});
    table.note = Tr::tr("Cost is at the offers' own prices, many of which are below zero. An interval that is "
                        "not secure has no prices.");
    for (std::size_t index = 0; index < result.linear->steps.size(); ++index) {
        const Step& step = result.linear->steps[index];
        const QString ending = nem::endingText(result.day->period.intervals[index].endS);
        Row& row =
            table.rows.emplace_back(Row{{ending, step.costPerH, step.energyPrice, step.publishedEnergyPrice,
                                         step.inertiaPrice, step.inertiaMws, step.responseMw},
                                        {{"show-interval", ending}},
                                        index == shown});
        if (result.whole)
            row.cells.insert(row.cells.end(),
                             {result.whole->steps[index].energyPrice, result.whole->steps[index].inertiaPrice});
    }
    return table;
}

Table plantTable(const Day& day)
{
    Table table{"plant",
                Tr::tr("What is assumed of each unit"),
                {{Tr::tr("Unit")},
                 {Tr::tr("Kind")},
                 {Tr::tr("Rating (MW)"), 0},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Least output (%)"), 0},
                 {Tr::tr("Storage (MWh)"), 0}}};
    table.note = Tr::tr("None of this is in AEMO's files, apart from the rating, which is the sum of the "
                        "energy bands. The built-in kinds are model-labelled: a language model inferred them "
                        "from the units' names.");
    for (const std::size_t index :
         rankedEarners(day, [&](std::size_t each) { return day.earners[each].inertiaMws; })) {
        const Earner& earner = day.earners[index];
        table.rows.push_back(
            {{earner.load ? Tr::tr("%1 and %2").arg(earner.name, day.period.tables->units[*earner.load].name)
                          : earner.name,
              earner.kind, earner.ratingMw, earner.inertiaMws, 100 * earner.minShare,
              earner.storageMwh.value_or(missing)}});
    }
    return table;
}

QJsonObject stepJson(const Step& step)
{
    return {{"secure", step.isSecure},
            {"cost_per_h", jsonNumber(step.costPerH)},
            {"energy_price", jsonNumber(step.energyPrice)},
            {"inertia_price", jsonNumber(step.inertiaPrice)},
            {"inertia_mws", step.inertiaMws},
            {"response_mw", step.responseMw}};
}

QJsonObject takingsJson(const Takings& takings)
{
    return {{"energy_mwh", takings.energyMwh},
            {"drawn_mwh", takings.drawnMwh},
            {"energy_dollars", takings.energyDollars},
            {"inertia_dollars", takings.inertiaDollars},
            {"response_dollars", takings.responseDollars}};
}

} // namespace

void addDayViews(const DayResult& result, std::size_t shown, Report& report)
{
    const TablePtr earnings = panel(earningsTable(result));
    const Figure inertiaPrice =
        dayFigure(result, "inertia-price", Tr::tr("Price of inertia"), Tr::tr("Price ($/h per MWs)"));
    const Figure inertia = dayFigure(result, "inertia", Tr::tr("Inertia committed"), Tr::tr("Inertia (MWs)"));
    Section dispatch{
        Tr::tr("Dispatch"),
        {{panel(generationFigure(result))}, {panel(bothSequences(inertia, result, &Step::inertiaMws))}}};
    if (Figure storage = storageFigure(result); !storage.layers.empty())
        dispatch.rows.back().emplace_back(panel(std::move(storage)));
    report.sections = {{Tr::tr("Prices"),
                        {{panel(bothSequences(inertiaPrice, result, &Step::inertiaPrice))},
                         {panel(energyPriceFigure(result))}}},
                       dispatch,
                       {Tr::tr("Largest earners"), {{panel(earningsFigure(result))}}, Tr::tr("Earnings")},
                       {Tr::tr("Every unit"), {{earnings}}, Tr::tr("Earnings")},
                       {Tr::tr("Intervals"), {{panel(stepsTable(result, shown))}}},
                       {Tr::tr("Assumed plant"), {{panel(plantTable(*result.day))}}}};
    report.summary = {earnings};
}

QJsonObject dayJson(const DayResult& result)
{
    const Day& day = *result.day;
    QJsonArray intervals;
    for (std::size_t index = 0; index < day.period.intervals.size(); ++index) {
        QJsonObject entry = stepJson(result.linear->steps[index]);
        entry["ending"] = nem::endingText(day.period.intervals[index].endS);
        entry["published_energy_price"] = jsonNumber(result.linear->steps[index].publishedEnergyPrice);
        if (result.whole)
            entry["whole"] = stepJson(result.whole->steps[index]);
        intervals << entry;
    }
    QJsonArray units;
    for (const std::size_t index : bySecurityEarnings(result)) {
        QJsonObject entry = takingsJson(result.linear->takings[index]);
        entry["name"] = day.earners[index].name;
        entry["inertia_mws"] = day.earners[index].inertiaMws;
        entry["storage_mwh"] = jsonNumber(day.earners[index].storageMwh);
        if (result.whole)
            entry["whole"] = takingsJson(result.whole->takings[index]);
        units << entry;
    }
    return {{"intervals", intervals}, {"units", units}};
}

} // namespace fcas::market
