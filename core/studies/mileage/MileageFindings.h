#pragma once

#include "core/studies/mileage/Metering.h"

namespace fcas::mileage {

QStringList findings(const Metering& metering);
/// If samples are too far apart for the weights to see a response.
std::optional<Message> coarseWarning(const Metering& metering);
QString robustnessFinding(const Metering& metering, const Robustness& robustness);

} // namespace fcas::mileage
