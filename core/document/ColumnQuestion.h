#pragma once

#include "core/study/Scenario.h"

namespace fcas {

/// If the user has just opened a file in which several columns could be a signal that the study needs, this
/// asks which is meant and draws them all. Then it asks for the unit of power, if the file has none. The
/// question stands in for the result until it is answered.
std::optional<Report> askWhichColumn(const Scenario& scenario, const Inputs& inputs);

} // namespace fcas
