#include "core/studies/fleet/field/FieldMoments.h"

#include <Eigen/Core>

namespace fcas::fleet {
namespace {

using Eigen::ArrayXd;

/// The weight of each of a site's polls in its energy.
std::vector<double> pollWeights(const FieldModel& model, const Phase& phase)
{
    const Quadrature& rule = model.yardstick.sums.front();
    std::vector<double> weights(static_cast<std::size_t>(rule.lastPoll()) + 2);
    for (auto stamp = static_cast<std::size_t>(rule.firstPoll); const double weight : rule.weightsS) {
        weights[stamp] += phase.seesEvent ? (1 - phase.blend) * weight : 0;
        weights[++stamp] += phase.seesEvent ? phase.blend * weight : 0;
    }
    return weights;
}

struct SumMoments {
    ArrayXd mean;
    ArrayXd meanSquare;
};

/// The moments over losses of S, the weighted sum of what is filed, for several series of readings at once.
/// With X the reading last filed, it carries the means of X, X^2, S, SX and S^2 from poll to poll.
template <class Readings>
SumMoments sumMoments(const FieldModel& model, const std::vector<double>& weights, const Readings& readingsAt,
                      const Job& job)
{
    const ArrayXd zero = ArrayXd::Zero(readingsAt(0).size());
    ArrayXd x = zero;
    ArrayXd xx = zero;
    ArrayXd sx = zero;
    SumMoments sum{zero, zero};
    for (std::size_t poll = 0; poll < weights.size(); ++poll) {
        job.checkpoint();
        const auto reading = readingsAt(poll);
        const double weight = weights[poll];
        if (model.conditions.loss == 0) {
            sum.mean += weight * reading;
            continue;
        }
        const double arrives = poll > 0 ? 1 - model.conditions.loss : 1;
        const double held = (1 - arrives) * model.heldShare();
        x = arrives * reading + held * x;
        xx = arrives * reading.square() + held * xx;
        sx = arrives * reading * sum.mean + held * sx + weight * xx;
        sum.meanSquare += weight * (2 * sx - weight * xx);
        sum.mean += weight * x;
    }
    if (model.conditions.loss == 0)
        sum.meanSquare = sum.mean.square();
    return sum;
}

/// The same for a random walk W from zero, whose mean is zero. It also carries the mean of SW.
double driftVariance(const FieldModel& model, const std::vector<double>& weights)
{
    const double arrives = 1 - model.conditions.loss;
    const double held = model.conditions.loss * model.heldShare();
    double xx = 0;
    double sx = 0;
    double sw = 0;
    double variance = 0;
    for (std::size_t poll = 1; poll < weights.size(); ++poll) {
        xx = arrives * static_cast<double>(poll) * model.driftPerPollMw2() + held * xx;
        sx = arrives * sw + held * sx + weights[poll] * xx;
        variance += weights[poll] * (2 * sx - weights[poll] * xx);
        sw += weights[poll] * xx;
    }
    return variance;
}

/// Averages values by total shift over the shifts that are shared, or over those that are not.
ArrayXd meanOverShifts(const FieldModel& model, const ArrayXd& byShift, bool shared)
{
    std::vector<double> values(byShift.begin(), byShift.end());
    if (model.conditions.shares(Shared::Clock) == shared)
        values = model.clock.meanOver(values);
    if (model.conditions.shares(Shared::Delay) == shared)
        values = model.delay.meanOver(values);
    return ArrayXd::Map(values.data(), std::ssize(values));
}

} // namespace

EnergyMoments energyMoments(const FieldModel& model, const Job& job)
{
    const Conditions& conditions = model.conditions;
    const auto shifts = static_cast<Eigen::Index>(model.clock.width() + model.delay.width() + 1);
    const auto overOwn = [&](const ArrayXd& values) { return meanOverShifts(model, values, false); };
    const auto overShared = [&](const ArrayXd& values) { return meanOverShifts(model, values, true)[0]; };
    // A uniform draw within plus or minus E has variance E^2 / 3.
    const double gainSquare = 1 + conditions.gainError * conditions.gainError / 3;
    const double offsetVariance = std::pow(conditions.offsetError * model.ratingMw, 2) / 3;
    const double chance = 1 / static_cast<double>(model.phases.size());

    // A site's mean energy for each value of the shared shifts, and the mean of its square given the phase too.
    ArrayXd means = overOwn(ArrayXd::Zero(shifts));
    double squareGivenPhase = 0;
    double meanSquare = 0;
    for (const Phase& phase : model.phases) {
        const std::vector<double> weights = pollWeights(model, phase);
        const double* first = model.readingsMw.data() + phase.place + model.clock.least() + model.delay.least();
        const SumMoments response = sumMoments(
            model, weights,
            [&](std::size_t poll) {
                return ArrayXd::Map(first + poll * static_cast<std::size_t>(model.stride), shifts);
            },
            job);
        const ArrayXd given = overOwn(response.mean);
        means += chance * given;
        squareGivenPhase += chance * overShared(given.square());
        meanSquare +=
            chance * (gainSquare * overShared(overOwn(response.meanSquare)) + driftVariance(model, weights));
        // One series would do, but GCC 12 then warns of vector code that is never reached.
        if (offsetVariance > 0)
            meanSquare +=
                chance * offsetVariance *
                sumMoments(model, weights, [](std::size_t) { return ArrayXd::Ones(2); }, job).meanSquare[0];
    }
    const double mean = overShared(means);
    const double sharedSquare =
        (conditions.shares(Shared::Gain) ? gainSquare : 1) *
        (conditions.shares(Shared::Phase) ? squareGivenPhase : overShared(means.square()));
    const auto beyondRounding = [&](double variance) { return variance > 1e-13 * meanSquare ? variance : 0; };
    return {mean - 1, beyondRounding(sharedSquare - mean * mean), beyondRounding(meanSquare - sharedSquare)};
}

} // namespace fcas::fleet
