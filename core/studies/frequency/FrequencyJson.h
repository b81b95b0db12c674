#pragma once

#include "core/studies/frequency/Calendar.h"

namespace fcas::frequency {

QJsonObject toJson(const Assessment& assessment, const std::optional<Slice>& focus);

} // namespace fcas::frequency
