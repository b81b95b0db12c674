#pragma once

#include "app/cli/ExitCode.h"
#include "core/study/Scenario.h"

namespace fcas::cli {

/// The flags for scripts that check many plants.
struct ScriptFlags {
    QString unitTable;
    std::vector<Concern> failOn;
    QString cutOutFolder;

    bool failsOn(Concern concern) const { return std::ranges::count(failOn, concern) > 0; }
};

/// Those of them that this study has a use for.
Settings scriptSettings(const Study& study);

/// Says on standard error what --fail-on has found in the report, if anything.
ExitCode judge(const Report& report, const ScriptFlags& flags);

/// A run without a verdict is never short, so a script that asks only about that would pass it in silence.
std::optional<Message> unjudgedRunsWarning(const Report& report, const ScriptFlags& flags);

} // namespace fcas::cli
