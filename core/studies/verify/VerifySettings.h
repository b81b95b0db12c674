#pragma once

#include "core/io/ImportOptions.h"
#include "core/settings/Settings.h"
#include "core/signal/Integration.h"
#include "core/signal/Polling.h"

namespace fcas::verify {

/// The controller type that step 5 scales for.
enum class Scaling { None, Variable, Switching };
Names<Scaling> namesOf(Scaling);

enum class ControllerType { Droop, Switching };
Names<ControllerType> namesOf(ControllerType);

/// The mean over the rule set's period, the mean of the last 3 s, or the line through the rule set's period.
enum class Baseline { ByRule, Recent, Trend };
Names<Baseline> namesOf(Baseline);

/// In place of a path: the sites are the recording's own columns.
inline constexpr auto ownColumns = "own-columns";
/// The import options that count for the sites' logs too.
QStringList siteImportKeys();

struct VerifySettings {
    QString rules = "mass-6";
    std::optional<double> enabledMw;
    QString service;
    Rule rule = Rule::Trapezoid;
    bool stopAtRecovery = true;

    std::optional<qint64> event;
    std::optional<double> eventTimeS;
    std::optional<double> disturbanceS;

    QString trajectory;
    double inertiaMws = 0;
    double smoothingS = 0.2;
    Scaling scaling = Scaling::None;
    double deadbandHz = 0.15;
    double fullResponseHz = 0.5;
    double triggerHz = 0.25;
    std::optional<double> capacityMw;

    std::optional<ControllerType> controller = {};
    double tolerance = 0.05;
    Baseline baseline = Baseline::ByRule;

    QString sites = {};
    Aggregation aggregation = Aggregation::Truncated;
    std::optional<qint64> siteCount = {};
    QString siteColumn = {};
    std::optional<PowerUnit> siteUnit = {};
    std::optional<PowerSign> siteSign = {};
    std::optional<double> siteOffsetS = {};
    double clockCorrectionS = 0;
    bool keepsOutsizedSites = false;

    ControllerType registered() const
    {
        return controller.value_or(scaling == Scaling::Switching ? ControllerType::Switching
                                                                 : ControllerType::Droop);
    }
};

Settings declareSettings();
/// Whether this is the key of a setting that describes the sites or their logs.
bool isAboutSites(const QString& key);

} // namespace fcas::verify
