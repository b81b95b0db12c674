#pragma once

#include "core/saved/Results.h"
#include "widgets/export/FolderExport.h"

namespace fcas {

/// All that goes into a report. Gather it off the GUI thread.
struct ReportMaterial {
    QString title;
    std::vector<ScenarioResult> results;
    std::vector<Fingerprint> files;
    std::vector<Message> warnings = {};
};

/// Runs the scenarios afresh, so that the checksums are those of what was analysed.
ReportMaterial gatherReport(const QString& title, const std::vector<SavedScenario>& scenarios, Job& job);

/// Short steps that draw the report, so that a window can breathe between them. Only the last has a name.
std::vector<PlannedFile> planReport(const ReportMaterial& material, const QString& path, bool greyscale);

} // namespace fcas
