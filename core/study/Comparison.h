#pragma once

#include "core/study/Scenario.h"

namespace fcas {

/// A result that is held for others to be compared with.
struct Pinned {
    QString name;
    Scenario scenario;
    ReportPtr report;
};

/// A report with the pinned result drawn faintly in its figures, and a section that sets the two side by side.
/// Its numbers and JSON are untouched. The same report comes back if the two scenarios are the same.
ReportPtr compared(const ReportPtr& report, const Scenario& scenario, const Pinned& pinned);

/// Unchanged if the two figures do not show the same quantities.
Figure overlaid(Figure figure, const Figure& pinned, const QString& name);

} // namespace fcas
