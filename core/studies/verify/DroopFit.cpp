#include "core/studies/verify/DroopFit.h"

#include "core/stats/Distribution.h"

#include <unsupported/Eigen/NonLinearOptimization>

#include <cmath>

namespace fcas::verify {
namespace {

constexpr double longestDelayS = 10;

/// Deviations and responses, both counted as positive in the event's direction.
struct Observations {
    Trace deviationHz;
    std::vector<double> timesS;
    Eigen::VectorXd responseMw;

    double deviationAt(double timeS) const
    {
        const double hz = deviationHz.at(std::clamp(timeS, deviationHz.span().fromS, deviationHz.span().toS));
        return std::isnan(hz) ? 0 : hz;
    }
    double slopeAt(double timeS, double reachS) const
    {
        return (deviationAt(timeS + reachS) - deviationAt(timeS - reachS)) / (2 * reachS);
    }
};

Observations observe(const Assessment& assessment)
{
    constexpr std::size_t mostPoints = 1200;
    const Recording& recording = *assessment.recording;
    const double sign = signOf(assessment.direction);
    const TimeSpan span = fittedSpan(assessment);
    Observations seen;
    seen.deviationHz =
        recording.frequency().slice({span.fromS - longestDelayS, span.toS}).mapped([&](double, double hz) {
            return sign * (recording.band.nominalHz - hz);
        });

    std::vector<double> responses;
    const IndexRange range = assessment.basic.within(span);
    for (std::size_t index = range.first; index < range.last; index += range.size() / mostPoints + 1) {
        const double timeS = assessment.basic.timesS()[index];
        // Beyond the band on the other side, the plant is answering another event.
        if (!std::isnan(assessment.basic.values()[index]) &&
            seen.deviationHz.at(timeS) > -recording.band.halfWidthHz) {
            seen.timesS.push_back(timeS);
            responses.push_back(sign * assessment.basic.values()[index]);
        }
    }
    seen.responseMw = Eigen::VectorXd::Map(responses.data(), std::ssize(responses));
    return seen;
}

/// The least-squares problem, in the form that Eigen's Levenberg-Marquardt solver takes. The unknowns are the
/// gain and the delay, then the deadband and the limit where those are free.
struct Problem {
    const Observations& seen;
    DroopFit start;

    Eigen::Index values() const { return seen.responseMw.size(); }

    Eigen::VectorXd pack() const
    {
        std::vector unknowns{start.gainMwPerHz, start.delayS};
        if (!start.deadbandAssumed)
            unknowns.push_back(start.deadbandHz);
        if (start.limitMw)
            unknowns.push_back(*start.limitMw);
        return Eigen::VectorXd::Map(unknowns.data(), std::ssize(unknowns));
    }

    DroopFit unpack(const Eigen::VectorXd& unknowns) const
    {
        DroopFit fit = start;
        fit.gainMwPerHz = unknowns[0];
        fit.delayS = unknowns[1];
        fit.deadbandHz = start.deadbandAssumed ? start.deadbandHz : unknowns[2];
        fit.limitMw = start.limitMw ? std::optional(unknowns[unknowns.size() - 1]) : std::nullopt;
        return fit;
    }

    int operator()(const Eigen::VectorXd& unknowns, Eigen::VectorXd& residuals) const
    {
        const DroopFit fit = unpack(unknowns);
        for (Eigen::Index row = 0; const double timeS : seen.timesS) {
            residuals[row] = fit.responseMw(seen.deviationAt(timeS - fit.delayS)) - seen.responseMw[row];
            ++row;
        }
        return 0;
    }

