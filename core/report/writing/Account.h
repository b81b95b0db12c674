#pragma once

#include "core/report/Material.h"
#include "core/report/writing/Markup.h"

namespace fcas {

/// What a report says in words about one scenario.
struct Account {
    std::vector<Prose> paragraphs = {};
    /// The caveats, with those first that cast doubt on the answer.
    std::vector<Prose> notes = {};
    qsizetype requiredNotes = 0;
    /// Where the numbers come from and the settings that led to them. No choice of the author's changes it.
    Prose record{Type::Note, {}};
    /// One sentence for each rewording that was written for another result.
    QStringList outdated = {};
};

/// `evidence` are the labels of its figures and tables, to which the first paragraph refers.
Account accountOf(const ScenarioResult& result, const Chapter& chapter, const std::vector<TextRun>& evidence,
                  const Resolver& resolve);

/// Calls each input by the name that the user gave it, or else by that of its file without folder and
/// extension.
QString withInputNames(QString text, const Scenario& scenario);

} // namespace fcas
