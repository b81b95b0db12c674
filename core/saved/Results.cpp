#include "core/saved/Results.h"

#include "core/base/Tr.h"
#include "core/figures/Editing.h"
#include "core/figures/Subjects.h"
#include "core/series/Comparison.h"
#include "core/series/Series.h"

namespace fcas {
namespace {

void runOne(const std::vector<ScenarioResult>& all, ScenarioResult& result, Job& job)
{
    const auto same = std::ranges::find_if(all, [&](const ScenarioResult& other) {
        return other.report && other.saved.scenario == result.saved.scenario;
    });
    try {
        result.report = same != all.end()
                            ? same->report
                            : std::make_shared<const Report>(series::run(result.saved.scenario, job));
    } catch (const Error& error) {
        result.failure = error.message();
    }
}

void compareAndEdit(std::vector<ScenarioResult>& results, Job& job)
{
    const std::vector<ScenarioResult> alone = results;
    for (ScenarioResult& result : results) {
        if (!result.report)
            continue;
        const Scenario& scenario = result.saved.scenario;
        std::vector<Pinned> pinned;
        for (const ScenarioResult& other : alone) {
            if (other.report && other.saved.pinned && other.saved.scenario.study == scenario.study)
                pinned.push_back({other.saved.name, other.saved.scenario, other.report});
        }
        // Where all are pinned, the last is compared with those before it.
        const auto isLater = [&](const ScenarioResult& other) {
            return other.saved.scenario != scenario && other.saved.scenario.study == scenario.study &&
                   (!other.saved.pinned || &other > &result);
        };
        if (!result.saved.pinned || std::ranges::none_of(results, isLater))
            result.report = series::compare(result.report, scenario, pinned, job);
        result.report = edited(result.report, editsInForce(result.saved.edits, scenario, *result.report));
    }
}

} // namespace

QString ScenarioResult::title() const
{
    const QString& study = saved.scenario.study->title;
    return saved.name.isEmpty()           ? study
           : saved.name.startsWith(study) ? saved.name
                                          : Tr::tr("%1: %2").arg(study, saved.name);
}

QString ScenarioResult::heading() const
{
    const Scenario& scenario = saved.scenario;
    // A name that the program chose says only what sets the scenario apart within its study.
    if (!saved.name.isEmpty())
        return saved.name.startsWith(scenario.source.shortTitle()) ? title() : saved.name;
    const bool hasOneInput =
        scenario.alongside.empty() && (scenario.source.example != nullptr || !scenario.source.paths.isEmpty());
    return hasOneInput ? Tr::tr("%1: %2").arg(scenario.study->title, scenario.source.title())
                       : scenario.study->title;
}

std::vector<ScenarioResult> runAll(const std::vector<SavedScenario>& scenarios, Job& job)
{
    std::vector<ScenarioResult> results;
    for (const SavedScenario& saved : scenarios) {
        results.push_back({saved, {}});
        runOne(results, results.back(), job);
        if (const ScenarioResult& last = results.back(); !last.report)
            throw InputError(
                last.failure.saying(Tr::tr("%1: %2").arg(last.title(), last.failure.text)).pointingAt({}));
    }
    compareAndEdit(results, job);
    return results;
}

void runWhatCan(std::vector<ScenarioResult>& results, Job& job)
{
    for (ScenarioResult& result : results) {
        if (result.failure.text.isEmpty())
            runOne(results, result, job);
    }
    compareAndEdit(results, job);
}

} // namespace fcas
