#pragma once

#include "core/studies/verify/Assessment.h"

namespace fcas::verify {

/// Estimates the noise of both meters from the calm before the event.
MeterNoise measureNoise(const Assessment& assessment);

/// Sets a response beside the registered controller's, in each window of a service that can be assessed.
Trial tryService(const Assessment& assessment, const Service& service, const Trace& responseMw,
                 const Trace& demand, const VerifySettings& settings);

} // namespace fcas::verify
