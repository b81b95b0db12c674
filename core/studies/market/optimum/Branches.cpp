#include "core/studies/market/optimum/Branches.h"

namespace fcas::market {
namespace {

Interval inertiaOf(const Market& market, const Restrictions& restrictions,
                   const std::vector<std::size_t>& units)
{
    const std::vector<double>& fixed = restrictions.fixedCommitment;
    Interval range{0, 0};
    for (const std::size_t index : units) {
        const Unit& unit = market.stated.units[index];
        range.least += unit.inertiaMws * (fixed.empty() ? (unit.mustRun ? 1 : 0) : fixed[index]);
        range.most += unit.inertiaMws * (fixed.empty() ? 1 : fixed[index]);
    }
    return range;
}

} // namespace

InertiaRanges possibleInertia(const Market& market, const Restrictions& restrictions)
{
    InertiaRanges ranges;
    for (const Hazard& hazard : market.credible)
        ranges.push_back(inertiaOf(market, restrictions, hazard.units));
    return ranges;
}

Branches::Branches(const Market& market, const Restrictions& restrictions, double boundPerH)
    : m_open{{possibleInertia(market, restrictions), boundPerH}}
{
    const auto onlyIn = [&](const Hazard& one, const Hazard& other) {
        std::vector<std::size_t> units;
        std::ranges::set_difference(one.units, other.units, std::back_inserter(units));
        return inertiaOf(market, restrictions, units);
    };
    for (const Hazard& first : market.credible) {
        std::vector<Interval>& differences = m_differences.emplace_back();
        for (const Hazard& second : market.credible) {
            const Interval more = onlyIn(first, second);
            const Interval less = onlyIn(second, first);
            differences.push_back({more.least - less.most, more.most - less.least});
        }
    }
}

double Branches::boundPerH() const
{
    return m_open.empty() ? m_closedPerH : std::min(m_closedPerH, m_open.front().boundPerH);
}

Branch Branches::take()
{
    std::ranges::pop_heap(m_open, std::greater(), &Branch::boundPerH);
    Branch taken = std::move(m_open.back());
    m_open.pop_back();
    return taken;
}

void Branches::put(Branch branch)
{
    m_open.push_back(std::move(branch));
    std::ranges::push_heap(m_open, std::greater(), &Branch::boundPerH);
}

void Branches::split(const Branch& branch, std::size_t hazard, double nearMws)
{
    const auto [least, most] = branch.ranges[hazard];
    const double cutMws = std::clamp(nearMws, least + (most - least) / 4, most - (most - least) / 4);
    for (const Interval half : {Interval{least, cutMws}, Interval{cutMws, most}}) {
        // Contingencies share most of their units, so narrowing one narrows the others.
        Branch part = branch;
        for (std::size_t other = 0; Interval & range : part.ranges) {
            const Interval difference = m_differences[other++][hazard];
            range = {std::clamp(half.least + difference.least, range.least, range.most),
                     std::clamp(half.most + difference.most, range.least, range.most)};
        }
        put(std::move(part));
    }
}

} // namespace fcas::market
