#include "core/saved/SavedStudy.h"

namespace fcas {

SavedStudy SavedStudy::withPaths(const PathMap& map) const
{
    SavedStudy mapped = *this;
    for (SavedScenario& each : mapped.scenarios)
        each.scenario = each.scenario.withPaths(map);
    for (Source& input : mapped.inputs)
        input = fcas::withPaths(input, map);
    for (auto& [study, memory, view] : mapped.memories) {
        memory.chosen = fcas::withPaths(memory.chosen, study->defaults, map);
        for (InputChoices& choices : memory.byInput)
            choices = {fcas::withPaths(choices.source, map),
                       fcas::withPaths(choices.changes, study->defaults, map), choices.edits};
        if (memory.series)
            memory.series->scenario = memory.series->scenario.withPaths(map);
    }
    for (Fingerprint& file : mapped.files)
        file.path = map(file.path);
    return mapped;
}

QStringList SavedStudy::paths() const
{
    QStringList named;
    SavedStudy{scenarios, {}, inputs, memories}.withPaths(
        [&](const QString& path) { return named.emplace_back(path); });
    named.removeDuplicates();
    return named;
}

} // namespace fcas
