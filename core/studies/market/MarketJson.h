#pragma once

#include "core/studies/market/Outcome.h"

#include <QJsonObject>

namespace fcas::market {

QJsonObject toJson(const Outcome& outcome, const Payments& payments, SweepKind kind);

} // namespace fcas::market
