#include "core/studies/settle/SettleFigures.h"

#include "core/base/Tr.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::settle {
namespace {

constexpr Style profiledStyle{Ink::Orange, Dash::Dashed};
constexpr Style rasStyle{Ink::Blue, Dash::DashDot};
constexpr Style thirtyStyle{Ink::Green, Dash::Dotted};

/// A ledger's figures against market time.
class Timeline {
public:
    explicit Timeline(const Ledger& ledger) : m_ledger(ledger) {}

    Axis axis() const
    {
        return marketTimeAxis(
            {m_ledger.halfHours.front().endS - tradingIntervalS, m_ledger.halfHours.back().endS});
    }

    /// Steps through each dispatch interval, broken where half hours were not settled.
    Trace steps(const std::function<Six(const HalfHour&)>& values) const
    {
        std::vector<double> x;
        std::vector<double> y;
        for (const HalfHour* previous = nullptr; const HalfHour& halfHour : m_ledger.halfHours) {
            if (previous != nullptr && halfHour.endS - previous->endS > tradingIntervalS) {
                x.insert(x.end(), {previous->endS, previous->endS + 1});
                y.insert(y.end(), {y.back(), missing});
            }
            for (double startS = halfHour.endS - tradingIntervalS; const double value : values(halfHour)) {
                x.push_back(std::exchange(startS, startS + dispatchIntervalS));
                y.push_back(value);
            }
            previous = &halfHour;
        }
        x.push_back(m_ledger.halfHours.back().endS);
        y.push_back(y.back());
        return {std::move(x), std::move(y)};
    }

    Trace running(const std::function<double(const Dollars&)>& amount) const
    {
        std::vector x{m_ledger.halfHours.front().endS - tradingIntervalS};
        std::vector y{0.0};
        for (const HalfHour& halfHour : m_ledger.halfHours) {
            const double total = y.back();
            // The line breaks over half hours that were not settled.
            if (const double start = halfHour.endS - tradingIntervalS; start > x.back()) {
                x.insert(x.end(), {(x.back() + start) / 2, start});
                y.insert(y.end(), {missing, total});
            }
            x.push_back(halfHour.endS);
            y.push_back(total + amount(halfHour.dollars));
        }
        return {std::move(x), std::move(y)};
    }

private:
    const Ledger& m_ledger;
};

Six times(Six values, double factor)
{
    for (double& value : values)
        value *= factor;
    return values;
}

Six incrementsOf(const HalfHour& halfHour, const SettleSettings& settings)
{
    return times(rasIncrements(halfHour.prices, halfHour.scada), settings.phaseIn);
}

Figure errorFigure(const SettleView& view, bool isRas)
{
    Points simulated{view.settlement.audit ? Tr::tr("Measured") : Tr::tr("Simulated"),
                     {},
                     {},
                     {isRas ? Ink::Blue : Ink::Orange, Dash::None, Symbol::Circle}};
    Points paper{Tr::tr("Published formula"), {}, {}, {Ink::Grey, Dash::None, Symbol::Cross}};
    Points flagged{isRas ? Tr::tr("Beyond the scale error") : Tr::tr("SCADA energies nearly cancel"),
                   {},
                   {},
                   {Ink::Vermilion, Dash::None, Symbol::Triangle}};
    for (const Errors& errors : view.errors) {
        if (!errors.ras)
            continue;
        Points& points = (isRas ? errors.boundFails : errors.blowsUp) ? flagged : simulated;
        points.x.push_back(100 * errors.capacityFactor);
        points.y.push_back(100 * (isRas ? errors.ras : errors.profiled).value_or(missing));
        paper.x.push_back(points.x.back());
        paper.y.push_back(100 * (isRas ? errors.rasFormula : errors.profiledPaper).value_or(missing));
    }
    Figure figure{isRas ? "error-ras" : "error-profiled",
                  isRas ? Tr::tr("Settlement error of each half hour under the ramping service (RAS)")
                        : Tr::tr("Settlement error of each half hour under SCADA profiling"),
                  {Tr::tr("Capacity factor (%)")},
                  {Tr::tr("Error (%)")}};
    if (isRas)
        figure.layers.emplace_back(toleranceBand(Along::Y, std::abs(view.meterError().scale)));
    for (const Points& points : {paper, simulated, flagged}) {
        if (!points.x.empty())
            figure.layers.emplace_back(points);
    }
    figure.note =
        isRas ? Tr::tr("The band is SCADA's scale error, which was published as a bound on the error of RAS.")
        : view.settlement.audit
            ? Tr::tr("The formula uses the fitted offset, and knows nothing of delay or noise.")
            : Tr::tr("The exact formula lies on the simulated points.");
    return figure;
}

} // namespace

std::vector<PanelRow> periodFigures(const SettleView& view)
{
    const Timeline timeline(view.ledger);
    const double chosenS = view.ledger.halfHours[view.chosen].endS;
    const auto strip = [&](const QString& id, const QString& title, const QString& label, Ink ink,
                           const std::function<Six(const HalfHour&)>& values) -> PanelRow {
        const Span chosen{id == "price" ? Tr::tr("Half hour shown in detail") : QString(),
                          Along::X,
                          {chosenS - tradingIntervalS, chosenS},
                          Ink::Orange};
        return {panel(Figure{
            id, title, timeline.axis(), {label}, {chosen, Line{{}, timeline.steps(values), {ink}, true}}})};
    };
    return {strip("price", Tr::tr("Dispatch price: %1").arg(view.settlement.region), Tr::tr("Price ($/MWh)"),
                  Ink::Foreground, &HalfHour::prices),
            strip("output", Tr::tr("Power of %1 in each dispatch interval").arg(view.ledger.unit),
                  Tr::tr("Power (MW)"), Ink::Green,
                  [isKnown = view.settlement.knowsTruth()](const HalfHour& halfHour) {
                      return times(isKnown ? halfHour.trueMwh : halfHour.scada, 12);
                  }),
            strip("increments", Tr::tr("Ramping service (RAS) increment of each dispatch interval"),
                  Tr::tr("Amount ($)"), Ink::Blue,
                  [&](const HalfHour& halfHour) { return incrementsOf(halfHour, view.settings); })};
}

