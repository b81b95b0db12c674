#include "core/studies/sampling/Profile.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/Response.h"

#include <cmath>
#include <numbers>

namespace fcas::sampling {

Profile::Profile(RecordingPtr recording, qint64 eventNumber,
                 double lengthS) // NOLINT(performance-unnecessary-value-param)
    : Profile(recording, recording->event(eventNumber), lengthS, 0)
{
}

Profile::Profile(RecordingPtr recording, const Event& event, double lengthS, double clockErrorS)
    : m_recording(std::move(recording)), m_event(event), m_lengthS(lengthS),
      m_baselineMw(shortBaselineMw(*m_recording, m_recording->power(), m_event.startS, m_warnings)),
      m_clockErrorS(clockErrorS)
{
    m_recording->requireReadings(m_recording->power(), universalWindow(), Tr::tr("the window"), "length");
    m_referenceMws = energiesMws({Rule::Boole}, polls(m_recording->powerStepS, 0), universalWindow()).front();
    requireClearResponse();
    if (clockErrorS != 0) {
        const TimeSpan early{event.startS - clockErrorS, event.startS - clockErrorS + lengthS};
        m_recording->requireReadings(m_recording->power(), early, Tr::tr("the window"), "clock-error");
        m_errorOfClock =
            errorOf(energiesMws({Rule::Boole}, {early.fromS, m_recording->powerStepS}, early).front());
    }
}

/// Errors are shares of the reference, so a reference that is mere noise would give wild and empty numbers.
void Profile::requireClearResponse() const
{
    const double meanMw = m_referenceMws / m_lengthS;
    const Trace before =
        m_recording->power().slice({m_event.startS - 3, m_event.startS - m_recording->powerStepS});
    double squares = 0;
    for (const double mw : before.values())
        squares += std::fmax(0.0, std::pow(mw - m_baselineMw, 2));
    const double noiseMw = std::sqrt(squares / static_cast<double>(before.size()));
    if (std::abs(meanMw) > 1e-9 && std::abs(meanMw) < noiseMw / 2) {
        throw m_recording->error(
            Tr::tr("the mean response of %1 is lost in the %2 by which power wanders before the event.")
                .arg(format::power(std::abs(meanMw)), format::power(noiseMw)));
    }
    if (signOf(m_event.direction) * meanMw <= 1e-9)
        throw wrongWayError(*m_recording, m_event.direction, meanMw);
}

std::optional<TimeSpan> Profile::window(Window kind, Polls polls) const
{
    if (kind == Window::Universal)
        return TimeSpan{m_event.startS - m_clockErrorS, m_event.startS - m_clockErrorS + m_lengthS};
    const std::optional<double> seenS =
        firstSightingS(m_recording->frequency(), m_recording->band, polls, universalWindow().toS);
    m_recording->requireReadings(m_recording->frequency(),
                                 {m_event.startS, seenS.value_or(universalWindow().toS)},
                                 Tr::tr("a relative window"), "window");
    return seenS ? std::optional(TimeSpan{*seenS, *seenS + m_lengthS}) : std::nullopt;
}

std::vector<double> Profile::readingsMw(Polls polls, TimeSpan window) const
{
    std::vector<double> readings;
    for (int poll = polls.lastUntil(window.fromS), last = polls.firstFrom(window.toS); poll <= last; ++poll)
        readings.push_back(responseMw(polls.timeS(poll)));
    return readings;
}

std::vector<double> Profile::energiesMws(const std::vector<Rule>& rules, Polls polls, TimeSpan window) const
{
    // The rules share their readings, which cost more to find than to add up.
    const int first = polls.lastUntil(window.fromS);
    const std::vector<double> readings = readingsMw(polls, window);

    std::vector<double> energies;
    for (const Rule rule : rules) {
        const Quadrature weights = quadrature(rule, polls, window);
        energies.push_back(
            weights.apply([&](int poll) { return readings[static_cast<std::size_t>(poll - first)]; }));
        if (std::isnan(energies.back())) {
            m_recording->requireReadings(
                m_recording->power(), {polls.timeS(weights.firstPoll), polls.timeS(weights.lastPoll())},
                Tr::tr("a meter that polls every %1").arg(format::duration(polls.intervalS)), "intervals");
        }
    }
    return energies;
}

RecordingPtr stressed(const Recording& recording, double disturbanceS, double share, double periodS)
{
    const Trace& power = recording.power();
    if (periodS < 4 * recording.powerStepS - timeToleranceS)
        throw recording.error(Tr::tr("samples %1 apart cannot carry a sinusoid with a period of %2.")
                                  .arg(format::duration(recording.powerStepS), format::duration(periodS)),
                              "stress-period");
    std::vector<Message> repeatedLater;
    const double baselineMw = shortBaselineMw(recording, power, disturbanceS, repeatedLater);
    Signal signal = recording.powerMw.value_or(Signal());
    signal.trace = power.mapped([&](double timeS, double mw) {
        const double turns = std::max(0.0, timeS - disturbanceS) / periodS;
        return mw + share * (mw - baselineMw) * std::sin(2 * std::numbers::pi * turns);
    });
    Recording copy = recording;
    copy.powerMw = std::move(signal);
    return std::make_shared<const Recording>(std::move(copy));
}

} // namespace fcas::sampling
