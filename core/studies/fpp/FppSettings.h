#pragma once

#include "core/settings/Settings.h"

namespace fcas::fpp {

struct FppSettings {
    /// The key of the synthetic example, which is used while no file is chosen.
    QString sample;
    QString files;
    QString region;
    QString loads;
    QString shownUnit;
    double price = 10;
    std::optional<double> lowerPrice;
};

Settings declareSettings();

} // namespace fcas::fpp
