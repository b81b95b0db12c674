#pragma once

#include "core/studies/settle/SettleView.h"

namespace fcas::settle {

Table totalsTable(const SettleView& view);
/// Each method's net error, and the sum of its errors without their signs.
Table errorsTable(const SettleView& view);
/// A click on a row opens that half hour.
Table worstTable(const SettleView& view);
/// Every half hour of the shown unit, with the simulated errors beside the formulas.
Table halfHoursTable(const SettleView& view);
Table residualTable(const SettleView& view);

QJsonObject toJson(const SettleView& view);

} // namespace fcas::settle
