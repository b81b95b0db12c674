#pragma once

#include "core/studies/verify/Assessment.h"

namespace fcas::verify {

/// Step 6 for any response at the times of the plant's own. `scaleOf` gives a factor for each window.
ServiceResult layWindows(const Assessment& assessment, const Service& service, const Trace& response, Rule rule,
                         const std::function<double(TimeSpan)>& scaleOf = {});

/// The window that is worth least, even where the cap at the peak binds. Null if none has a mean.
const WindowResult* leastWindow(const ServiceResult& result);
/// From the start of the service's first window to the end of the last that was assessed.
TimeSpan assessedSpan(const ServiceResult& result);

} // namespace fcas::verify
