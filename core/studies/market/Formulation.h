#pragma once

#include "core/studies/market/LinearProgram.h"
#include "core/studies/market/Market.h"

namespace fcas::market {

/// One frequency constraint: equation 12 of Wallace and George, over a span of time after one contingency.
struct TimePoint {
    /// A position in Market::credible.
    std::size_t hazard = 0;
    /// It starts at zero, unless frequency was back at its starting value in between.
    TimeSpan span;
    double marginHz = 0;
    /// Equation 7, the bound on the far side of the starting frequency.
    bool isOpposite = false;
    bool isAdded = false;
    /// The area of load relief that the program takes as given.
    double reliefMws = 0;
    /// $/h for each MWs.
    double shadowPrice = 0;

    double sign() const { return isOpposite ? -1 : 1; }
};

struct Restrictions {
    /// If not empty, every unit's commitment.
    std::vector<double> fixedCommitment;
    /// The share of its capacity that a committed unit must enable, as far as its own offers go.
    double mandatedShare = 0;
};

/// How far the least bad dispatch of an infeasible case falls short.
struct Shortfalls {
    /// Negative if the units that must run give too much.
    double energyMw = 0;
    std::vector<double> requirementMw;
    /// For each credible contingency, the MW beyond what its rate limit allows.
    std::vector<double> rateMw;
};

struct Solution {
    Dispatch dispatch;
    double costPerH = 0;
    double energyPrice = 0;
    std::vector<TimePoint> timePoints;
    /// $/h for each MW: one for each credible contingency, and one for each requirement.
    std::vector<double> ratePrices;
    std::vector<double> requirementPrices;
    /// Set if the case is infeasible. The dispatch is then the least bad one, and the prices mean nothing.
    std::optional<Shortfalls> shortfalls;
};

/// The market's linear program.
class Formulation {
public:
    Formulation(const Market& market, const Restrictions& restrictions);

    void add(const TimePoint& point);
    /// Time points are counted in the order in which they were added.
    void setRelief(std::size_t point, double reliefMws);
    Solution solve();

private:
    using Terms = LinearProgram::Terms;

    struct UnitColumns {
        std::vector<int> bands;
        int commitment = 0;
    };
    struct HazardColumns {
        int inertia = 0;
        int size = 0;
        int frequencySlack = 0;
        int rateSlack = 0;
        std::optional<int> rateRow;
        double mostInertiaMws = 0;
    };

    int addSlack(double penalty);
    Terms energyOf(std::size_t unit, double coefficient) const;
    void addColumns(const Restrictions& restrictions);
    void addUnitRows(std::size_t unit, double mandatedShare);
    void addHazardRows(const Hazard& hazard);
    void addBalanceAndRequirements();
    void allowSlack(bool allowed);
    Solution read() const;

    const Market& m_market;
    LinearProgram m_program;
    std::vector<UnitColumns> m_units;
    std::vector<int> m_responses;
    std::vector<int> m_reserves;
    std::vector<HazardColumns> m_hazards;
    /// Each with its weight in finding the least bad dispatch. They are held at zero while the case is
    /// feasible.
    std::vector<LinearProgram::Term> m_slacks;
    int m_energyShort = 0;
    int m_energyOver = 0;
    int m_balanceRow = 0;
    std::vector<int> m_requirementRows;
    std::vector<int> m_requirementSlacks;
    std::vector<TimePoint> m_points;
    std::vector<int> m_pointRows;
};

} // namespace fcas::market
