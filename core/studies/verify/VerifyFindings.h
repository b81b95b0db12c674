#pragma once

#include "core/studies/verify/Verification.h"

namespace fcas::verify {

/// The verdict comes first.
QStringList findings(const Conclusion& conclusion);
std::vector<Message> warnings(const Conclusion& conclusion);

} // namespace fcas::verify
