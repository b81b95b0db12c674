#pragma once

#include "core/studies/fpp/FppView.h"

namespace fcas::fpp {

QJsonObject toJson(const Outcome& outcome, const std::optional<FppView>& view);

} // namespace fcas::fpp
