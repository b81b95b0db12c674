#pragma once

#include "core/studies/settle/SettleView.h"

namespace fcas::settle {

QStringList findings(const SettleView& view);
std::vector<KeyFigure> keyFigures(const Settlement& settlement);

} // namespace fcas::settle
