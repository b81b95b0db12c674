#include "core/studies/market/Formulation.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas::market {
namespace {

constexpr double unbounded = LinearProgram::unbounded;

} // namespace

Formulation::Formulation(const Market& market, const Restrictions& restrictions) : m_market(market)
{
    addColumns(restrictions);
    for (std::size_t unit = 0; unit < m_units.size(); ++unit)
        addUnitRows(unit, restrictions.mandatedShare);
    addBalanceAndRequirements();
    for (const Hazard& hazard : market.credible)
        addHazardRows(hazard);
}

void Formulation::addColumns(const Restrictions& restrictions)
{
    const std::vector<double>& fixed = restrictions.fixedCommitment;
    for (const Unit& unit : m_market.stated.units) {
        const double least = fixed.empty() ? (unit.mustRun ? 1 : 0) : fixed[m_units.size()];
        UnitColumns columns{{}, m_program.addColumn(least, fixed.empty() ? 1 : least, unit.commitCost)};
        for (const auto& [mw, price] : unit.energy)
            columns.bands.push_back(m_program.addColumn(0, mw, price));
        m_units.push_back(std::move(columns));
    }
    for (const Response& response : m_market.stated.responses)
        m_responses.push_back(m_program.addColumn(0, response.maxMw, response.price));
    for (const Reserve& reserve : m_market.stated.reserves)
        m_reserves.push_back(m_program.addColumn(0, reserve.maxMw, reserve.price));
}

int Formulation::addSlack(double penalty)
{
    m_slacks.push_back({m_program.addColumn(0, 0, 0), penalty});
    return m_slacks.back().column;
}

Formulation::Terms Formulation::energyOf(std::size_t unit, double coefficient) const
{
    Terms terms;
    for (const int band : m_units[unit].bands)
        terms.push_back({band, coefficient});
    return terms;
}

void Formulation::addUnitRows(std::size_t index, double mandatedShare)
{
    const Case& stated = m_market.stated;
    const Unit& unit = stated.units[index];
    const int commitment = m_units[index].commitment;
    const auto limitToCommitment = [&](int column, double maxMw) {
        m_program.addRow({{commitment, maxMw}, {column, -1}}, 0);
    };
    for (const Direction direction : {Direction::Raise, Direction::Lower}) {
        // Raise: capacity * Y - energy - reserves >= 0. Lower: energy - minimum * Y - reserves >= 0.
        Terms room = energyOf(index, -signOf(direction));
        room.push_back({commitment, direction == Direction::Raise ? unit.capacityMw() : -unit.minMw});
        Terms enabled;
        double offeredMw = 0;
        for (std::size_t offer = 0; offer < stated.responses.size(); ++offer) {
            const Response& response = stated.responses[offer];
            if (response.direction != direction || response.unit != unit.name)
                continue;
            limitToCommitment(m_responses[offer], response.maxMw);
            room.push_back({m_responses[offer], -1});
            enabled.push_back({m_responses[offer], 1});
            offeredMw += response.maxMw;
        }
        for (std::size_t offer = 0; offer < stated.reserves.size(); ++offer) {
            const Reserve& reserve = stated.reserves[offer];
            if (reserve.unit != unit.name || !needsRoom(reserve.service, direction))
                continue;
            limitToCommitment(m_reserves[offer], reserve.maxMw);
            room.push_back({m_reserves[offer], -1});
        }
        m_program.addRow(room, 0);
        if (mandatedShare > 0 && !enabled.empty()) {
            // Both directions must fit between the unit's minimum and its capacity.
            enabled.push_back({commitment, -std::min({mandatedShare * unit.capacityMw(), offeredMw,
                                                      (unit.capacityMw() - unit.minMw) / 2})});
            m_program.addRow(enabled, 0);
        }
    }
}

void Formulation::addBalanceAndRequirements()
{
    // When something must give, energy is the last to.
    const Case& stated = m_market.stated;
    m_energyShort = addSlack(1e4);
    m_energyOver = addSlack(1e4);
    Terms balance{{m_energyShort, 1}, {m_energyOver, -1}};
    for (std::size_t unit = 0; unit < m_units.size(); ++unit)
        std::ranges::copy(energyOf(unit, 1), std::back_inserter(balance));
    m_balanceRow = m_program.addRow(balance, stated.system.demandMw, stated.system.demandMw);

    for (const Requirement& requirement : stated.requirements) {
        Terms terms{{m_requirementSlacks.emplace_back(addSlack(100)), 1}};
        for (std::size_t offer = 0; offer < stated.reserves.size(); ++offer) {
            if (counts(stated, stated.reserves[offer], requirement))
                terms.push_back({m_reserves[offer], 1});
        }
        m_requirementRows.push_back(m_program.addRow(terms, requirement.mw));
    }
}

