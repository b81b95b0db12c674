#pragma once

#include "core/io/Recording.h"
#include "core/studies/sampling/SamplingSettings.h"

namespace fcas::sampling {

/// One recorded response to an event, and the energy that it really held.
class Profile {
public:
    /// Throws an InputError if the record has no event, is too short, has a gap, or shows no helpful response.
    Profile(RecordingPtr recording, qint64 eventNumber, double lengthS);
    /// The same, for a provider whose clock runs ahead by `clockErrorS`, so that its universal window opens
    /// early.
    Profile(RecordingPtr recording, const Event& event, double lengthS, double clockErrorS);

    const Recording& recording() const { return *m_recording; }
    const RecordingPtr& recordingPtr() const { return m_recording; }
    const Event& event() const { return m_event; }
    double clockErrorS() const { return m_clockErrorS; }
    double baselineMw() const { return m_baselineMw; }
    /// Boole's rule at the full rate over the universal window. Negative for a lower event.
    double referenceMws() const { return m_referenceMws; }
    const std::vector<Message>& warnings() const { return m_warnings; }

    double responseMw(double timeS) const { return m_recording->power().at(timeS) - m_baselineMw; }
    std::vector<double> phasesS(double intervalS) const
    {
        return pollingPhasesS(intervalS, m_recording->powerStepS);
    }
    Polls polls(double intervalS, double phaseS) const { return {m_event.startS + phaseS, intervalS}; }
    TimeSpan universalWindow() const { return {m_event.startS, m_event.startS + m_lengthS}; }
    /// Empty if the window is relative and none of the polls sees the event.
    std::optional<TimeSpan> window(Window kind, Polls polls) const;

    /// The response at each poll from the last until the window's start to the first from its end.
    std::vector<double> readingsMw(Polls polls, TimeSpan window) const;
    /// What a meter credits by each of the rules. Throws an InputError if it would poll where there is no
    /// reading.
    std::vector<double> energiesMws(const std::vector<Rule>& rules, Polls polls, TimeSpan window) const;
    /// Positive for over-crediting, raise and lower alike.
    double errorOf(double energyMws) const { return energyMws / m_referenceMws - 1; }

    /// The error in energy that its clock alone brings, at the full rate.
    double errorOfClock() const { return m_errorOfClock; }

private:
    void requireClearResponse() const;

    RecordingPtr m_recording;
    Event m_event;
    double m_lengthS;
    std::vector<Message> m_warnings;
    double m_baselineMw;
    double m_referenceMws = 0;
    double m_clockErrorS;
    double m_errorOfClock = 0;
};

/// A copy with a sinusoid, of this share of the response, added from the disturbance time.
RecordingPtr stressed(const Recording& recording, double disturbanceS, double share, double periodS);

} // namespace fcas::sampling
