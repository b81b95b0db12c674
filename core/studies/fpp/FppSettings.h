#pragma once

#include "core/io/ImportOptions.h"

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
    QString leftOut = {};
    std::optional<PowerUnit> powerUnit = {};
};

Settings declareSettings();

} // namespace fcas::fpp
