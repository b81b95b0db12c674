#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

struct ScenarioResult {
    SavedScenario saved;
    /// With its figures as the user edited them. Null if it failed.
    ReportPtr report;
    Message failure = {};

    /// The study's title, and the scenario's name if it has one.
    QString title() const;
    /// In a report: the scenario's name as the user gave it, or else its study and input.
    QString heading() const;
};

/// Runs every scenario, and compares the others of a study with its pinned ones. Throws the first Error.
std::vector<ScenarioResult> runAll(const std::vector<SavedScenario>& scenarios, Job& job);
/// The same, keeping each failure with its scenario. One that has a failure already is not run.
void runWhatCan(std::vector<ScenarioResult>& results, Job& job);

} // namespace fcas
