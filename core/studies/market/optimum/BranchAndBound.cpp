#include "core/studies/market/optimum/BranchAndBound.h"

#include <CbcEventHandler.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcModel.hpp>
#include <OsiClpSolverInterface.hpp>

#include <cmath>

namespace fcas::market {
namespace {

/// Stops Cbc between nodes, since an exception must not pass through it.
class Watch : public CbcEventHandler {
public:
    Watch(const TimeLimit& time, Job& job) : m_time(&time), m_job(&job) {}

    using CbcEventHandler::event;
    CbcAction event(CbcEvent happened) override
    {
        if (happened != node)
            return noAction;
        m_job->setProgress(std::min(1.0, m_time->shareUsed()));
        return m_job->isCancelled() || m_time->isUp() ? stop : noAction;
    }
    CbcEventHandler* clone() const override { return new Watch(*this); }

private:
    const TimeLimit* m_time;
    Job* m_job;
};

/// At least one switch must differ from the pattern.
void exclude(OsiSolverInterface& solver, const std::vector<int>& switches, const std::vector<bool>& pattern)
{
    std::vector<double> coefficients;
    for (const bool isOn : pattern)
        coefficients.push_back(isOn ? -1 : 1);
    solver.addRow(static_cast<int>(switches.size()), switches.data(), coefficients.data(),
                  1 - static_cast<double>(std::ranges::count(pattern, true)), solver.getInfinity());
}

} // namespace

Searched branchAndBound(LinearProgram& program, const std::vector<int>& switches,
                        const std::vector<std::vector<bool>>& excluded, const SearchLimits& limits, Job& job)
{
    OsiClpSolverInterface solver(new ClpSimplex(program.model()), true);
    solver.messageHandler()->setLogLevel(0);
    solver.setDblParam(OsiPrimalTolerance, 1e-7);
    // Clp would otherwise take over the process's handler for Ctrl+C.
    ClpSolve options;
    options.setSpecialOption(2, 1);
    solver.setSolveOptions(options);
    for (const int column : switches)
        solver.setInteger(column);
    for (const std::vector<bool>& pattern : excluded)
        exclude(solver, switches, pattern);
    solver.resolve();
    job.checkpoint();
    if (solver.isProvenPrimalInfeasible())
        return {{}, std::numeric_limits<double>::infinity()};
    if (!solver.isProvenOptimal())
        return {{}, -std::numeric_limits<double>::infinity()};
    if (solver.getObjValue() >= limits.cutOff)
        return {{}, solver.getObjValue()};

    // No cutting planes: one period's commitment does not need them, and they can cut off the optimum.
    CbcModel model(solver);
    model.setLogLevel(0);
    CbcHeuristicDiveCoefficient dive(model);
    model.addHeuristic(&dive);
    const Watch watch(limits.time, job);
    model.passInEventHandler(&watch);
    model.setAllowableGap(limits.gap);
    model.setMaximumNodes(limits.mostNodes);
    if (std::isfinite(limits.cutOff))
        model.setCutoff(limits.cutOff);
    model.branchAndBound();
    job.checkpoint();

    const double* best = model.bestSolution();
    if (best == nullptr && model.status() == 0)
        return {{}, limits.cutOff};
    // Cbc gives its best possible objective as 1e50 or more when it has none.
    const double possible = model.getBestPossibleObjValue();
    const double bound = std::min(
        limits.cutOff, std::max(solver.getObjValue(), possible < 1e49 ? possible : solver.getObjValue()));
    return {best != nullptr ? std::vector(best, best + model.getNumCols()) : std::vector<double>(), bound};
}

} // namespace fcas::market
