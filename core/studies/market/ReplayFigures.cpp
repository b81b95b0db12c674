#include "core/studies/market/ReplayFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/market/Providers.h"
#include "core/study/EventViews.h"

namespace fcas::market {
namespace {

/// Long enough to show the first turn of frequency, which a drift later on may go on to match.
double focusS(const Hazard& hazard, const Replay& replay)
{
    double turnS = 0.05;
    while (turnS < hazard.horizonS && replay.deviationHz(1.05 * turnS) > replay.deviationHz(turnS))
        turnS *= 1.05;
    const bool isMinor = replay.deviationHz(turnS) < replay.extreme().deviationHz / 2;
    return std::min(hazard.horizonS, std::max(4.0, 3.5 * (isMinor ? replay.extreme().timeS : turnS)));
}

Axis timeAfter(double untilS, bool linked = true)
{
    return {.label = Tr::tr("Time after the contingency (s)"), .range = Interval{0, untilS}, .linked = linked};
}

/// Close together where things happen, and on to the horizon.
std::vector<double> drawingTimes(const Hazard& hazard, double focus)
{
    constexpr std::size_t points = 400;
    std::vector<double> times = evenTimes(0, focus / points, points + 1);
    if (hazard.horizonS > focus)
        std::ranges::copy(
            evenTimes(focus + (hazard.horizonS - focus) / points, (hazard.horizonS - focus) / points, points),
            std::back_inserter(times));
    return times;
}

Trace frequencyOf(const Hazard& hazard, const Replay& replay, double focus)
{
    const std::vector<double> times = drawingTimes(hazard, focus);
    return Trace(times, times).mapped([&](double timeS, double) {
        return shownHz(hazard, replay.deviationHz(timeS));
    });
}

Line limitLine(const Hazard& hazard, bool isOpposite, double fromS = 0)
{
    const Pairs& steps = isOpposite ? hazard.oppositeMarginHz : hazard.marginHz;
    std::vector<double> times{fromS};
    for (const Pair& step : steps) {
        if (step.first > fromS && step.first < hazard.horizonS)
            times.push_back(step.first);
    }
    times.push_back(hazard.horizonS);
    const Trace limit = Trace(times, times).mapped([&](double timeS, double) {
        return hazard.frequencyHz((isOpposite ? -1 : 1) * stepAt(steps, timeS));
    });
    return {(hazard.stated.direction == Direction::Raise) != isOpposite ? Tr::tr("Floor") : Tr::tr("Ceiling"),
            limit,
            {Ink::Vermilion, isOpposite ? Dash::DashDot : Dash::LongDash},
            true};
}

Points extremePoint(const Hazard& hazard, Moment extreme)
{
    const double hz = shownHz(hazard, extreme.deviationHz);
    const QString text = hazard.stated.direction == Direction::Raise ? Tr::tr("Nadir %1 Hz at %2 s")
                                                                     : Tr::tr("Peak %1 Hz at %2 s");
    return {text.arg(format::fixed(hz, 3), format::trimmed(extreme.timeS, 2)),
            {extreme.timeS},
            {hz},
            {Ink::Blue, Dash::None, Symbol::Diamond}};
}

/// The last moment at which the limit has a price, if the first seconds do not show it.
std::optional<double> lateBindingS(const MarketResult& outcome, std::size_t hazard, double focus)
{
    double latestS = 0;
    for (const TimePoint& point : outcome.cleared.timePoints)
        latestS =
            point.hazard == hazard && point.shadowPrice != 0 ? std::max(latestS, point.span.toS) : latestS;
    return latestS > focus ? std::optional(latestS) : std::nullopt;
}

Marker sizeMarker(double sizeMw)
{
    return {Tr::tr("Contingency, %1").arg(format::power(sizeMw)),
            Along::Y,
            sizeMw,
            {Ink::Foreground, Dash::Dashed}};
}

} // namespace

double shownHz(const Hazard& hazard, double deviationHz)
{
    return hazard.frequencyHz(std::min(deviationHz, hazard.startHz));
}

Figure frequencyFigure(const MarketResult& outcome, std::size_t index, Reach reach)
{
    const Hazard& hazard = outcome.market.credible[index];
    const Replay& replay = outcome.cleared.replays[index];
    const double focus = focusS(hazard, replay);
    const bool isWhole = reach == Reach::WholeHorizon;
    const std::optional<double> bindingS = lateBindingS(outcome, index, focus);
    // Only a logarithmic axis shows both a nadir at 2 s and a limit that binds at 600 s.
    const bool isLogarithmic = bindingS && !isWhole;
    const double fromS = isLogarithmic ? focus / 50 : 0;
    const auto traceOf = [&](const Clearing& clearing) {
        return frequencyOf(hazard, clearing.replays[index], focus).slice({fromS, hazard.horizonS});
    };
    Figure figure{
        isWhole ? "frequency-horizon" : "frequency",
        (isWhole ? Tr::tr("Frequency to the horizon: %1") : Tr::tr("Frequency after the contingency: %1"))
            .arg(hazard.stated.name),
        isLogarithmic ? Axis{Tr::tr("Time after the contingency (s, logarithmic)"),
                             Interval{fromS, 1.25 * *bindingS},
                             {},
                             true}
                      : timeAfter(isWhole ? 1.01 * hazard.horizonS : focus, !isWhole),
        frequencyAxis(outcome.market.stated.system.nominalHz),
        {limitLine(hazard, false, fromS)}};
    if (!hazard.oppositeMarginHz.empty())
        figure.layers.emplace_back(limitLine(hazard, true, fromS));
    if (!outcome.rounded.shortfalls &&
        outcome.rounded.dispatch.commitment != outcome.cleared.dispatch.commitment)
        figure.layers.emplace_back(
            Line{Tr::tr("Commitments rounded up"), traceOf(outcome.rounded), {Ink::Grey, Dash::Dotted}});
    if (outcome.whole && outcome.whole->clearing &&
        std::abs(outcome.whole->clearing->costPerH - outcome.rounded.costPerH) > 0.005)
        figure.layers.emplace_back(Line{Tr::tr("Unit commitment (integer solution)"),
                                        traceOf(*outcome.whole->clearing),
                                        {Ink::Green, Dash::Dashed}});
    figure.layers.emplace_back(Line{Tr::tr("Simulated frequency"), traceOf(outcome.cleared), {Ink::Blue}});
    if (isWhole || replay.extreme().timeS <= bindingS.value_or(focus))
        figure.layers.emplace_back(extremePoint(hazard, replay.extreme()));
    if (bindingS)
        figure.layers.emplace_back(Points{Tr::tr("The limit binds at %1 s").arg(format::trimmed(*bindingS, 1)),
                                          {*bindingS},
                                          {shownHz(hazard, replay.deviationHz(*bindingS))},
                                          {Ink::Vermilion, Dash::None, Symbol::Circle}});
    return figure;
}

Figure stackFigure(const MarketResult& outcome, std::size_t index)
{
    const Market& market = outcome.market;
    const Hazard& hazard = market.credible[index];
    const Replay& replay = outcome.cleared.replays[index];
    const Dispatch& dispatch = outcome.cleared.dispatch;
    const double focus = focusS(hazard, replay);
    const std::vector<double> times = drawingTimes(hazard, focus);
    const Trace grid(times, times);

    std::vector<Stacked> layers;
    for (const ProviderGroup& group : groupProviders(market, hazard.responses, dispatch.responseMw)) {
        layers.push_back({group.label, group.ink, grid.mapped([&](double timeS, double) {
                              double mw = 0;
                              for (const std::size_t response : group.responses)
                                  mw += dispatch.responseMw[response] * market.profiles[response].at(timeS);
                              return mw;
                          })});
    }
    if (hazard.reliefMwPerHz > 0)
        layers.push_back({Tr::tr("Load relief"), Ink::Wine, grid.mapped([&](double timeS, double) {
                              return hazard.reliefMwPerHz * replay.deviationHz(timeS);
                          })});
    Figure figure{"response",
                  Tr::tr("Response delivered over time, by provider"),
                  timeAfter(focus),
                  {Tr::tr("Power (MW)")},
                  stack(layers)};
    figure.layers.emplace_back(sizeMarker(dispatch.sizeMw(hazard)));
    figure.layers.emplace_back(Line{
        Tr::tr("Total delivered, which is only as much as is needed"), grid.mapped([&](double timeS, double) {
            return replay.deliveredMw(timeS) + hazard.reliefMwPerHz * replay.deviationHz(timeS);
        })});
    return figure;
}

Figure profilesFigure(const MarketResult& outcome, std::size_t index)
{
    const Market& market = outcome.market;
    const Hazard& hazard = market.credible[index];
    const double focus = focusS(hazard, outcome.cleared.replays[index]);
    Figure figure{"profiles",
                  Tr::tr("Response profiles on offer"),
                  timeAfter(focus, false),
                  {Tr::tr("Share of the offer's peak")}};
    constexpr std::size_t mostDrawn = 8;
    std::vector<std::size_t> drawn = hazard.responses;
    std::ranges::stable_sort(drawn, std::greater(), [&](std::size_t response) {
        return outcome.cleared.dispatch.responseMw[response];
    });
    if (drawn.size() > mostDrawn) {
        figure.note = Tr::tr("The %1 most enabled of %2 offers.").arg(mostDrawn).arg(drawn.size());
        drawn.resize(mostDrawn);
    }
    std::ranges::sort(drawn);
    for (const std::size_t response : drawn)
        figure.layers.emplace_back(Line{market.stated.responses[response].name,
                                        profileTrace(market.profiles[response], hazard.horizonS),
                                        seriesStyle(figure.layers.size())});
    return figure;
}

Figure designsFigure(const MarketResult& outcome, std::size_t index)
{
    const Hazard& hazard = outcome.market.credible[index];
    const double focus = focusS(hazard, outcome.cleared.replays[index]);
    Figure figure{"designs",
                  Tr::tr("Frequency under each design: %1").arg(hazard.stated.name),
                  timeAfter(std::min(hazard.horizonS, std::max(focus, 12.0))),
                  frequencyAxis(outcome.market.stated.system.nominalHz),
                  {limitLine(hazard, false),
                   Line{Tr::tr("This market"), frequencyOf(hazard, outcome.cleared.replays[index], focus),
                        seriesStyle(0)}}};
    for (std::size_t series = 1; const Design& design : outcome.designs) {
        if (!design.clearing.shortfalls)
            figure.layers.emplace_back(Line{
                design.label, frequencyOf(hazard, design.clearing.replays[index], focus), seriesStyle(series)});
        ++series;
    }
    return figure;
}

Figure emergencyFrequencyFigure(const MarketResult& outcome, std::size_t index)
{
    const Hazard& hazard = outcome.market.nonCredible[index];
    const Emergency& emergency = outcome.emergencies[index];
    const double untilS =
        std::min(emergency.deviationHz.span().toS, std::max(20.0, 4 * emergency.extreme.timeS));
    return {"non-credible-" + QString::number(index + 1),
            Tr::tr("Frequency: %1").arg(hazard.stated.name),
            timeAfter(untilS),
            frequencyAxis(outcome.market.stated.system.nominalHz),
            {limitLine(hazard, false),
             Line{Tr::tr("Simulated frequency"),
                  emergency.deviationHz.mapped([&](double, double hz) { return hazard.frequencyHz(hz); }),
                  {Ink::Blue}},
             extremePoint(hazard, emergency.extreme)}};
}

Figure emergencyStackFigure(const MarketResult& outcome, std::size_t index)
{
    const Hazard& hazard = outcome.market.nonCredible[index];
    const Emergency& emergency = outcome.emergencies[index];
    Figure figure = emergencyFrequencyFigure(outcome, index);
    const std::vector<double> times = drawingTimes(hazard, figure.x.range.value_or(Interval()).most);
    const auto sampled = [&](const Trace& trace, double scale = 1) {
        return Trace(times, times).mapped([&](double timeS, double) { return scale * trace.at(timeS); });
    };
    figure.id += "-response";
    figure.title = Tr::tr("Response and load shedding after the contingency: %1").arg(hazard.stated.name);
    figure.y = {Tr::tr("Power (MW)")};
    figure.layers =
        stack({{Tr::tr("Enabled response"), Ink::Blue, sampled(emergency.enabledMw)},
               {Tr::tr("Mandatory response"), Ink::Orange, sampled(emergency.mandatoryMw)},
               {Tr::tr("Load shed"), Ink::Vermilion, sampled(emergency.shedMw)},
               {Tr::tr("Load relief"), Ink::Wine, sampled(emergency.deviationHz, hazard.reliefMwPerHz)}});
    figure.layers.emplace_back(sizeMarker(outcome.committed().sizeMw(hazard)));
    return figure;
}

} // namespace fcas::market
