#pragma once

#include "core/studies/verify/Verification.h"

namespace fcas::verify {

/// The warnings that undermine the answer: power that moves ahead of frequency, and a trip.
std::vector<Message> doubts(const Conclusion& conclusion);
/// Whether the response is what was required with its sign reversed, as when a meter counts consumption.
bool isMirrored(const Conclusion& conclusion);

/// The verdict comes first.
QStringList findings(const Conclusion& conclusion);
std::vector<Message> warnings(const Conclusion& conclusion);

} // namespace fcas::verify