PanelRow halfHourFigures(const SettleView& view)
{
    const HalfHour& halfHour = view.ledger.halfHours[view.chosen];
    Axis axis{Tr::tr("Interval ending, on %1").arg(marketTime(halfHour.endS - 1).left(10))};
    for (int before = 5; before >= 0; --before)
        axis.categories << marketTime(halfHour.endS - before * dispatchIntervalS).right(5);
    const auto bars = [](const QString& label, const Six& values, Ink ink, double shift = 0) {
        return Bars{
            label, evenTimes(shift, 1, 6), {values.begin(), values.end()}, shift == 0 ? 0.7 : 0.36, ink};
    };
    return {panel(Figure{"half-hour-price",
                         Tr::tr("Dispatch prices in the half hour"),
                         axis,
                         {Tr::tr("Price ($/MWh)")},
                         {bars({}, halfHour.prices, Ink::Grey),
                          Marker{Tr::tr("Mean"), Along::Y, sumOf(halfHour.prices) / 6}}}),
            panel(Figure{"half-hour-output",
                         Tr::tr("True and SCADA power in the half hour"),
                         axis,
                         {Tr::tr("Power (MW)")},
                         {bars(Tr::tr("True"), times(halfHour.trueMwh, 12), Ink::Green, -0.19),
                          bars(Tr::tr("SCADA"), times(halfHour.scada, 12), Ink::Orange, 0.19)}}),
            panel(Figure{"half-hour-increments",
                         Tr::tr("Ramping service increments in the half hour"),
                         axis,
                         {Tr::tr("Amount ($)")},
                         {bars({}, incrementsOf(halfHour, view.settings), Ink::Blue)}})};
}

std::vector<PanelRow> runningFigures(const SettleView& view)
{
    const Timeline timeline(view.ledger);
    Figure totals{
        "running-totals",
        Tr::tr("%1: %2").arg(Tr::tr("Running total under each method of settlement"), view.ledger.unit),
        timeline.axis(),
        {Tr::tr("Amount ($)")},
        {Line{Tr::tr("Five-minute"), timeline.running(&Dollars::fiveMinute)},
         Line{Tr::tr("Thirty-minute"), timeline.running(&Dollars::thirtyMinute), thirtyStyle}}};
    Figure drift{
        "running-errors",
        Tr::tr("%1: %2").arg(Tr::tr("Running difference from five-minute settlement"), view.ledger.unit),
        timeline.axis(),
        {Tr::tr("Amount ($)")}};
    for (const auto& [label, member, style] :
         {std::tuple{Tr::tr("Profiled"), &Dollars::profiled, profiledStyle},
          {Tr::tr("RAS"), &Dollars::ras, rasStyle}}) {
        totals.layers.emplace_back(Line{label, timeline.running(member), style});
        drift.layers.emplace_back(Line{label, timeline.running([amount = member](const Dollars& dollars) {
                                           return std::round(1e6 * (dollars.*amount - dollars.fiveMinute)) /
                                                  1e6;
                                       }),
                                       style});
    }
    return {{panel(std::move(totals))}, {panel(std::move(drift))}};
}

PanelRow errorFigures(const SettleView& view)
{
    return {panel(errorFigure(view, false)), panel(errorFigure(view, true))};
}

double rasAt(const Settlement& settlement, double phaseIn)
{
    double total = 0;
    for (const Ledger& ledger : settlement.chosen()) {
        for (const HalfHour& halfHour : ledger.halfHours)
            total +=
                halfHour.dollars.thirtyMinute + phaseIn * sumOf(rasIncrements(halfHour.prices, halfHour.scada));
    }
    return total;
}

Figure phaseInFigure(const SettleView& view)
{
    const Dollars dollars = view.settlement.dollars();
    const double full = rasAt(view.settlement, 1);
    const std::vector<double> steps = evenTimes(0, 20, 6);
    const Trace amounts = Trace(steps, steps).mapped([&](double percent, double) {
        return std::lerp(dollars.thirtyMinute, full, percent / 100);
    });
    Figure figure{"phase-in",
                  Tr::tr("Amount settled as the ramping service (RAS) is phased in"),
                  {Tr::tr("Phase-in (%)")},
                  {Tr::tr("Amount ($)")},
                  {Marker{Tr::tr("Thirty-minute"), Along::Y, dollars.thirtyMinute, thirtyStyle},
                   Line{Tr::tr("RAS"), amounts, {Ink::Blue, Dash::Solid, Symbol::Circle}},
                   Marker{Tr::tr("Chosen"), Along::X, 100 * view.settings.phaseIn, {Ink::Grey, Dash::Dashed}}}};
    if (view.settlement.knowsTruth())
        figure.layers.insert(figure.layers.begin(),
                             Marker{Tr::tr("Five-minute"), Along::Y, dollars.fiveMinute, {}});
    return figure;
}

} // namespace fcas::settle