/// The inertia and the size get columns of their own, which keeps each time point's row short.
void Formulation::addHazardRows(const Hazard& hazard)
{
    const double sizeMw = hazard.stated.sizeMw.value_or(0);
    HazardColumns columns{m_program.addColumn(0, unbounded, 0),
                          m_program.addColumn(sizeMw, hazard.lostUnit ? unbounded : sizeMw, 0),
                          addSlack(10),
                          addSlack(1),
                          {}};
    Terms inertia{{columns.inertia, -1}};
    for (const std::size_t unit : hazard.units) {
        inertia.push_back({m_units[unit].commitment, m_market.stated.units[unit].inertiaMws});
        columns.mostInertiaMws += inertia.back().coefficient;
    }
    m_program.addRow(inertia, 0, 0);
    if (hazard.lostUnit) {
        Terms size = energyOf(*hazard.lostUnit, 1);
        size.push_back({columns.size, -1});
        m_program.addRow(size, 0, 0);
    }
    if (const std::optional<double> limit = hazard.stated.rateLimitHzPerS)
        columns.rateRow = m_program.addRow(
            {{columns.inertia, m_market.perHertz() * *limit}, {columns.size, -1}, {columns.rateSlack, 1}}, 0);
    m_hazards.push_back(columns);
}

void Formulation::add(const TimePoint& point)
{
    const HazardColumns& columns = m_hazards[point.hazard];
    Terms terms{{columns.inertia, m_market.perHertz() * point.marginHz},
                {columns.size, -point.sign() * point.span.lengthS()},
                {columns.frequencySlack, m_market.perHertz() * std::max(columns.mostInertiaMws, 1.0)}};
    for (const std::size_t response : m_market.credible[point.hazard].responses) {
        const Profile& profile = m_market.profiles[response];
        terms.push_back({m_responses[response],
                         point.sign() * (profile.area(point.span.toS) - profile.area(point.span.fromS))});
    }
    m_pointRows.push_back(m_program.addRow(terms, -point.sign() * point.reliefMws));
    m_points.push_back(point);
}

void Formulation::setRelief(std::size_t point, double reliefMws)
{
    m_points[point].reliefMws = reliefMws;
    m_program.setRowLeast(m_pointRows[point], -m_points[point].sign() * reliefMws);
}

void Formulation::allowSlack(bool allowed)
{
    for (int index = 0; index < m_program.columns(); ++index)
        m_program.setColumn(index, m_program.column(index).most, allowed ? 0 : m_program.column(index).cost);
    for (const auto& [column, penalty] : allowed ? m_slacks : Terms())
        m_program.setColumn(column, unbounded, penalty);
}

Solution Formulation::solve()
{
    if (m_program.solve())
        return read();
    allowSlack(true);
    if (!m_program.solve())
        throw InputError(
            Tr::tr("The solver could not clear this case, whose numbers may differ too widely in size."));
    Solution leastBad = read();
    Shortfalls& shortfalls = leastBad.shortfalls.emplace();
    shortfalls.energyMw = m_program.value(m_energyShort) - m_program.value(m_energyOver);
    for (const int slack : m_requirementSlacks)
        shortfalls.requirementMw.push_back(m_program.value(slack));
    for (const HazardColumns& columns : m_hazards)
        shortfalls.rateMw.push_back(m_program.value(columns.rateSlack));
    allowSlack(false);
    return leastBad;
}

Solution Formulation::read() const
{
    // The solver's zeros come with a little dust on them.
    const auto clean = [](double value) { return std::abs(value) < 1e-9 ? 0 : value; };
    Solution solution{.costPerH = m_program.objective(),
                      .energyPrice = clean(m_program.dual(m_balanceRow)),
                      .timePoints = m_points};
    for (const UnitColumns& unit : m_units) {
        double energyMw = 0;
        for (const int band : unit.bands)
            energyMw += m_program.value(band);
        solution.dispatch.energyMw.push_back(clean(energyMw));
        solution.dispatch.commitment.push_back(std::min(1.0, clean(m_program.value(unit.commitment))));
    }
    for (const int column : m_responses)
        solution.dispatch.responseMw.push_back(clean(m_program.value(column)));
    for (const int column : m_reserves)
        solution.dispatch.reserveMw.push_back(clean(m_program.value(column)));
    for (std::size_t point = 0; point < m_points.size(); ++point)
        solution.timePoints[point].shadowPrice = clean(m_program.dual(m_pointRows[point]));
    for (const HazardColumns& columns : m_hazards)
        solution.ratePrices.push_back(columns.rateRow ? clean(m_program.dual(*columns.rateRow)) : 0);
    for (const int row : m_requirementRows)
        solution.requirementPrices.push_back(clean(m_program.dual(row)));
    return solution;
}

} // namespace fcas::market
