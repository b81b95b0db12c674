#include "core/saved/Results.h"

#include "core/base/Tr.h"
#include "core/study/Comparison.h"

namespace fcas {

QString ScenarioResult::title() const
{
    const QString& study = saved.scenario.study->title;
    return saved.name.isEmpty() ? study : Tr::tr("%1: %2").arg(study, saved.name);
}

std::vector<ScenarioResult> runAll(const std::vector<SavedScenario>& scenarios, Job& job)
{
    std::vector<ScenarioResult> results;
    for (const SavedScenario& saved : scenarios) {
        ScenarioResult& result = results.emplace_back(ScenarioResult{saved, {}});
        try {
            result.report = std::make_shared<const Report>(run(saved.scenario, job));
        } catch (const Error& error) {
            throw InputError(Tr::tr("%1: %2").arg(result.title(), error.message().text));
        }
    }
    for (const ScenarioResult& pinned : results) {
        for (ScenarioResult& other : results) {
            const Scenario& scenario = other.saved.scenario;
            if (pinned.saved.pinned && !other.saved.pinned && scenario.study == pinned.saved.scenario.study)
                other.report =
                    compared(other.report, scenario, {pinned.saved.name, pinned.saved.scenario, pinned.report});
        }
    }
    return results;
}

} // namespace fcas
