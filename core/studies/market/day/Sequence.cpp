#include "core/studies/market/day/Sequence.h"

#include "core/stats/Sums.h"
#include "core/studies/market/MarketResult.h"
#include "core/studies/market/day/IntervalCase.h"

namespace fcas::market {
namespace {

Carried stateAfter(const IntervalCase& built, const Dispatch& dispatch, Carried state)
{
    state.energyMw.assign(state.storedMwh.size(), 0);
    for (std::size_t index = 0; index < built.unitEarners.size(); ++index) {
        const std::size_t earner = built.unitEarners[index];
        const Unit& unit = built.stated.units[index];
        const double mw = state.energyMw[earner] = dispatch.energyMw[index];
        if (unit.storageMwh)
            state.storedMwh[earner] = std::clamp(
                state.storedMwh[earner] - mw * nem::intervalH * (mw < 0 ? unit.efficiencyPct / 100 : 1), 0.0,
                *unit.storageMwh);
    }
    return state;
}

void payEarners(const IntervalCase& built, const Clearing& clearing, const Payments& payments,
                std::vector<Takings>& takings)
{
    for (std::size_t unit = 0; unit < built.unitEarners.size(); ++unit) {
        const double mwh = clearing.dispatch.energyMw[unit] * nem::intervalH;
        takings[built.unitEarners[unit]] +=
            {mwh, std::max(0.0, -mwh), mwh * clearing.energyPrice, payments.inertia[unit] * nem::intervalH};
    }
    for (std::size_t response = 0; response < built.responseEarners.size(); ++response)
        takings[built.responseEarners[response]].responseDollars +=
            payments.responses[response] * nem::intervalH;
}

/// Starting from the moments that bound in a similar case saves most of the refinement.
void addBindingTimes(std::span<const TimePoint> points, Market& market)
{
    for (const TimePoint& point : points) {
        std::vector<double>& timesS = market.credible[point.hazard].timePointsS;
        if (point.shadowPrice != 0 && !std::ranges::binary_search(timesS, point.span.toS))
            timesS.insert(std::ranges::upper_bound(timesS, point.span.toS), point.span.toS);
    }
}

/// `timePoints` are those of the interval before, and become this one's.
void clearInterval(const Day& day, const MarketSettings& settings, Commitment commitment, Sequence& sequence,
                   std::vector<TimePoint>& timePoints, Job& job)
{
    const Carried before = carriedInto(sequence.steps.size(), day, sequence);
    const IntervalCase built = caseOf(day, sequence.steps.size(), before);
    Market market(built.stated);
    addBindingTimes(timePoints, market);
    Clearing clearing = clear(market, {.refine = settings.refine}, job);
    QString failure = clearing.shortfalls ? explainInfeasible(market, clearing) : QString();
    bool isProven = clearing.isCheapest();
    if (commitment == Commitment::Whole && failure.isEmpty()) {
        const Whole whole =
            clearWhole(market, clearing, {settings.refine, settings.timeLimitS, settings.wholeGap}, job);
        isProven = whole.status != WholeStatus::Unfinished;
        if (whole.clearing)
            clearing = *whole.clearing;
        else
            failure = Tr::tr("no secure mix of units that are fully on or off was found");
    }
    if (failure.isEmpty() && !clearing.isSecure())
        failure = Tr::tr("frequency breaks its limit between the times that were checked");

    timePoints = failure.isEmpty() ? clearing.timePoints : std::vector<TimePoint>();

    Step& step =
        sequence.steps.emplace_back(Step{.isSecure = failure.isEmpty(),
                                         .publishedEnergyPrice = built.publishedEnergyPrice,
                                         .inertiaMws = committedInertiaMws(built.stated, clearing.dispatch),
                                         .responseMw = stats::sum(clearing.dispatch.responseMw),
                                         .state = stateAfter(built, clearing.dispatch, before)});
    if (!step.isSecure) {
        sequence.firstFailure = sequence.firstFailure.isEmpty() ? failure : sequence.firstFailure;
        return;
    }
    sequence.unproven += isProven ? 0 : 1;
    step.costPerH = clearing.costPerH;
    step.energyPrice = clearing.energyPrice;
    step.inertiaPrice = inertiaPrice(market, clearing);
    payEarners(built, clearing, paymentsOf(market, clearing, InertiaPayment::Committed), sequence.takings);
}

} // namespace

Takings& Takings::operator+=(const Takings& other)
{
    energyMwh += other.energyMwh;
    drawnMwh += other.drawnMwh;
    energyDollars += other.energyDollars;
    inertiaDollars += other.inertiaDollars;
    responseDollars += other.responseDollars;
    return *this;
}

Takings Sequence::total() const
{
    Takings sum;
    for (const Takings& each : takings)
        sum += each;
    return sum;
}

double Sequence::mean(double Step::* value) const
{
    double sum = 0;
    for (const Step& step : steps)
        sum += step.isSecure ? step.*value : 0;
    return sum / static_cast<double>(secureCount());
}

Sequence clearInSequence(const Day& day, const MarketSettings& settings, Commitment commitment, Job& job)
{
    Sequence sequence{{}, std::vector<Takings>(day.earners.size())};
    std::vector<TimePoint> timePoints;
    while (sequence.steps.size() < day.period.intervals.size()) {
        job.setProgress(static_cast<double>(sequence.steps.size()) /
                        static_cast<double>(day.period.intervals.size()));
        // The search of one interval would show its own progress.
        Job quiet(job, 1);
        quiet.checkpoint();
        clearInterval(day, settings, commitment, sequence, timePoints, quiet);
    }
    return sequence;
}

Carried carriedInto(std::size_t interval, const Day& day, const Sequence& sequence)
{
    if (interval == 0)
        return carriedAtStart(day);
    Carried carried = sequence.steps[interval - 1].state;
    if (day.period.intervals[interval].endS - day.period.intervals[interval - 1].endS > nem::intervalS)
        carried.energyMw.clear();
    return carried;
}

} // namespace fcas::market
