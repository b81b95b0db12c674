#include "core/studies/fleet/FleetSettings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::fleet {

Names<Response> namesOf(Response)
{
    return {{Response::Droop, "droop", Tr::tr("Droop")},
            {Response::Switching, "switching", Tr::tr("Switching")},
            {Response::Recorded, "recorded", Tr::tr("Recorded")},
            {Response::Profile, "profile", Tr::tr("Profile")}};
}

Names<DroopLine> namesOf(DroopLine)
{
    return {{DroopLine::FromEdge, "edge", Tr::tr("The edge of the deadband")},
            {DroopLine::FromNominal, "nominal", Tr::tr("Nominal frequency")}};
}

Names<PricedService> namesOf(PricedService)
{
    using enum PricedService;
    return {{Raise1s, "raise1sec", Tr::tr("Very fast raise (1 s)")},
            {Raise6s, "raise6sec", Tr::tr("Fast raise (6 s)")},
            {Raise60s, "raise60sec", Tr::tr("Slow raise (60 s)")},
            {Raise5min, "raise5min", Tr::tr("Delayed raise (5 min)")},
            {Lower1s, "lower1sec", Tr::tr("Very fast lower (1 s)")},
            {Lower6s, "lower6sec", Tr::tr("Fast lower (6 s)")},
            {Lower60s, "lower60sec", Tr::tr("Slow lower (60 s)")},
            {Lower5min, "lower5min", Tr::tr("Delayed lower (5 min)")}};
}

Names<Reference> namesOf(Reference)
{
    return {{Reference::Target, "target", Tr::tr("Ideal response (includes delay)")},
            {Reference::Delivered, "delivered", Tr::tr("Actual response (metering error only)")}};
}

Names<Measure> namesOf(Measure)
{
    return {{Measure::Energy, "energy", Tr::tr("Energy error")},
            {Measure::Power, "power", Tr::tr("Power error")},
            {Measure::Credit, "credit", Tr::tr("Credit error")}};
}

Names<Statistic> namesOf(Statistic)
{
    return {{Statistic::MeanAbsolute, "mean-abs", Tr::tr("Mean absolute")},
            {Statistic::Mean, "mean", Tr::tr("Mean")},
            {Statistic::StandardDeviation, "sd", Tr::tr("Standard deviation")},
            {Statistic::Worst, "worst", Tr::tr("Worst")}};
}

Names<MeterKind> namesOf(MeterKind)
{
    return {{MeterKind::Instant, "instant", Tr::tr("Instantaneous")},
            {MeterKind::Average, "average", Tr::tr("Averaging")}};
}

Names<LostFill> namesOf(LostFill)
{
    return {{LostFill::Hold, "hold", Tr::tr("The last reading")}, {LostFill::Zero, "zero", Tr::tr("Zero")}};
}

Names<Shared> namesOf(Shared)
{
    return {{Shared::Phase, "phase", Tr::tr("Phase")},
            {Shared::Gain, "gain", Tr::tr("Gain")},
            {Shared::Clock, "clock", Tr::tr("Clock")},
            {Shared::Delay, "delay", Tr::tr("Delay")}};
}

QString Method::key() const
{
    return keyOf(rule) + '-' + (aggregation ? keyOf(*aggregation) : keyOf(Window::Relative));
}

QString Method::label() const
{
    return Tr::tr("%1, %2").arg(
        labelOf(rule), aggregation ? Tr::tr("%1 time stamps").arg(format::inSentence(labelOf(*aggregation)))
                                   : Tr::tr("relative window"));
}

std::vector<Method> FleetSettings::methods() const
{
    std::vector<Method> all;
    for (const Rule rule : rules) {
        for (const Window window : windows) {
            if (window == Window::Relative) {
                all.push_back({rule, std::nullopt});
                continue;
            }
            for (const Aggregation aggregation : aggregations)
                all.push_back({rule, aggregation});
        }
    }
    if (const std::optional<Method> own = answerMethod(); own && std::ranges::count(all, *own) == 0)
        all.push_back(*own);
    return all;
}

std::optional<Method> FleetSettings::answerMethod() const
{
    if (!answerRule && !answerWindow && !answerAggregation)
        return std::nullopt;
    const bool isRelative =
        answerWindow.value_or(answerAggregation ? Window::Universal : windows.front()) == Window::Relative;
    return Method{answerRule.value_or(rules.front()),
                  isRelative ? std::nullopt : std::optional(answerAggregation.value_or(aggregations.front()))};
}

std::vector<Measure> FleetSettings::measures() const
{
    return service.isEmpty() ? std::vector{Measure::Energy, Measure::Power} : allOf<Measure>();
}

} // namespace fcas::fleet
