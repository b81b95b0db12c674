#pragma once

#include "core/saved/Fingerprints.h"
#include "core/saved/Results.h"

/// The results that a report draws on, and what it takes from them unless the user chooses otherwise.
namespace fcas {

struct ReportMaterial {
    /// For an outline that has none.
    QString title;
    std::vector<ScenarioResult> results;
    /// Of the scenarios that ran.
    std::vector<Fingerprint> files;
    std::vector<Message> warnings = {};

    /// Null if the chapter's scenario is not there.
    const ScenarioResult* resultOf(const Chapter& chapter) const;
    /// One for each scenario that differs from the rest: the kept ones in their order, and then the others.
    std::vector<Chapter> everyChapter() const;
    /// Those of the outline, with no scenario twice.
    std::vector<Chapter> chaptersOf(const Outline& outline) const;
    /// The leading figures of the tab that was kept, and the table of the answer or else that of the key
    /// figures.
    std::vector<Exhibit> usualExhibits(const ScenarioResult& result) const;
};

Figure zoomedAsKept(Figure figure, const View& view);

/// Runs the scenarios afresh, so that the checksums are those of what was analysed. One that reads a `barred`
/// file fails with that reason.
ReportMaterial gatherReport(const QString& title, const std::vector<SavedScenario>& scenarios, Job& job,
                            const std::vector<Mismatch>& barred = {});

} // namespace fcas
