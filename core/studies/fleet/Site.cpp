#include "core/studies/fleet/Site.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/ResponseShapes.h"
#include "core/study/EventViews.h"
#include "core/study/Response.h"

#include <cmath>

namespace fcas::fleet {
namespace {

constexpr double usualDelayS = 0.24;
constexpr double usualRatingMw = 0.005;

Response pickResponse(const Recording& recording, const FleetSettings& settings)
{
    if (settings.response == Response::Profile && settings.profile.empty())
        throw UsageError(Tr::tr("The response is to follow a profile, but none is given."), "profile");
    return settings.response.value_or(!settings.profile.empty()                        ? Response::Profile
                                      : recording.powerMw && recording.powerMw->chosen ? Response::Recorded
                                                                                       : Response::Droop);
}

bool hasController(Response response)
{
    return response == Response::Droop || response == Response::Switching;
}

} // namespace

Site::Site(RecordingPtr recording, const FleetSettings& settings, double serviceS)
    : m_recording(std::move(recording)), m_eventNumber(settings.event.value_or(m_recording->eventNumberAt(
                                             settings.disturbanceS ? settings.disturbanceS : settings.startS))),
      m_event(eventFrom(*m_recording, m_eventNumber, settings.disturbanceS)),
      m_response(pickResponse(*m_recording, settings)), m_triggerHz(settings.triggerHz),
      m_ratingMw(settings.ratingMw.value_or(usualRatingMw)),
      m_delayS(settings.delayS.value_or(hasController(m_response) ? usualDelayS : 0)),
      m_sign(signOf(event().direction)), m_droopLine(settings.droopLine), m_raiseGain(settings.raiseGain),
      m_lowerGain(settings.lowerGain), m_profile(settings.profile)
{
    requireIntervalFits(std::ranges::max(settings.intervalsS), settings.lengthS);
    if (m_response == Response::Droop)
        m_droop =
            checkedDroop(settings.deadbandHz.value_or(m_recording->band.halfWidthHz), settings.fullResponseHz);

    const double startS = settings.startS.value_or(event().startS);
    m_window = {startS, startS + settings.lengthS};
    m_recording->requireReadings(source(), m_window, Tr::tr("the window"),
                                 startS < source().span().toS ? "length" : "start");

    const bool isRecorded = m_response == Response::Recorded;
    layGrid(settings, serviceS,
            isRecorded ? shortBaselineMw(*m_recording, source(), event().startS, m_warnings)
                       : m_recording->band.nominalHz);
    if (m_response == Response::Switching && settings.latching)
        m_latchedS = triggerTimeS();
    if (hasController(m_response) && (settings.lagS > 0 || settings.rampTimeS > 0))
        m_slowedMw = slowed(
            [this](double timeS) { return demandMw(timeS); }, m_grid.span(),
            {settings.lagS, settings.rampTimeS > 0 ? m_ratingMw / settings.rampTimeS : Slowness().rampMwPerS});
    measureReference(settings.reference);
    if (isRecorded && !settings.ratingMw)
        m_ratingMw = m_referencePeakMw;
}

const Trace& Site::source() const
{
    return m_response == Response::Recorded ? m_recording->power() : m_recording->frequency();
}

void Site::layGrid(const FleetSettings& settings, double serviceS, double origin)
{
    // Room for the delay and a poll before the window, and after it for the latest relative window.
    const double longestIntervalS = std::ranges::max(settings.intervalsS);
    const double shiftS = settings.clockErrorS + settings.delaySpreadS;
    const double averagedS = settings.meter == MeterKind::Average ? longestIntervalS : 0;
    const double overhangS = serviceS > 0 ? std::max(0.0, event().startS - m_window.fromS) + serviceS : 0;
    // A slow site is still catching up with what the event demanded before the window.
    const double memoryS =
        std::clamp(m_window.fromS - event().startS, 0.0, 10 * settings.lagS + 2 * settings.rampTimeS);
    const double stepsBefore =
        std::ceil((m_delayS + 0.05 + longestIntervalS + shiftS + averagedS + memoryS) / gridStepS) + 1;
    const double stepsAfter =
        std::ceil((2 * (m_window.lengthS() + longestIntervalS) + shiftS + overhangS) / gridStepS) + 1;
    std::vector<double> times = evenTimes(m_window.fromS - stepsBefore * gridStepS, gridStepS,
                                          static_cast<std::size_t>(stepsBefore + stepsAfter) + 1);

    // A recording that begins inside the band is taken to have been at rest before it began.
    const Trace& recorded = source();
    const bool beginsAtRest = !m_recording->band.isOutside(m_recording->frequency().values().front());
    std::vector<double> values;
    values.reserve(times.size());
    for (const double timeS : times)
        values.push_back(recorded.at(beginsAtRest ? std::max(timeS, recorded.span().fromS) : timeS) - origin);
    m_grid = Trace(std::move(times), std::move(values));
}

/// When frequency first reaches the trigger in this event, on the straight line between samples.
std::optional<double> Site::triggerTimeS() const
{
    const Trace& frequency = m_recording->frequency();
    const auto beyondTriggerHz = [&](std::size_t index) {
        return m_sign * (m_recording->band.nominalHz - frequency.values()[index]) - m_triggerHz;
    };
    const IndexRange range = frequency.around({std::min(m_window.fromS, event().startS), m_grid.span().toS});
    for (std::size_t index = range.first; index < range.last; ++index) {
        if (m_sign * switchingDemand(frequency.values()[index] - m_recording->band.nominalHz, m_triggerHz) <= 0)
            continue;
        const double timeS = frequency.timesS()[index];
        if (index == 0 || !(beyondTriggerHz(index - 1) < 0))
            return timeS;
        return std::lerp(timeS, frequency.timesS()[index - 1],
                         beyondTriggerHz(index) / (beyondTriggerHz(index) - beyondTriggerHz(index - 1)));
    }
    return std::nullopt;
}

double Site::targetMw(double timeS) const
{
    return m_slowedMw.empty() ? demandMw(timeS) : m_slowedMw.at(timeS);
}

double Site::demandMw(double timeS) const
{
    const double value = m_grid.at(timeS);
    if (m_response == Response::Recorded || std::isnan(value))
        return m_sign * value;
    if (m_response == Response::Profile)
        return m_ratingMw * shareAt(m_profile, timeS - event().startS);
    if (m_response == Response::Droop)
        return m_sign * m_ratingMw * droopShare(value);
    const bool isLatched = m_latchedS && timeS >= *m_latchedS - timeToleranceS;
    const double step = isLatched ? m_sign : switchingDemand(value, m_triggerHz);
    return m_ratingMw * m_sign * step * (step > 0 ? m_raiseGain : m_lowerGain);
}

double Site::droopShare(double deviationHz) const
{
    const double gain = deviationHz < 0 ? m_raiseGain : m_lowerGain;
    const double share = m_droop.demand(deviationHz);
    if (share == 0 || (gain == 1 && m_droopLine == DroopLine::FromEdge))
        return share;
    const double fromHz = m_droopLine == DroopLine::FromEdge ? m_droop.deadbandHz : 0;
    return std::copysign(
        std::min(1.0, gain * (std::abs(deviationHz) - fromHz) / (m_droop.fullResponseHz - fromHz)), share);
}

void Site::explainMissing(TimeSpan span, const QString& purpose, const QString& lengthKey) const
{
    const bool isPastEnd = span.toS > source().span().toS;
    if (!isPastEnd && !source().gaps(span).empty())
        span.fromS = std::max(span.fromS, source().span().fromS);
    m_recording->requireReadings(source(), span, purpose, isPastEnd ? lengthKey : "start");
    // The grid reaches up to one step further than the polls.
    m_recording->requireReadings(source(), {span.fromS - gridStepS, span.toS + gridStepS}, purpose, "start");
    throw m_recording->error(Tr::tr("%1 needs readings that the recording does not have.").arg(purpose),
                             "start");
}

void Site::measureReference(Reference reference)
{
    m_referenceLagS = reference == Reference::Delivered ? m_delayS : 0;
    const Polls grid{m_window.fromS, gridStepS};
    std::vector<double> targets;
    for (int poll = 0; poll <= grid.firstFrom(m_window.toS); ++poll)
        targets.push_back(targetMw(grid.timeS(poll) - m_referenceLagS));
    if (std::ranges::any_of(targets, [](double mw) { return std::isnan(mw); }))
        explainMissing({m_window.fromS - m_referenceLagS, m_window.toS - m_referenceLagS},
                       Tr::tr("the reference"));

    m_referencePeakMw =
        *std::max_element(targets.begin() + 1, targets.begin() + grid.lastUntil(m_window.toS) + 1);
    for (const Rule rule : allOf<Rule>())
        m_referenceEnergiesMws.push_back(quadrature(rule, grid, m_window).apply([&](int poll) {
            return targets[static_cast<std::size_t>(poll)];
        }));
}

double Site::energyMws(Rule rule, double lagS) const
{
    const Polls grid{m_window.fromS, gridStepS};
    return quadrature(rule, grid, m_window).apply([&](int poll) { return targetMw(grid.timeS(poll) - lagS); });
}

bool Site::responds(Rule rule) const
{
    return signedEnergyMws(rule) > negligibleMw * m_window.lengthS() && m_referencePeakMw > negligibleMw;
}

double Site::referenceEnergyMws(Rule rule) const
{
    if (responds(rule))
        return signedEnergyMws(rule);
    if (m_response == Response::Recorded)
        throw wrongWayError(*m_recording, event().direction, signedEnergyMws(rule) / m_window.lengthS());
    throw m_recording->error(Tr::tr("the reference response from %1 to %2 is zero or against the event, so "
                                    "there is nothing to measure errors by. "
                                    "The event starts at %3 and reaches %4.")
                                 .arg(m_recording->timeText(m_window.fromS),
                                      m_recording->timeText(m_window.toS),
                                      m_recording->timeText(event().startS), format::hertz(event().extremeHz)),
                             m_response == Response::Switching ? "trigger" : "start");
}

} // namespace fcas::fleet
