#include "core/studies/market/MarketResult.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/market/Mandate.h"

#include <cmath>

namespace fcas::market {
namespace {

void setNormalBand(Case& marketCase, double mw)
{
    const auto stated = std::ranges::find_if(marketCase.requirements, [](const Requirement& each) {
        return each.service == ReserveService::NormalBand && each.region.isEmpty();
    });
    if (stated != marketCase.requirements.end())
        stated->mw = mw;
    else
        marketCase.requirements.push_back({ReserveService::NormalBand, mw, {}, {}});
}

std::vector<Design> compareDesigns(const Market& market, const MarketSettings& settings, const Job& job)
{
    Market fixed = market;
    for (Hazard& hazard : fixed.credible) {
        hazard.timePointsS = {6, 60, 300};
        std::erase_if(hazard.timePointsS, [&](double timeS) { return timeS > hazard.horizonS; });
    }
    return {{"fixed_time_points", Tr::tr("Fixed 6 s, 60 s and 5 min"), clear(fixed, {.refine = false}, job)},
            {"mandate", Tr::tr("Mandate of %1").arg(format::roundPercent(settings.mandatedShare)),
             clear(Market(withMandatedResponses(market.stated, settings.mandatedShare)),
                   {settings.refine, {{}, settings.mandatedShare}}, job)}};
}

void roundUp(MarketResult& outcome, const MarketSettings& settings, const Job& job)
{
    outcome.rounded = clearRounded(outcome.market, outcome.cleared, {.refine = settings.refine}, job);
    outcome.emergencies.clear();
    for (const Hazard& hazard : outcome.market.nonCredible)
        outcome.emergencies.push_back(replayEmergency(outcome.market, hazard, outcome.committed(), job));
}

SweepPoint clearScaled(Case scaled, const MarketSettings& settings, double factor, const Job& job)
{
    SweepPoint point;
    for (Unit& unit : scaled.units) {
        if (settings.sweep == SweepKind::Inertia && !unit.syntheticInertia)
            point.x += unit.inertiaMws *= factor;
    }
    for (Contingency& contingency : scaled.contingencies) {
        if (settings.sweep == SweepKind::Contingency && contingency.credible && contingency.sizeMw)
            point.x = std::max(point.x, *contingency.sizeMw *= factor);
    }
    if (point.x == 0)
        throw UsageError(settings.sweep == SweepKind::Inertia
                             ? Tr::tr("The case has no synchronous inertia to vary.")
                             : Tr::tr("The case has no credible contingency of a fixed size to vary."),
                         "sweep");
    const Market market(std::move(scaled));
    const Clearing clearing = clear(market, {.refine = settings.refine}, job);
    point.isFeasible = !clearing.shortfalls;
    point.solution = clearing;
    point.isSettled = clearing.isSettled();
    point.isCheapest = clearing.isCheapest();
    point.inertiaPrice = inertiaPrice(market, clearing);
    point.committedInertiaMws = committedInertiaMws(market.stated, clearing.dispatch);
    return point;
}

} // namespace

double committedInertiaMws(const Case& marketCase, const Dispatch& dispatch)
{
    double total = 0;
    for (std::size_t unit = 0; unit < marketCase.units.size(); ++unit)
        total += dispatch.commitment[unit] * marketCase.units[unit].inertiaMws;
    return total;
}

MarketResult runMarket(Case marketCase, const MarketSettings& settings, Job& job)
{
    return completed(runLinear(std::move(marketCase), settings, job), settings, job);
}

MarketResult completed(MarketResult linear, const MarketSettings& settings, Job& job)
{
    if (!linear.cleared.isCheapest()) {
        linear.cleared = clear(linear.market, {settings.refine, {}, true}, job);
        roundUp(linear, settings, job);
    }
    if (settings.whole)
        linear.whole = clearWhole(linear.market, linear.cleared,
                                  {settings.refine, settings.timeLimitS, settings.wholeGap}, job);
    return linear;
}

MarketResult runLinear(Case marketCase, const MarketSettings& settings, Job& job)
{
    if (settings.sweep != SweepKind::None && settings.sweepTo <= settings.sweepFrom)
        throw UsageError(Tr::tr("The sweep must end above where it starts."), "sweep-to");
    if (settings.normalBandMw)
        setNormalBand(marketCase, *settings.normalBandMw);
    MarketResult outcome{Market(std::move(marketCase)), {}};
    const Market& market = outcome.market;
    outcome.cleared = clear(market, {.refine = settings.refine}, job);
    if (outcome.cleared.shortfalls)
        throw fileError(
            settings.caseName, 0,
            (outcome.cleared.isProvenInfeasible()
                 ? Tr::tr("the case is infeasible: %1.")
                 : Tr::tr("no secure mix was found, though the search could not rule one out. In "
                          "the nearest, %1."))
                .arg(diagnoseInfeasible(market, outcome.cleared, {.refine = settings.refine}, job)));
    roundUp(outcome, settings, job);
    if (settings.compare)
        outcome.designs = compareDesigns(market, settings, job);

    for (qint64 step = 0; step < settings.sweepSteps && settings.sweep != SweepKind::None; ++step) {
        const double share = static_cast<double>(step) / static_cast<double>(settings.sweepSteps - 1);
        job.setProgress(share);
        outcome.sweep.push_back(
            clearScaled(market.stated, settings, std::lerp(settings.sweepFrom, settings.sweepTo, share), job));
    }
    return outcome;
}

} // namespace fcas::market
