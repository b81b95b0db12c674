#pragma once

#include "core/studies/mileage/Accounts.h"
#include "core/studies/mileage/MileageSettings.h"
#include "core/study/Study.h"

namespace fcas::mileage {

/// One station for each chosen column of each recording, with their clocks lined up. What is doubtful is added
/// to `warnings`; a recording that cannot be used is left out with one, unless none can.
std::vector<Station> recordedStations(const Inputs& inputs, const MileageSettings& settings,
                                      std::vector<Message>& warnings);

/// Whether a column could be a regulation signal, for all that its heading says.
bool maySignal(const Channel& channel);

} // namespace fcas::mileage
