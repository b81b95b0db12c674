#pragma once

#include <cstddef>
#include <functional>

namespace fcas {

/// Runs `work` on this thread and on up to `helpers` others at once, and returns when all have ended. A helper
/// that has not started by then is stood down, so `work` must be able to finish alone. It must not throw.
void runWithHelpers(std::size_t helpers, const std::function<void()>& work);

} // namespace fcas
