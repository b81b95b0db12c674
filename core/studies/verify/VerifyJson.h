#pragma once

#include "core/studies/verify/Verification.h"

#include <QJsonObject>

namespace fcas::verify {

QJsonObject toJson(const Conclusion& conclusion);

} // namespace fcas::verify
