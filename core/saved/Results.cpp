#include "core/saved/Results.h"

#include "core/base/Tr.h"

#include "core/series/Comparison.h"
#include "core/series/Series.h"

namespace fcas {

QString ScenarioResult::title() const
{
    const QString& study = saved.scenario.study->title;
    return saved.name.isEmpty()           ? study
           : saved.name.startsWith(study) ? saved.name
                                          : Tr::tr("%1: %2").arg(study, saved.name);
}

std::vector<ScenarioResult> runAll(const std::vector<SavedScenario>& scenarios, Job& job)
{
    std::vector<ScenarioResult> results;
    std::vector<ReportPtr> alone;
    for (const SavedScenario& saved : scenarios) {
        ScenarioResult& result = results.emplace_back(ScenarioResult{saved, {}});
        try {
            result.report = std::make_shared<const Report>(series::run(saved.scenario, job));
            alone.push_back(result.report);
        } catch (const Error& error) {
            throw InputError(Tr::tr("%1: %2").arg(result.title(), error.message().text));
        }
    }
    for (ScenarioResult& result : results) {
        std::vector<Pinned> pinned;
        for (const ScenarioResult& other : results) {
            if (other.saved.pinned && other.saved.scenario.study == result.saved.scenario.study)
                pinned.push_back({other.saved.name, other.saved.scenario,
                                  alone[static_cast<std::size_t>(&other - results.data())]});
        }
        // Where all are pinned, the last is compared with those before it.
        const auto isLater = [&](const ScenarioResult& other) {
            return &other != &result && other.saved.scenario.study == result.saved.scenario.study &&
                   (!other.saved.pinned || &other > &result);
        };
        if (!result.saved.pinned || std::ranges::none_of(results, isLater))
            result.report = series::compare(result.report, result.saved.scenario, pinned, job);
    }
    return results;
}

} // namespace fcas
