#pragma once

#include "core/studies/verify/DroopFit.h"

/// Whether a plant gave what an event asked of it, and if not, why. This test is our own, not a rule of the
/// market.
namespace fcas::verify {

enum class Verdict { Meets, Short };
Names<Verdict> namesOf(Verdict);

struct WindowJudgement {
    WindowTrial trial;
    double requiredMw = missing;
    /// Empty if next to nothing was required, or if noise could decide it.
    std::optional<Verdict> verdict = {};

    double shareGiven() const { return trial.deliveredMw / requiredMw; }
};

struct Judgement {
    /// The least that any window required.
    double askedMw = missing;
    /// Empty if there is an obstacle.
    std::optional<Verdict> verdict = {};
    /// That of the deciding window.
    std::optional<double> shortfallMw = {};
    std::vector<WindowJudgement> windows = {};
    /// The window that fell furthest short, or else the one that came nearest to it. Set if there is a verdict.
    std::optional<WindowJudgement> deciding = {};
    QString obstacle = {};
    /// The obstacle is that a unit must be wrong.
    bool isOutOfScale = false;

    /// Credited over required in the deciding window, or `missing`.
    double shareGiven() const { return deciding ? deciding->shareGiven() : missing; }
};

/// Each window is judged by itself, and the plant is short if any is.
Judgement judge(const Trial& trial, double enabledMw, double tolerance);

/// "from 0 to 6 s" or "at the peak"
QString whereText(const WindowTrial& window);

/// The size of the registered controller that delivers just the enabled amount on the standard ramp.
double exactSizeMw(const Trial& trial, double enabledMw);

/// The response of a plant that has just that size. Empty if that is not known.
Trace askedResponse(const Assessment& assessment, const Trial& trial, double enabledMw);

enum class Cause { Late, TooLittle, NotSustained, OtherDroop, PowerLimited, RampLimited, Tripped, ClockOffset };
Names<Cause> namesOf(Cause);

struct Reason {
    Cause cause;
    /// A whole sentence, with the numbers behind it.
    QString text;
};

/// The reasons of diagnose(). There are none if the cause is not identified.
std::vector<Reason> explainShortfall(const Assessment& assessment, const ServiceResult& result,
                                     const std::optional<DroopFit>& fit, const VerifySettings& settings);

/// Whether the response is close to a mirror image of what was asked, as when a meter counts consumption.
bool mirrorsDemand(const Assessment& assessment, const ServiceResult& result);

} // namespace fcas::verify
