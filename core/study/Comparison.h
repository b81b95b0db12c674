#pragma once

#include "core/study/Scenario.h"

namespace fcas {

/// A result that is held for others to be compared with.
struct Pinned {
    QString name;
    Scenario scenario;
    ReportPtr report;
};

/// series::compare() for one pinned result.
ReportPtr compared(const ReportPtr& report, const Scenario& scenario, const Pinned& pinned);

struct PinnedFigure {
    QString name;
    const Figure* figure;
};

/// The figure with all that differs in the pinned ones drawn faintly behind it, each in an ink of its own. It
/// is unchanged if they show other quantities, or if any part of them could not be drawn legibly.
Figure overlaid(Figure figure, const std::vector<PinnedFigure>& pinned);
Figure overlaid(Figure figure, const Figure& pinned, const QString& name);

} // namespace fcas
