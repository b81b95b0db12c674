#include "core/saved/Condensing.h"

#include "core/base/Files.h"
#include "core/series/Plan.h"
#include "core/timeline/Extract.h"

#include <QDir>

namespace fcas {
namespace {

bool isWorthCondensing(const Source& source)
{
    constexpr qint64 smallBytes = 1'000'000;
    const QFileInfo first(source.paths.value(0));
    return !source.paths.isEmpty() && (source.paths.size() > 1 || first.isDir() || first.size() > smallBytes) &&
           !timeline::isExtractPath(source.paths.front());
}

/// Every scenario that the saved study can show.
std::vector<Scenario*> scenariosOf(SavedStudy& saved)
{
    std::vector<Scenario*> all;
    for (SavedScenario& each : saved.scenarios)
        all.push_back(&each.scenario);
    for (SavedMemory& each : saved.memories) {
        if (each.memory.series)
            all.push_back(&each.memory.series->scenario);
    }
    return all;
}

/// The settings of each run on this archive. Nothing if some run needs more of it than an extract holds.
std::optional<std::vector<Settings>> runsOn(const Source& archive, const Study& study, SavedStudy& saved,
                                            Job& job)
{
    std::vector<Settings> runs;
    for (const Scenario* scenario : scenariosOf(saved)) {
        if (std::ranges::none_of(scenario->inputs(),
                                 [&](const ScenarioInput& input) { return input.source.isSameInput(archive); }))
            continue;
        if (scenario->study != &study)
            return std::nullopt;
        const series::Plan plan = series::makePlan(*scenario, {}, job);
        for (std::size_t index = 0; index < plan.runs.size(); ++index) {
            const Scenario run = plan.scenarioOf(index);
            if (run.source.isSameInput(archive) && run.source.import != archive.import)
                return std::nullopt;
            if (run.source.isSameInput(archive))
                runs.push_back(run.settings);
        }
    }
    return runs;
}

void replaceArchive(const Source& archive, const Study& study, const QString& extract, SavedStudy& saved)
{
    const auto replace = [&](Source& source) {
        if (source.isSameInput(archive))
            source = {.paths = {extract}, .name = source.title()};
    };
    const auto isPart = [&](const Source& source) {
        return std::ranges::any_of(source.paths, [&](const QString& path) {
            return std::ranges::any_of(archive.paths, [&](const QString& whole) {
                return path == whole || path.startsWith(whole + '/');
            });
        });
    };
    for (Scenario* scenario : scenariosOf(saved)) {
        replace(scenario->source);
        for (ScenarioInput& other : scenario->alongside)
            replace(other.source);
    }
    std::ranges::for_each(saved.inputs, replace);
    std::erase_if(saved.inputs, isPart);
    for (SavedMemory& each : saved.memories) {
        for (InputChoices& choices :
             each.study == &study ? std::span(each.memory.byInput) : std::span<InputChoices>())
            replace(choices.source);
        std::erase_if(each.memory.byInput, [&](const InputChoices& choices) { return isPart(choices.source); });
    }
}

} // namespace

SavedStudy withArchivesCondensed(SavedStudy saved, const QString& folder, Job& job)
{
    int count = 0;
    for (const Scenario* scenario : scenariosOf(saved)) {
        const Study& study = *scenario->study;
        for (const ScenarioInput& input : study.condense ? scenario->inputs() : std::vector<ScenarioInput>()) {
            const std::optional<std::vector<Settings>> runs =
                isWorthCondensing(input.source) ? runsOn(input.source, study, saved, job) : std::nullopt;
            if (!runs || runs->empty())
                continue;
            const QString extract =
                QDir(folder).filePath(QString("archive-%1").arg(++count) + timeline::extractSuffix);
            writeFile(extract, study.condense(loadFor(study, input.source, job)->inputs, *runs, job));
            replaceArchive(input.source, study, extract, saved);
        }
    }
    return saved;
}

} // namespace fcas
