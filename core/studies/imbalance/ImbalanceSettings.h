#pragma once

#include "core/settings/Settings.h"

namespace fcas::imbalance {

struct ImbalanceSettings {
    std::optional<double> inertiaMws;
    std::optional<double> loadMw;
    double loadRelief = 0.5;
    double smoothingS = 0;
    double coverage = 0.99;

    std::optional<double> otherInertiaMws;
    std::optional<double> otherLoadRelief;
    double addedCapacityMw = 0;
    double addedDroop = 0.05;
    double addedDeadbandHz = 0.015;
    double addedLagS = 2;
    std::optional<double> addedLimitMw;

    QString compareFile;
    QString compareColumn;

    std::optional<double> fromS = {};
    std::optional<double> toS = {};
    double existingGainMwPerHz = 0;
    double existingLagS = 0;
    double existingDeadbandHz = 0;
};

Settings declareSettings();

} // namespace fcas::imbalance
