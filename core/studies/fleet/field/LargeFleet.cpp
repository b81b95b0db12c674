#include "core/studies/fleet/field/LargeFleet.h"

#include "core/studies/fleet/field/FieldDraws.h"

namespace fcas::fleet {
namespace {

/// The table averaged over the shifts that are not shared.
std::vector<double> smoothedTable(const FieldModel& model, const SharedDraw& shared)
{
    const std::vector<double> byClock =
        shared.clock ? model.readingsMw : model.clock.meanOver(model.readingsMw);
    return shared.delay ? byClock : model.delay.meanOver(byClock);
}

void allowForLoss(const FieldModel& model, std::vector<double>& pollsMw)
{
    const double loss = model.conditions.loss;
    for (std::size_t poll = 1; loss > 0 && poll < pollsMw.size(); ++poll)
        pollsMw[poll] = (1 - loss) * pollsMw[poll] + loss * model.heldShare() * pollsMw[poll - 1];
}

std::vector<double> readingsGiven(const FieldModel& model, const std::vector<double>& smoothed,
                                  const SharedDraw& shared)
{
    const std::span phases = shared.phase
                                 ? std::span(model.phases).subspan(static_cast<std::size_t>(*shared.phase), 1)
                                 : std::span(model.phases);
    const int shift = shared.clock.value_or(model.clock.least()) + shared.delay.value_or(model.delay.least());
    // The parts of each poll that go to its own stamp, and to the one before.
    std::vector<double> ownMw(model.stamps() + 1);
    std::vector<double> forwardMw(ownMw.size());
    for (const Phase& phase : phases) {
        const double weight =
            phase.seesEvent ? shared.gain.value_or(1) / static_cast<double>(phases.size()) : 0;
        const double* reading = smoothed.data() + phase.place + shift;
        for (std::size_t poll = 0; poll < ownMw.size(); ++poll) {
            const double mw = weight * reading[poll * static_cast<std::size_t>(model.stride)];
            ownMw[poll] += (1 - phase.blend) * mw;
            forwardMw[poll] += phase.blend * mw;
        }
    }
    allowForLoss(model, ownMw);
    allowForLoss(model, forwardMw);
    ownMw.pop_back();
    std::transform(ownMw.begin(), ownMw.end(), forwardMw.begin() + 1, ownMw.begin(), std::plus());
    return ownMw;
}

SharedDraw sharedIn(const FieldModel& model, std::uint64_t seed, std::size_t trial)
{
    return SharedDraw::of(model, TrialSeeds::of(seed, model.intervalS, 0, trial).shared);
}

} // namespace

SharedReadings::SharedReadings(const FieldModel& model, std::uint64_t seed)
    : m_model(model), m_seed(seed), m_smoothed(smoothedTable(model, sharedIn(model, seed, 0)))
{
}

std::vector<double> SharedReadings::inTrial(std::size_t trial) const
{
    return readingsGiven(m_model, m_smoothed, sharedIn(m_model, m_seed, trial));
}

std::vector<double> expectedReadingsMw(const FieldModel& model)
{
    return readingsGiven(model, smoothedTable(model, {}), {});
}

TrialErrors floorErrors(const FieldModel& model, std::uint64_t seed, std::size_t trials, const Job& job)
{
    const SharedReadings readings(model, seed);
    TrialErrors errors(model.conditions.sharesAny() ? trials : 1, model.yardstick.credits());
    for (std::size_t trial = 0; trial < errors.energy.size(); ++trial) {
        job.checkpoint();
        errors.set(trial, model.yardstick.errorsOf(readings.inTrial(trial)));
    }
    return errors;
}

} // namespace fcas::fleet
