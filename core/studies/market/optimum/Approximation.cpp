#include "core/studies/market/optimum/Approximation.h"

namespace fcas::market {
namespace {

TimePoint pointAt(std::size_t hazard, const Breach& breach)
{
    return {
        .hazard = hazard, .span = {breach.sinceS, breach.timeS}, .marginHz = breach.marginHz, .isAdded = true};
}

} // namespace

Approximation::Approximation(const Market& market, const ClearingOptions& options, const Job& job)
    : m_market(market), m_job(job), m_refines(options.refine),
      m_possible(possibleInertia(market, options.restrictions)), m_formulation(market, options.restrictions)
{
    m_formulation.stopWith(job);
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        for (const double timeS : hazard.timePointsS) {
            m_points.push_back({index, {0, timeS}, stepAt(hazard.marginHz, timeS)});
            if (!hazard.oppositeMarginHz.empty())
                m_points.push_back({index, {0, timeS}, stepAt(hazard.oppositeMarginHz, timeS), true});
        }
        ++index;
    }
}

bool Approximation::isExact() const
{
    return std::ranges::equal(m_market.credible, m_possible, [](const Hazard& hazard, Interval range) {
        return hazard.reliefMwPerHz == 0 || range.least == range.most;
    });
}

void Approximation::linearise(const Dispatch& about, const InertiaRanges& limits)
{
    if (isExact() && !std::holds_alternative<std::monostate>(m_basis))
        return;
    m_basis = about;
    poseAll(limits);
}

void Approximation::relax(const InertiaRanges& ranges)
{
    m_basis = ranges;
    poseAll(ranges);
}

void Approximation::poseAll(const InertiaRanges& limits)
{
    m_formulation.removeTimePoints();
    for (const TimePoint& point : m_points)
        pose(point);
    for (std::size_t hazard = 0; hazard < limits.size(); ++hazard) {
        if (m_market.credible[hazard].reliefMwPerHz > 0 && m_possible[hazard].least < m_possible[hazard].most)
            m_formulation.limitInertia(hazard, limits[hazard]);
    }
}

void Approximation::pose(const TimePoint& point)
{
    if (const auto* about = std::get_if<Dispatch>(&m_basis))
        m_formulation.add(linearised(m_market, point, *about));
    else if (const auto* ranges = std::get_if<InertiaRanges>(&m_basis))
        m_formulation.add(point, relaxedRow(m_market, point, (*ranges)[point.hazard]));
}

bool Approximation::add(const TimePoint& point)
{
    const auto isSame = [&](const TimePoint& other) {
        return other.hazard == point.hazard && other.span == point.span && other.marginHz == point.marginHz &&
               !other.isOpposite;
    };
    if (point.span.lengthS() <= 0 || std::ranges::any_of(m_points, isSame))
        return false;
    pose(m_points.emplace_back(point));
    return true;
}

Clearing Approximation::replayed(Solution solution) const
{
    Clearing clearing{std::move(solution), {}, m_solves};
    for (const Hazard& hazard : m_market.credible)
        clearing.replays.emplace_back(m_market, hazard, clearing.dispatch);
    return clearing;
}

std::optional<Clearing> Approximation::solve()
{
    m_job.checkpoint();
    ++m_solves;
    std::optional<Solution> solution = m_formulation.solveIfFeasible();
    return solution ? std::optional(replayed(std::move(*solution))) : std::nullopt;
}

std::optional<Clearing> Approximation::solveRefined(double cutOffPerH)
{
    constexpr int mostRounds = 50;
    std::optional<Clearing> clearing = solve();
    for (int round = 0; round < mostRounds && clearing && clearing->costPerH < cutOffPerH && refine(*clearing);
         ++round)
        clearing = solve();
    return clearing;
}

Clearing Approximation::solveAnyway()
{
    m_job.checkpoint();
    ++m_solves;
    return replayed(m_formulation.solve());
}

bool Approximation::isMet(const Clearing& clearing) const
{
    const auto holds = [&](const TimePoint& point) {
        // A secure replay vouches for every row on its side.
        return (m_refines && !point.isOpposite) ||
               excessHz(m_market, point, clearing.dispatch) <= securityToleranceHz;
    };
    return !clearing.shortfalls && (!m_refines || clearing.isSecure()) &&
           (isExact() || std::ranges::all_of(m_points, holds));
}

bool Approximation::refine(const Clearing& clearing)
{
    bool isChanged = false;
    for (std::size_t hazard = 0; hazard < clearing.replays.size() && m_refines; ++hazard) {
        if (clearing.replays[hazard].isSecure())
            continue;
        const TimePoint point = pointAt(hazard, clearing.replays[hazard].worst());
        // Where a breach is mostly due to the relaxing, it takes a narrower range to mend it.
        if (const auto* ranges = std::get_if<InertiaRanges>(&m_basis);
            ranges != nullptr && spareMw(m_market, point, relaxedRow(m_market, point, (*ranges)[hazard]),
                                         clearing.dispatch) > spareMw(m_market, point, clearing.dispatch) / 3)
            continue;
        isChanged = add(point) || isChanged;
    }
    return isChanged;
}

void Approximation::adopt(const Clearing& other)
{
    for (const TimePoint& point : other.timePoints) {
        if (point.isAdded && point.shadowPrice != 0)
            add({.hazard = point.hazard, .span = point.span, .marginHz = point.marginHz, .isAdded = true});
    }
}

Looseness Approximation::loosenessOf(const Clearing& relaxed) const
{
    // A row that is missed but has no price yet is taken to be worth this, in $/MW/h.
    constexpr double leastPrice = 1;
    std::vector<double> priced(m_market.credible.size());
    std::vector<double> unpriced(priced.size());
    const auto note = [&](const TimePoint& point) {
        if (m_market.credible[point.hazard].reliefMwPerHz == 0 ||
            excessHz(m_market, point, relaxed.dispatch) <= securityToleranceHz)
            return;
        const double missedMw = -spareMw(m_market, point, relaxed.dispatch);
        priced[point.hazard] += missedMw * point.shadowPrice * point.span.lengthS();
        unpriced[point.hazard] = std::max(unpriced[point.hazard], missedMw * leastPrice);
    };
    std::ranges::for_each(relaxed.timePoints.empty() ? m_points : relaxed.timePoints, note);
    for (std::size_t hazard = 0; hazard < priced.size() && m_refines; ++hazard) {
        if (!relaxed.replays[hazard].isSecure())
            note(pointAt(hazard, relaxed.replays[hazard].worst()));
    }
    Looseness looseness;
    double mostPerH = 0;
    for (std::size_t hazard = 0; hazard < priced.size(); ++hazard) {
        const double costPerH = std::max(priced[hazard], unpriced[hazard]);
        looseness.costPerH += costPerH;
        if (costPerH > mostPerH)
            std::tie(mostPerH, looseness.hazard) = std::pair{costPerH, hazard};
    }
    return looseness;
}

} // namespace fcas::market
