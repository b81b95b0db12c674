#pragma once

#include "core/studies/fpp/FppView.h"

namespace fcas::fpp {

Figure measureFigure(const FppView& view);
Figure deviationFigure(const FppView& view, const UnitResult& unit);
Figure requirementFigure(const FppView& view);
Figure paymentsFigure(const FppView& view);
/// Performance against net-mileage, with the units on which they disagree marked.
Figure agreementFigure(const FppView& view);

} // namespace fcas::fpp
