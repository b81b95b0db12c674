#include "core/studies/fit/FleetSite.h"

#include "core/base/Format.h"
#include "core/studies/fit/FitFindings.h"

namespace fcas::fit {

SettingChanges asFleetSite(const Fitted& fitted, std::optional<double> ratingMw)
{
    const std::optional<ControllerFit>& fit = fitted.fit;
    if (!fit || fit->isReversed || fit->clockOffsetS || fit->mismatch != Mismatch::None ||
        explainsTooLittle(*fit))
        return {};
    const Controller& controller = fit->controller;
    const double raise = controller.gainFor(Direction::Raise);
    const double lower = controller.gainFor(Direction::Lower);
    const double gain = std::max(raise, lower);
    const double fromHz = controller.form == Form::FromEdge ? controller.deadbandHz : 0;
    // Without any limit, full power is put where the usual controller has it, or as far as the record went.
    const double usualHz = std::max({0.5, fitted.seen.deepestHz(), controller.deadbandHz + 0.01});
    const double fullMw =
        controller.hasLimit() ? controller.limitMw : ratingMw.value_or(gain * (usualHz - fromHz));
    const double fullHz = std::max(controller.deadbandHz + 0.001, fromHz + fullMw / gain);
    // A plant that went beyond the rating is some other device.
    if (!controller.hasLimit() && fullHz < 0.95 * fitted.seen.deepestHz())
        return {};
    const auto written = [](double value, int decimals, const char* unit) {
        return format::trimmed(value, decimals) + unit;
    };
    SettingChanges changes{{"response", fit->isSwitching() ? "switching" : "droop"},
                           {"rating", written(fullMw, fullMw < 1 ? 6 : 3, "MW")},
                           {"ramp-time", written(fullMw / controller.rampMwPerS, 3, "s")},
                           {"raise-gain", written(100 * raise / gain, 1, "%")},
                           {"lower-gain", written(100 * lower / gain, 1, "%")}};
    if (!fit->isUnknown[Parameter::Delay])
        changes.insert(changes.end(), {{"delay", written(controller.delayS, 3, "s")},
                                       {"lag", written(controller.lagS, 3, "s")}});
    if (fit->isSwitching())
        changes.insert(changes.end(), {{"trigger", written(std::max(0.001, controller.deadbandHz), 4, "Hz")},
                                       {"latch", controller.latches() ? "on" : "off"}});
    else
        changes.insert(changes.end(), {{"deadband", written(controller.deadbandHz, 4, "Hz")},
                                       {"full-response", written(fullHz, 4, "Hz")},
                                       {"droop-from", controller.form == Form::FromEdge ? "edge" : "nominal"}});
    // Fleet error has no room for a controller as slow or as weak as this.
    const bool isInRange = fullHz <= 10 && fullMw >= 1e-6 && fullMw <= 1e5 && controller.delayS <= 60 &&
                           std::max(controller.lagS, fullMw / controller.rampMwPerS) <= 600;
    return isInRange ? changes : SettingChanges();
}

} // namespace fcas::fit
