#pragma once

#include "core/settings/Settings.h"
#include "core/signal/Integration.h"

namespace fcas::verify {

/// The controller type that step 5 scales for.
enum class Scaling { None, Variable, Switching };
Names<Scaling> namesOf(Scaling);

struct VerifySettings {
    QString rules = "mass-6";
    std::optional<double> enabledMw;
    QString service;
    Rule rule = Rule::Trapezoid;
    bool stopAtRecovery = false;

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
};

Settings declareSettings();

} // namespace fcas::verify
