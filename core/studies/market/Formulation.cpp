#include "core/studies/market/Formulation.h"

#include "core/studies/market/Mandate.h"
#include "core/studies/market/optimum/Glpk.h"

#include <QHash>

#include <cmath>

namespace fcas::market {
namespace {

constexpr double unbounded = LinearProgram::unbounded;

/// The solver's zeros come with a little dust on them.
double clean(double value)
{
    return std::abs(value) < 1e-9 ? 0 : value;
}

} // namespace

bool isChoice(const Unit& unit)
{
    return !unit.mustRun && (unit.commitCost > 0 || unit.minMw > 0 || unit.inertiaMws > 0);
}

Formulation::Formulation(const Market& market, const Restrictions& restrictions) : m_market(market)
{
    addColumns(restrictions);
    const Case& stated = market.stated;
    QHash<QString, OwnOffers> byUnit;
    for (std::size_t offer = 0; offer < stated.responses.size(); ++offer)
        byUnit[stated.responses[offer].unit].responses.push_back(offer);
    for (std::size_t offer = 0; offer < stated.reserves.size(); ++offer)
        byUnit[stated.reserves[offer].unit].reserves.push_back(offer);
    for (std::size_t unit = 0; unit < m_units.size(); ++unit) {
        addUnitRows(unit, byUnit[stated.units[unit].name], restrictions.mandatedShare);
        addRampRow(unit);
        addStorageRows(unit, byUnit[stated.units[unit].name]);
    }
    for (std::size_t unit = 0; unit < m_units.size() && restrictions.scalesBands; ++unit)
        scaleBands(unit);
    addBalanceAndRequirements();
    for (const Hazard& hazard : market.credible)
        addHazardRows(hazard);
}

void Formulation::addColumns(const Restrictions& restrictions)
{
    const std::vector<double>& fixed = restrictions.fixedCommitment;
    for (const Unit& unit : m_market.stated.units) {
        const double least = fixed.empty() ? (unit.mustRun ? 1 : 0) : fixed[m_units.size()];
        UnitColumns columns{{}, {}, m_program.addColumn(least, fixed.empty() ? 1 : least, unit.commitCost)};
        for (const auto& [mw, price] : unit.energy)
            columns.bands.push_back(m_program.addColumn(0, mw, price));
        for (const auto& [mw, price] : unit.charge)
            columns.chargeBands.push_back(m_program.addColumn(0, mw, -price));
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
    for (const int band : m_units[unit].chargeBands)
        terms.push_back({band, -coefficient});
    return terms;
}

void Formulation::addUnitRows(std::size_t index, const OwnOffers& own, double mandatedShare)
{
    const Case& stated = m_market.stated;
    const Unit& unit = stated.units[index];
    const int commitment = m_units[index].commitment;
    const auto limitToCommitment = [&](int column, double maxMw) {
        // A bound does the same as a row where the commitment is fixed, and is far quicker.
        if (const LinearProgram::Column range = m_program.column(commitment); range.least == range.most)
            m_program.setBounds(column, 0, range.most * maxMw);
        else
            m_program.addRow({{commitment, maxMw}, {column, -1}}, 0);
    };
    for (const Direction direction : {Direction::Raise, Direction::Lower}) {
        // Raise: capacity * Y - energy - reserves >= 0. Lower: energy - minimum * Y - reserves >= 0.
        Terms room = energyOf(index, -signOf(direction));
        room.push_back({commitment, direction == Direction::Raise ? unit.capacityMw() : -unit.leastMw()});
        Terms enabled;
        double offeredMw = 0;
        for (const std::size_t offer : own.responses) {
            const Response& response = stated.responses[offer];
            if (response.direction != direction)
                continue;
            limitToCommitment(m_responses[offer], response.maxMw);
            room.push_back({m_responses[offer], -1});
            enabled.push_back({m_responses[offer], 1});
            offeredMw += response.maxMw;
        }
        for (const std::size_t offer : own.reserves) {
            const Reserve& reserve = stated.reserves[offer];
            if (!needsRoom(reserve.service, direction))
                continue;
            limitToCommitment(m_reserves[offer], reserve.maxMw);
            room.push_back({m_reserves[offer], -1});
        }
        m_program.addRow(room, 0);
        if (mandatedShare > 0 && !enabled.empty()) {
            enabled.push_back({commitment, -std::min(mandatedMw(unit, mandatedShare), offeredMw)});
            m_program.addRow(enabled, 0);
        }
    }
}

/// A unit may start to its minimum output, or stop from it, within one interval. The limits give way to what it
/// has on offer or in store.
void Formulation::addRampRow(std::size_t index)
{
    const Unit& unit = m_market.stated.units[index];
    if (!unit.initialMw || (!unit.rampUpMwPerMin && !unit.rampDownMwPerMin))
        return;
    const double minutes = m_market.stated.system.intervalS / 60;
    Interval possible{unit.leastMw(), unit.capacityMw()};
    if (unit.storageMwh)
        possible = {std::max(possible.least, (unit.startingMwh() - *unit.storageMwh) * 60 / minutes /
                                                 (unit.efficiencyPct / 100)),
                    std::min(possible.most, unit.startingMwh() * 60 / minutes)};
    const bool mayStop = unit.minMw > 0 && *unit.initialMw <= unit.minMw + 1e-6;
    const double leastMw =
        unit.rampDownMwPerMin && !mayStop ? *unit.initialMw - *unit.rampDownMwPerMin * minutes : -unbounded;
    const double mostMw = unit.rampUpMwPerMin ? *unit.initialMw + *unit.rampUpMwPerMin * minutes : unbounded;
    if (leastMw > std::min(0.0, possible.least))
        m_program.addRow(energyOf(index, 1), std::min(leastMw, possible.most));
    if (mostMw < possible.most)
        m_program.addRow(energyOf(index, -1), -std::max(mostMw, possible.least));
}

/// The store must last through the interval, and then through a contingency to its horizon.
void Formulation::addStorageRows(std::size_t index, const OwnOffers& own)
{
    const Unit& unit = m_market.stated.units[index];
    if (!unit.storageMwh)
        return;
    const double intervalS = m_market.stated.system.intervalS;
    for (const Direction direction : {Direction::Raise, Direction::Lower}) {
        double horizonS = 0;
        for (const Hazard& hazard : m_market.credible)
            horizonS = hazard.stated.direction == direction ? std::max(horizonS, hazard.horizonS) : horizonS;
        Terms used = energyOf(index, -signOf(direction));
        for (const std::size_t offer : own.responses) {
            if (m_market.stated.responses[offer].direction == direction)
                used.push_back({m_responses[offer], -m_market.profiles[offer].area(horizonS) / intervalS});
        }
        const double roomMwh = direction == Direction::Raise
                                   ? unit.startingMwh()
                                   : (*unit.storageMwh - unit.startingMwh()) / (unit.efficiencyPct / 100);
        m_program.addRow(used, -roomMwh * 3600 / intervalS);
    }
}

void Formulation::scaleBands(std::size_t unit)
{
    const Terms bands = energyOf(unit, 1);
    for (const LinearProgram::Term& band :
         bands.size() > 1 && isChoice(m_market.stated.units[unit]) ? bands : Terms())
        m_program.addRow({{m_units[unit].commitment, m_program.column(band.column).most}, {band.column, -1}},
                         0);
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
        const UnitColumns& lost = m_units[*hazard.lostUnit];
        Terms size;
        for (const int band : hazard.stated.direction == Direction::Raise ? lost.bands : lost.chargeBands)
            size.push_back({band, 1});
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
    add(point, rowOf(m_market, point));
}

void Formulation::add(const TimePoint& point, const FrequencyRow& row)
{
    const HazardColumns& columns = m_hazards[point.hazard];
    const double lengthS = point.span.lengthS();
    Terms terms{{columns.inertia, lengthS * row.mwPerMws},
                {columns.size, -point.sign() * lengthS},
                {columns.frequencySlack,
                 m_market.perHertz() * std::max(columns.mostInertiaMws, 1.0) * lengthS / point.weightS()}};
    for (std::size_t index = 0; const std::size_t response : m_market.credible[point.hazard].responses)
        terms.push_back({m_responses[response], point.sign() * lengthS * row.shares[index++]});
    m_pointRows.push_back(m_program.addRow(terms, -lengthS * row.constantMw));
    m_points.push_back(point);
}

void Formulation::removeTimePoints()
{
    if (!m_pointRows.empty())
        m_program.removeRowsFrom(m_pointRows.front());
    m_pointRows.clear();
    m_points.clear();
}

void Formulation::limitInertia(std::size_t hazard, Interval inertiaMws)
{
    m_program.setBounds(m_hazards[hazard].inertia, std::max(0.0, inertiaMws.least),
                        std::min(inertiaMws.most, unbounded));
}

void Formulation::setRelief(std::size_t index, double reliefMws)
{
    TimePoint& point = m_points[index];
    point.reliefMws = reliefMws;
    m_program.setRowLeast(m_pointRows[index], -point.span.lengthS() * point.constantMws() / point.weightS());
}

void Formulation::allowSlack(bool allowed)
{
    for (int index = 0; index < m_program.columns(); ++index)
        m_program.setColumn(index, m_program.column(index).most, allowed ? 0 : m_program.column(index).cost);
    for (const auto& [column, penalty] : allowed ? m_slacks : Terms())
        m_program.setColumn(column, unbounded, penalty);
}

std::optional<Solution> Formulation::solveIfFeasible()
{
    return m_program.solve() ? std::optional(read()) : std::nullopt;
}

WholeSolution Formulation::solveWhole(const std::vector<std::vector<double>>& excluded,
                                      const SearchLimits& limits, Job& job)
{
    std::vector<int> switches;
    std::vector<std::vector<bool>> patterns(excluded.size());
    for (std::size_t unit = 0; unit < m_units.size(); ++unit) {
        if (!isChoice(m_market.stated.units[unit]))
            continue;
        switches.push_back(m_units[unit].commitment);
        for (std::size_t index = 0; index < excluded.size(); ++index)
            patterns[index].push_back(excluded[index][unit] > 0);
    }
    const Searched searched = branchAndBound(m_program, switches, patterns, limits, job);
    if (searched.values.empty())
        return {std::nullopt, searched.bound};
    Dispatch dispatch =
        dispatchFrom([&](int column) { return searched.values[static_cast<std::size_t>(column)]; });
    for (std::size_t unit = 0; unit < m_units.size(); ++unit)
        dispatch.commitment[unit] =
            isChoice(m_market.stated.units[unit]) ? std::round(dispatch.commitment[unit]) : 1;
    return {std::move(dispatch), searched.bound};
}

Solution Formulation::solve()
{
    if (m_program.solve())
        return read();
    allowSlack(true);
    if (!m_program.solve())
        throw solverFailure();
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

Dispatch Formulation::dispatchFrom(const std::function<double(int)>& value) const
{
    Dispatch dispatch;
    for (std::size_t unit = 0; unit < m_units.size(); ++unit) {
        double energyMw = 0;
        for (const auto& [band, sign] : energyOf(unit, 1))
            energyMw += sign * value(band);
        dispatch.energyMw.push_back(clean(energyMw));
        dispatch.commitment.push_back(std::min(1.0, clean(value(m_units[unit].commitment))));
    }
    for (const int column : m_responses)
        dispatch.responseMw.push_back(clean(value(column)));
    for (const int column : m_reserves)
        dispatch.reserveMw.push_back(clean(value(column)));
    return dispatch;
}

Solution Formulation::read() const
{
    Solution solution{.dispatch = dispatchFrom([this](int column) { return m_program.value(column); }),
                      .costPerH = m_program.objective(),
                      .energyPrice = clean(m_program.dual(m_balanceRow)),
                      .timePoints = m_points};
    for (std::size_t index = 0; TimePoint & point : solution.timePoints)
        point.shadowPrice =
            clean(m_program.dual(m_pointRows[index++])) * point.span.lengthS() / point.weightS();
    for (const HazardColumns& columns : m_hazards)
        solution.ratePrices.push_back(columns.rateRow ? clean(m_program.dual(*columns.rateRow)) : 0);
    for (const int row : m_requirementRows)
        solution.requirementPrices.push_back(clean(m_program.dual(row)));
    return solution;
}

} // namespace fcas::market
