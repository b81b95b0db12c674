#pragma once

#include "core/studies/mileage/Accounts.h"
#include "core/studies/mileage/Robustness.h"
#include "core/study/Study.h"

namespace fcas::mileage {

/// One of the few stations that figures show against time.
struct Drawn {
    QString label;
    Envelope powerMw;
    Envelope frequencyHz;
    Trace accumulatedMw;
};

/// All that one run of the study works out, on recordings or, if there are none, on the simulated grid.
struct Metering {
    std::vector<Account> accounts;
    Weights weights;
    double periodS = 0;
    std::vector<Drawn> drawn;
    /// Two invented plants that answer the first station's frequency, one the right way and one the wrong way.
    std::vector<Account> opposites;
    std::vector<Message> warnings;
    QString source;

    /// Only of a simulation.
    std::optional<Envelope> disturbanceMw;
    /// Of droop with weighted net-mileage, over all stations but the first.
    std::optional<double> rankCorrelation;
    std::optional<Robustness> robustness;
    bool isOfRealData = false;

    bool isSimulated() const { return disturbanceMw.has_value(); }
};

Metering meterAll(const Inputs& inputs, const MileageSettings& settings, Job& job);

} // namespace fcas::mileage
