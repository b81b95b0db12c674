#pragma once

#include "core/io/Recording.h"
#include "core/signal/Controller.h"
#include "core/studies/fleet/FleetSettings.h"

namespace fcas::fleet {

/// The step of the grid on which the model works, and of its reference.
inline constexpr double gridStepS = 0.02;
/// A response this small is no more than rounding.
inline constexpr double negligibleMw = 1e-12;

/// What every site of the fleet would do in one event, before any meter looks at it.
class Site {
public:
    /// Throws an Error if the recording and settings leave nothing to measure.
    /// `serviceS` is how long after the disturbance a service goes on being assessed.
    Site(RecordingPtr recording, const FleetSettings& settings, double serviceS = 0);

    const Recording& recording() const { return *m_recording; }
    qint64 eventNumber() const { return m_eventNumber; }
    const Event& event() const { return m_event; }
    TimeSpan window() const { return m_window; }
    Response response() const { return m_response; }
    const Droop& droop() const { return m_droop; }
    double ratingMw() const { return m_ratingMw; }
    double delayS() const { return m_delayS; }
    const std::vector<Message>& warnings() const { return m_warnings; }

    /// The target response, counted as positive in the event's direction; `missing` where nothing was recorded.
    double targetMw(double timeS) const;
    /// Throws the InputError that explains why the target is missing somewhere in `span`.
    /// If it runs past the end, the error points at `lengthKey`.
    [[noreturn]] void explainMissing(TimeSpan span, const QString& purpose,
                                     const QString& lengthKey = "length") const;

    /// How late the reference is: by the delay if it is the delivered response, and otherwise not at all.
    double referenceLagS() const { return m_referenceLagS; }
    /// Throws an InputError unless the site responds.
    double referenceEnergyMws(Rule rule) const;
    /// The same, even if it is nothing or against the event.
    double signedEnergyMws(Rule rule) const { return m_referenceEnergiesMws[static_cast<std::size_t>(rule)]; }
    /// Whether its reference helps at all within the window.
    bool responds(Rule rule) const;
    /// That of the target, this much later, on the 20 ms grid. It is `missing` if the recording starts too
    /// late.
    double energyMws(Rule rule, double lagS) const;
    double referencePeakMw() const { return m_referencePeakMw; }

private:
    const Trace& source() const;
    void layGrid(const FleetSettings& settings, double serviceS, double origin);
    std::optional<double> triggerTimeS() const;
    double demandMw(double timeS) const;
    double droopShare(double deviationHz) const;
    void measureReference(Reference reference);

    RecordingPtr m_recording;
    qint64 m_eventNumber;
    Event m_event;
    TimeSpan m_window;
    Response m_response;
    Droop m_droop;
    double m_triggerHz;
    std::optional<double> m_latchedS;
    double m_ratingMw;
    double m_delayS;
    double m_sign;
    /// The frequency deviation, or the recorded response, on the grid.
    Trace m_grid;
    DroopLine m_droopLine;
    double m_raiseGain;
    double m_lowerGain;
    std::vector<ProfilePoint> m_profile;
    /// The target, if a lag or a ramp limit holds it back from what the controller demands.
    Trace m_slowedMw;
    std::vector<double> m_referenceEnergiesMws;
    double m_referencePeakMw = 0;
    double m_referenceLagS = 0;
    std::vector<Message> m_warnings;
};

} // namespace fcas::fleet
