#pragma once

#include "core/settings/Settings.h"
#include "core/studies/fit/Model.h"

namespace fcas::fit {

struct FitSettings {
    std::optional<double> fromS;
    std::optional<double> toS;
    std::optional<qint64> pieces;

    QString trajectory;
    std::optional<double> capacityMw;
    std::optional<double> inertiaMws;
    double smoothingS = 0.2;
    std::optional<Form> form;
};

Settings declareSettings();

} // namespace fcas::fit
