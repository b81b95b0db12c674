#pragma once

#include "core/studies/market/LinearProgram.h"
#include "core/studies/market/optimum/BranchAndBound.h"
#include "core/studies/market/optimum/FrequencyRow.h"

namespace fcas::market {

struct Restrictions {
    /// If not empty, every unit's commitment.
    std::vector<double> fixedCommitment;
    /// The share of its capacity that a committed unit must enable, as far as its own offers go.
    double mandatedShare = 0;
    /// A partly committed unit has only that share of each band. The paper lets it fill its cheapest first,
    /// which leaves the linear cost well below that of any whole commitment.
    bool scalesBands = false;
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

struct WholeSolution {
    /// The best that was found below the cut-off.
    std::optional<Dispatch> dispatch;
    /// No whole commitment that was allowed costs less.
    double boundPerH = 0;
};

/// Whether a unit's commitment is a real choice. Any other might as well be on.
bool isChoice(const Unit& unit);

/// The market's linear program.
class Formulation {
public:
    Formulation(const Market& market, const Restrictions& restrictions);

    void add(const TimePoint& point);
    /// With a row other than the one that the point describes.
    void add(const TimePoint& point, const FrequencyRow& row);
    /// The next solve is quickest if they are added again in the same order.
    void removeTimePoints();
    void limitInertia(std::size_t hazard, Interval inertiaMws);
    /// Time points are counted in the order in which they were added.
    void setRelief(std::size_t point, double reliefMws);
    void stopWith(const Job& job) { m_program.stopWith(job); }
    Solution solve();
    std::optional<Solution> solveIfFeasible();
    /// With each unit on or off, in any way but those in `excluded`. The solution has no prices.
    WholeSolution solveWhole(const std::vector<std::vector<double>>& excluded, const SearchLimits& limits,
                             Job& job);

private:
    using Terms = LinearProgram::Terms;

    struct UnitColumns {
        std::vector<int> bands;
        std::vector<int> chargeBands;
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

    /// A unit's places among the case's responses and reserves.
    struct OwnOffers {
        std::vector<std::size_t> responses;
        std::vector<std::size_t> reserves;
    };

    int addSlack(double penalty);
    Terms energyOf(std::size_t unit, double coefficient) const;
    void addColumns(const Restrictions& restrictions);
    void addUnitRows(std::size_t unit, const OwnOffers& own, double mandatedShare);
    void addRampRow(std::size_t index);
    void addStorageRows(std::size_t index, const OwnOffers& own);
    void scaleBands(std::size_t unit);
    void addHazardRows(const Hazard& hazard);
    void addBalanceAndRequirements();
    void allowSlack(bool allowed);
    Dispatch dispatchFrom(const std::function<double(int)>& value) const;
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
