#pragma once

#include "core/studies/imbalance/Imbalance.h"
#include "core/study/Report.h"

namespace fcas::imbalance {

/// The measured trace, then the what-if and the second trace if there are any.
std::vector<const Quality*> tracesOf(const Imbalance& found);

/// The period's ends can be dragged.
Figure tracesFigure(const Imbalance& found);
Figure powerFigure(const Imbalance& found);
Figure histogramsFigure(const Imbalance& found);
Table complianceTable(const Imbalance& found);

} // namespace fcas::imbalance
