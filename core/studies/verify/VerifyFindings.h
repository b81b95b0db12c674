#pragma once

#include "core/studies/verify/Verification.h"

namespace fcas::verify {

/// Empty unless power moves before the registered controller would have moved it.
std::optional<Message> leadWarning(const Verification& verification);
/// Whether the response is what was required with its sign reversed, as when a meter counts consumption.
bool isMirrored(const Conclusion& conclusion);

/// The verdict comes first.
QStringList findings(const Conclusion& conclusion);
std::vector<Message> warnings(const Conclusion& conclusion);

} // namespace fcas::verify
