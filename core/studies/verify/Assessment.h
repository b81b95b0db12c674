#pragma once

#include "core/compat/VerifyRuleSet.h"
#include "core/io/Recording.h"
#include "core/rules/Crediting.h"
#include "core/studies/verify/VerifySettings.h"

namespace fcas::verify {

struct WindowResult {
    ServiceWindow window;
    /// In the recording's time, cut short if assessment stopped at recovery.
    TimeSpan assessed;
    /// What step 5 multiplied a switching controller's response by.
    double scale = 1;
    /// Positive in the helpful direction. Empty if the window lies after recovery, or has an `obstacle`.
    std::optional<double> meanMw;
    /// Why the window cannot be assessed.
    QString obstacle;
};

/// One thing on which a plant is judged: a window's mean times its factor, or the peak where that caps the
/// service.
struct WindowTrial {
    /// Among the service's windows. Empty for the peak.
    std::optional<std::size_t> place;
    /// As assessed, from the disturbance time.
    TimeSpan span;
    double deliveredMw = 0;
    /// The same for the registered controller, of unit size.
    double onEvent = 0;
    /// How far the noise of the meters could have moved each of those two.
    double noiseMw = 0;
    double noiseOnEvent = 0;
};

/// A window is not judged if it requires less than this share of the enabled amount.
inline constexpr double leastShareJudged = 0.01;

/// How hard an event tested one service, and how the plant did. None of it depends on the enabled amount.
struct Trial {
    /// Delivered, without the scaling of step 5.
    double unscaledMw = 0;
    /// What the registered controller, of unit size, would have delivered in this event and on the standard
    /// ramp.
    double onEvent = 0;
    double onStandardRamp = 1;
    /// Why there can be no verdict, whatever is enabled.
    QString obstacle = {};
    std::vector<WindowTrial> windows = {};

    /// The share of the enabled amount that was required in every window, and in the hardest.
    double tested() const;
    double mostTested() const;
    double testedIn(const WindowTrial& window) const;
};

struct ServiceResult {
    Service service;
    std::vector<WindowResult> windows;
    /// Positive in the helpful direction. Empty if the service cannot be assessed; `obstacle` says why.
    std::optional<double> deliveredMw;
    QString obstacle;
    /// The window that sets the result, unless the cap at the peak does.
    std::optional<std::size_t> binding;
    /// Step 5, on this service's ramp.
    Trace scaled = {};
    /// Set whenever `deliveredMw` is.
    std::optional<Trial> trial = {};
    /// The share that the rule set takes off for slow sampling.
    double discount = 0;
    /// The largest response in the windows.
    double peakMw = missing;
};

struct MeterNoise {
    /// Of one reading, and raised by the number of readings over which the noise stays alike.
    double powerVariance = 0;
    double frequencyVariance = 0;
    /// The steps in which readings are written, or zero where those do not matter.
    double resolutionMw = 0;
    double resolutionHz = 0;
};

/// The six steps, with what each leaves behind. The traces are in MW sent out.
struct Assessment {
    RecordingPtr recording;
    RuleSet rules;
    qint64 eventNumber = 1;
    Direction direction = Direction::Raise;
    double eventTimeS = 0;
    double disturbanceS = 0;
    /// Set if assessment stopped there.
    std::optional<double> recoveryS;

    Trace measured;
    /// Steps 1 and 2. Empty if there is nothing to take out.
    Trace trajectoryChange;
    Trace inertial;
    Trace adjusted;
    /// Step 3.
    TimeSpan baselineSpan;
    double baselineMw = 0;
    /// Steps 4 and 5.
    Trace basic;
    Trace scaled;
    /// Step 6.
    std::vector<ServiceResult> services;

    std::vector<Message> warnings;

    /// How the baseline was taken, which may not be as the settings asked.
    Baseline baseline = Baseline::ByRule;
    /// When frequency came back, whether or not assessment stopped.
    std::optional<double> recoveredS = {};
    /// The basic response of the registered controller, of unit size, at the times of `basic`.
    Trace demand = {};
    MeterNoise noise = {};
};

/// Throws an InputError if there is no event, no power or no baseline.
Assessment assess(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings);

/// The event and its times alone, which need no power.
Assessment locateEvent(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings);
/// All that an assessment looks at.
TimeSpan spanOfInterest(const Assessment& located);

} // namespace fcas::verify
