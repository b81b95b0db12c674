#include "core/studies/sampling/SamplingView.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas::sampling {

SamplingView::SamplingView(const Sweep& swept, const SamplingSettings& chosen)
    : sweep(swept), settings(chosen),
      profileIndex(std::min(static_cast<std::size_t>(chosen.shownProfile.value_or(1)), swept.profiles.size()) -
                   1),
      rule(chosen.shownRule.value_or(Rule::Trapezoid)), intervalS(swept.intervalsS.back())
{
    if (std::ranges::find(settings.rules, rule) == settings.rules.end())
        rule = settings.rules.front();
    for (const double each : sweep.intervalsS) {
        if (std::abs(each - settings.shownIntervalS.value_or(0)) < timeToleranceS)
            intervalS = each;
    }
}

std::size_t SamplingView::phaseIndex(double atIntervalS) const
{
    const std::size_t phases = profile().phasesS(atIntervalS).size();
    const double share = settings.shownPhaseS.value_or(0.7 * intervalS) / atIntervalS;
    return static_cast<std::size_t>(std::lround(share * static_cast<double>(phases))) % phases;
}

QString windowText(Window window)
{
    return window == Window::Relative ? Tr::tr("relative window") : Tr::tr("universal window");
}

SettingChanges chooseMeter(Meter meter)
{
    return {{"show-rule", keyOf(meter.rule)}, {"show-interval", durationText(meter.intervalS)}};
}

} // namespace fcas::sampling
