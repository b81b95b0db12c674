#pragma once

#include "core/figures/FigureEdit.h"
#include "core/study/Scenario.h"

/// A title or an arrow that was meant for one column, event, unit or run would mislead on another. So an edit
/// holds only for the subject that it was made for, and waits while the figure shows some other.
namespace fcas {

/// Those of `all` that hold for the figures of this scenario's report, without their subjects.
FigureEdits editsInForce(const FigureEdits& all, const Scenario& scenario, const Report& report);

/// `all`, with `inForce` in place of what editsInForce() gave.
FigureEdits withEditsInForce(FigureEdits all, const FigureEdits& inForce, const Scenario& scenario,
                             const Report& report);

} // namespace fcas
