#pragma once

#include "core/signal/Trace.h"

namespace fcas {

/// When power that had been well away from zero drops there from one moment to the next, and stays for some
/// seconds.
std::optional<double> findTripS(const Trace& powerMw);

} // namespace fcas
