#pragma once

#include "core/studies/settle/Ledger.h"
#include "core/studies/settle/SettleSettings.h"
#include "core/study/OutcomeGrid.h"

namespace fcas::settle {

/// The error of profiling and of RAS over the whole period, as a share of five-minute settlement, under offset,
/// scale, delay and noise, each alone and then all together. Empty if there are no trials or that amount is
/// zero.
std::optional<OutcomeGrid> simulateErrors(const Ledger& ledger, const Trace& outputMw,
                                          const SettleSettings& settings, Job& job);

} // namespace fcas::settle