    int df(const Eigen::VectorXd& unknowns, Eigen::MatrixXd& jacobian) const
    {
        const DroopFit fit = unpack(unknowns);
        jacobian.setZero();
        for (Eigen::Index row = 0; const double timeS : seen.timesS) {
            const double beyondHz = seen.deviationAt(timeS - fit.delayS) - fit.deadbandHz;
            if (fit.limitMw && fit.gainMwPerHz * beyondHz >= *fit.limitMw) {
                jacobian(row, jacobian.cols() - 1) = 1;
            } else if (beyondHz > 0) {
                jacobian(row, 0) = beyondHz;
                jacobian(row, 1) = -fit.gainMwPerHz * seen.slopeAt(timeS - fit.delayS, 0.05);
                if (!fit.deadbandAssumed)
                    jacobian(row, 2) = -fit.gainMwPerHz;
            }
            ++row;
        }
        return 0;
    }
};

DroopFit refine(const Observations& seen, const DroopFit& start)
{
    Problem problem{seen, start};
    Eigen::VectorXd unknowns = problem.pack();
    Eigen::LevenbergMarquardt<Problem> solver(problem);
    solver.parameters.maxfev = 40;
    solver.minimize(unknowns);
    Eigen::VectorXd residuals(problem.values());
    problem(unknowns, residuals);
    DroopFit fit = problem.unpack(unknowns);
    fit.explained =
        1 - residuals.squaredNorm() / (seen.responseMw.array() - seen.responseMw.mean()).square().sum();
    return fit;
}

/// The slopes of frequency at the samples where the controller is between its deadband and its limit.
Distribution proportionalSlopes(const Observations& seen, const DroopFit& fit)
{
    std::vector<double> slopes;
    for (const double timeS : seen.timesS) {
        const double mw = fit.responseMw(seen.deviationAt(timeS - fit.delayS));
        if (mw > 0 && mw < fit.limitMw.value_or(mw + 1))
            slopes.push_back(seen.slopeAt(timeS - std::max(fit.delayS, 0.0), 0.25));
    }
    return Distribution(std::move(slopes));
}

} // namespace

double DroopFit::responseMw(double deviationHz) const
{
    const double mw = gainMwPerHz * std::max(0.0, deviationHz - deadbandHz);
    return std::min(mw, limitMw.value_or(mw));
}

TimeSpan fittedSpan(const Assessment& assessment)
{
    return {assessment.eventTimeS - 5, assessment.disturbanceS + 60};
}

std::optional<DroopFit> fitDroop(const Assessment& assessment)
{
    const Observations seen = observe(assessment);
    if (seen.timesS.size() < 12)
        return std::nullopt;
    const double bandHz = assessment.recording->band.halfWidthHz;
    const double topMw = Distribution({seen.responseMw.begin(), seen.responseMw.end()}).quantile(0.97);
    double deepestHz = bandHz + 0.01;
    for (const double timeS : seen.timesS)
        deepestHz = std::max(deepestHz, seen.deviationAt(timeS));
    if (topMw <= 0)
        return std::nullopt;

    // The problem has corners, so it is started from several places. A limit is kept only if it clearly helps.
    DroopFit best;
    for (const double reach : {1.0, 0.7, 0.25}) {
        for (const double delayS : {0.1, 1.5}) {
            const DroopFit fit = refine(seen, {bandHz, topMw / (reach * (deepestHz - bandHz)), delayS,
                                               reach < 1 ? std::optional(topMw) : std::nullopt});
            const double handicap = fit.limitMw && !best.limitMw ? 1.03 : 1;
            // Without this, a response that flattens out could be read as one that foresees where frequency
            // will stop.
            const bool foresees = !fit.limitMw && fit.delayS < -0.1;
            if (!foresees && handicap * (1 - fit.explained) + 1e-9 < 1 - best.explained)
                best = fit;
        }
    }
    const Distribution slopes = proportionalSlopes(seen, best);
    if (slopes.size() < 5 || best.limitMw.value_or(topMw) < 0.02 * best.gainMwPerHz)
        return std::nullopt;
    if (slopes.quantile(0.85) - slopes.quantile(0.15) < 0.25 * std::abs(slopes.quantile(0.5))) {
        // Slide along the ridge of equally good fits to the band, or as near as a delay of zero allows.
        const double slope = slopes.quantile(0.5);
        const double deadbandHz = std::min(bandHz, best.deadbandHz + slope * best.delayS);
        best.delayS += (best.deadbandHz - deadbandHz) / slope;
        best.deadbandHz = deadbandHz;
        best.deadbandAssumed = true;
        best = refine(seen, best);
    }
    best.peakMw = best.responseMw(deepestHz);
    const bool isSound = best.explained >= 0.8 && best.peakMw > 0 && best.delayS < longestDelayS &&
                         best.delayS > -0.25 && best.deadbandHz > -0.02;
    return isSound ? std::optional(best) : std::nullopt;
}

} // namespace fcas::verify
