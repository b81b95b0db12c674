#pragma once

#include "core/studies/fleet/answers/Needs.h"

/// The rule that would hold: for each interval, the least fleet and its discount.
namespace fcas::fleet {

/// For the method on show, beside the sampling tiers of the rule set.
Table ruleTable(const Needs& needs);
QString ruleFinding(const Needs& needs);
/// For every method.
QJsonArray ruleJson(const Needs& needs);

/// The least fleet against the interval, for each measure.
Figure frontierFigure(const Needs& needs);

} // namespace fcas::fleet
