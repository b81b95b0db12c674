#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

struct ScenarioResult {
    SavedScenario saved;
    ReportPtr report;

    /// The study's title, and the scenario's name if it has one.
    QString title() const;
};

/// Runs every scenario, and compares the others of a study with its pinned ones. Throws the first Error.
std::vector<ScenarioResult> runAll(const std::vector<SavedScenario>& scenarios, Job& job);

} // namespace fcas
