#include "core/studies/verify/Verdict.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/units/Magnitudes.h"
#include "core/studies/verify/Windows.h"

#include <Eigen/Core>

#include <cmath>

namespace fcas::verify {
namespace {

double orZero(double value)
{
    return std::isnan(value) ? 0 : value;
}

/// A trace's means over equal parts of a span, which are few enough to search over and keep little noise.
Eigen::ArrayXd binned(const Trace& trace, TimeSpan span)
{
    constexpr Eigen::Index bins = 240;
    constexpr int readingsEach = 4;
    Eigen::ArrayXd means = Eigen::ArrayXd::Zero(bins);
    for (Eigen::Index reading = 0; reading < bins * readingsEach; ++reading) {
        const double share = (static_cast<double>(reading) + 0.5) / (bins * readingsEach);
        means[reading / readingsEach] +=
            orZero(trace.at(std::lerp(span.fromS, span.toS, share))) / readingsEach;
    }
    return means;
}

WindowJudgement judgeWindow(const Trial& trial, const WindowTrial& window, double enabledMw, double tolerance)
{
    WindowJudgement judged{window, enabledMw * trial.testedIn(window)};
    if (!trial.obstacle.isEmpty() || !(judged.requiredMw >= leastShareJudged * enabledMw && enabledMw > 0))
        return judged;
    constexpr double rounding = 1e-9;
    const double allowedMw = judged.requiredMw * (tolerance + rounding);
    const double shortMw = judged.requiredMw - window.deliveredMw;
    const double noiseMw = window.noiseMw + exactSizeMw(trial, enabledMw) * window.noiseOnEvent;
    // Noise excuses a small shortfall. It must not let a plant pass that may be well short.
    constexpr double wellShort = 0.15;
    // Noise on power can only raise a peak, so it is no excuse there.
    if (shortMw > std::max(allowedMw, window.place ? noiseMw : noiseMw - window.noiseMw))
        judged.verdict = Verdict::Short;
    else if (shortMw + noiseMw <= allowedMw + wellShort * judged.requiredMw)
        judged.verdict = Verdict::Meets;
    return judged;
}

/// Whether only a wrong unit can explain the size of the response. A plant that does nothing is not out of
/// scale, so a tiny response must have the shape that was required and stand well clear of the noise.
bool isOutOfScale(const Trial& trial, double enabledMw)
{
    if (!(enabledMw > 0))
        return false;
    std::vector<double> shares;
    bool isClear = true;
    for (const WindowTrial& window : trial.windows) {
        if (window.deliveredMw > units::absurdFactor * enabledMw)
            return true;
        if (trial.testedIn(window) >= leastShareJudged) {
            shares.push_back(window.deliveredMw / (enabledMw * trial.testedIn(window)));
            isClear = isClear && window.deliveredMw > 5 * window.noiseMw;
        }
    }
    if (shares.size() < 2 || !isClear)
        return false;
    constexpr double rounding = 1e-8;
    const auto [least, most] = std::ranges::minmax(shares);
    return least > rounding && most < 2 * least && most < 1 / units::absurdFactor;
}

} // namespace

Names<Verdict> namesOf(Verdict)
{
    return {{Verdict::Meets, "meets", Tr::tr("Meets")}, {Verdict::Short, "short", Tr::tr("Short")}};
}

Names<Cause> namesOf(Cause)
{
    return {{Cause::Late, "late", Tr::tr("Too late")},
            {Cause::TooLittle, "too_little", Tr::tr("Too little")},
            {Cause::NotSustained, "not_sustained", Tr::tr("Not sustained")},
            {Cause::OtherDroop, "other_droop", Tr::tr("Wrong droop")},
            {Cause::PowerLimited, "power_limited", Tr::tr("Power limit")},
            {Cause::RampLimited, "ramp_limited", Tr::tr("Ramp limit")},
            {Cause::Tripped, "tripped", Tr::tr("Tripped")},
            {Cause::ClockOffset, "clock_offset", Tr::tr("Clock offset")}};
}

Judgement judge(const Trial& trial, double enabledMw, double tolerance)
{
    Judgement made{.askedMw = enabledMw * trial.tested(), .obstacle = trial.obstacle};
    const std::vector<WindowTrial> whole{{0, {}, trial.unscaledMw, trial.onEvent}};
    for (const WindowTrial& window : trial.windows.empty() ? whole : trial.windows)
        made.windows.push_back(judgeWindow(trial, window, enabledMw, tolerance));
    made.isOutOfScale = isOutOfScale(trial, enabledMw);
    if (made.isOutOfScale) {
        for (WindowJudgement& window : made.windows)
            window.verdict.reset();
        made.obstacle = Tr::tr("the response and the enabled amount differ by a factor of more than a hundred");
        return made;
    }
    const auto gravity = [](const WindowJudgement& window) {
        const bool isShort = window.verdict == Verdict::Short;
        return std::pair(isShort,
                         isShort ? window.requiredMw - window.trial.deliveredMw : -window.shareGiven());
    };
    for (const WindowJudgement& window : made.windows) {
        if (window.verdict && (!made.deciding || gravity(window) > gravity(*made.deciding)))
            made.deciding = window;
    }
    // A plant cannot comply on a minor window while noise hides how it did in the hardest.
    const bool judgesHardest = std::ranges::all_of(made.windows, [&](const WindowJudgement& window) {
        return window.verdict || window.requiredMw < 0.9 * enabledMw * trial.mostTested();
    });
    if (made.deciding && (made.deciding->verdict == Verdict::Short || judgesHardest)) {
        made.verdict = made.deciding->verdict;
        made.shortfallMw = std::max(0.0, made.deciding->requiredMw - made.deciding->trial.deliveredMw);
        return made;
    }
    made.deciding.reset();
    if (made.obstacle.isEmpty() && enabledMw > 0)
        made.obstacle = Tr::tr("the noise of the recording is too large beside the response that was required");
    return made;
}

QString whereText(const WindowTrial& window)
{
    return window.place ? Tr::tr("from %1 to %2 s")
                              .arg(format::trimmed(window.span.fromS, 1), format::trimmed(window.span.toS, 1))
                        : Tr::tr("at the peak");
}

double exactSizeMw(const Trial& trial, double enabledMw)
{
    return enabledMw / trial.onStandardRamp;
}

Trace askedResponse(const Assessment& assessment, const Trial& trial, double enabledMw)
{
    if (!(trial.onStandardRamp > 0))
        return {};
    return assessment.demand.mapped(
        [&](double, double share) { return exactSizeMw(trial, enabledMw) * share; });
}

bool mirrorsDemand(const Assessment& assessment, const ServiceResult& result)
{
    const TimeSpan assessed = assessedSpan(result);
    const TimeSpan span{assessment.baselineSpan.fromS, assessed.toS};
    const auto centred = [&](const Trace& trace) -> Eigen::VectorXd {
        const Eigen::ArrayXd means = binned(trace, span);
        return (means - means.mean()).matrix().normalized();
    };
    return assessed.lengthS() > 0 && centred(assessment.basic).dot(centred(assessment.demand)) < -0.7;
}

} // namespace fcas::verify
