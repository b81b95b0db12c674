#pragma once

#include "core/saved/Outline.h"

/// The sentences that a study wrote, with what the author has decided about each.
namespace fcas {

struct Statement {
    StatementKind kind;
    /// Empty if the result no longer has the sentence that the author chose.
    QString generated;
    bool isKept = true;
    /// It casts doubt on the answer, so it can be reworded but not left out.
    bool isRequired = false;
    QString rewording = {};
    /// The generated sentence as it was when the author last wrote or checked the rewording.
    QString checkedAgainst = {};

    bool isReworded() const { return !rewording.trimmed().isEmpty(); }
    bool isOutdated() const
    {
        return isKept && (isReworded() ? checkedAgainst != generated : generated.isEmpty());
    }
    /// Says what has changed since it was chosen or reworded.
    QString doubt() const;
};

/// The answer, its conditions and the caveats are kept unless a choice says otherwise. A choice follows its
/// sentence when the numbers in that change.
std::vector<Statement> statementsOf(const Report& report, const std::vector<FindingChoice>& choices);
/// Of those that are not as they would be anyway.
std::vector<FindingChoice> choicesIn(const std::vector<Statement>& statements);

} // namespace fcas
