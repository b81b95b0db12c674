#pragma once

#include "core/io/Recording.h"
#include "core/studies/verify/RuleSet.h"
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

struct ServiceResult {
    Service service;
    std::vector<WindowResult> windows;
    /// Positive in the helpful direction. Empty if the service cannot be assessed; `obstacle` says why.
    std::optional<double> deliveredMw;
    QString obstacle;
    /// The window that sets the result, unless the cap at the peak does.
    std::optional<std::size_t> binding;
};

/// The six steps, with what each leaves behind. The traces are in MW sent out.
struct Assessment {
    RecordingPtr recording;
    RuleSet rules;
    qint64 eventNumber = 1;
    Direction direction = Direction::Raise;
    double eventTimeS = 0;
    double disturbanceS = 0;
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
};

/// Throws an InputError if there is no event, no power or no baseline.
Assessment assess(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings);

} // namespace fcas::verify
