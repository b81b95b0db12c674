#pragma once

#include "core/studies/mileage/Metering.h"

namespace fcas::mileage {

/// Power, line frequency and accumulating net-mileage on one time axis.
Section tracesSection(const Metering& metering);
/// Every simulated station's power and line frequency over the first moments, as in the paper.
Section allStationsSection(const Metering& metering);
/// The weights, and a simulation's disturbance.
Section inputsSection(const Metering& metering);
/// A helping and a harming plant, with equal mileage and opposite net-mileage.
Section argumentSection(const Metering& metering);
/// Net-mileage against droop or, for recordings, against mileage.
Figure meritFigure(const Metering& metering);
Figure billsFigure(const Metering& metering);

} // namespace fcas::mileage
