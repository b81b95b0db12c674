#pragma once

#include "core/studies/fit/FitViews.h"

namespace fcas::fit {

/// A controller that explains less of the variance of power than this does not describe the plant.
inline constexpr double leastShareExplained = 0.8;

bool explainsTooLittle(const ControllerFit& fit);
/// When the plant trips, unless the fit explains that, as it does for a load that is meant to switch off.
std::optional<double> unexplainedTripS(const Fitted& fitted);

/// The droop on this capacity, as a share of nominal frequency.
double droopOf(const Controller& controller, double capacityMw, double nominalHz);

QStringList findings(const Fitted& fitted, const Pieces& pieces, const Clock& clock,
                     std::optional<double> capacityMw);

QJsonObject toJson(const Fitted& fitted, const Pieces& pieces, std::optional<double> capacityMw);

} // namespace fcas::fit
