#include "core/studies/fit/FleetSite.h"

#include "core/base/Format.h"
#include "core/studies/fit/FitFindings.h"

namespace fcas::fit {

SettingChanges asFleetSite(const Fitted& fitted)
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
    // Where no limit showed, full power is put where the usual controller has it, or as far as the record went.
    const double fullHz = controller.hasLimit()
                              ? std::max(controller.deadbandHz + 0.001, fromHz + controller.limitMw / gain)
                              : std::max({0.5, fitted.seen.deepestHz(), controller.deadbandHz + 0.01});
    const double ratingMw = controller.hasLimit() ? controller.limitMw : gain * (fullHz - fromHz);
    const auto written = [](double value, int decimals, const char* unit) {
        return format::trimmed(value, decimals) + unit;
    };
    SettingChanges changes{{"response", fit->isSwitching() ? "switching" : "droop"},
                           {"rating", written(ratingMw, ratingMw < 1 ? 6 : 3, "MW")},
                           {"delay", written(controller.delayS, 3, "s")},
                           {"lag", written(controller.lagS, 3, "s")},
                           {"ramp-time", written(ratingMw / controller.rampMwPerS, 3, "s")},
                           {"raise-gain", written(100 * raise / gain, 1, "%")},
                           {"lower-gain", written(100 * lower / gain, 1, "%")}};
    if (fit->isSwitching())
        changes.insert(changes.end(), {{"trigger", written(std::max(0.001, controller.deadbandHz), 4, "Hz")},
                                       {"latch", controller.latches() ? "on" : "off"}});
    else
        changes.insert(changes.end(), {{"deadband", written(controller.deadbandHz, 4, "Hz")},
                                       {"full-response", written(fullHz, 4, "Hz")},
                                       {"droop-from", controller.form == Form::FromEdge ? "edge" : "nominal"}});
    // Fleet error has no room for a controller as slow or as weak as this.
    const bool isInRange = fullHz <= 10 && ratingMw >= 1e-6 && ratingMw <= 1e5 && controller.delayS <= 60 &&
                           std::max(controller.lagS, ratingMw / controller.rampMwPerS) <= 600;
    return isInRange ? changes : SettingChanges();
}

} // namespace fcas::fit
