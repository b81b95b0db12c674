#include "core/study/Scenario.h"

#include "core/base/Tr.h"

#include <QDir>

namespace fcas {
namespace {

Settings withFiles(const Settings& settings, const PathMap& map)
{
    const auto isFile = [](const Setting& setting) { return setting.appearance.editor == Editor::File; };
    return settings.with(withPaths(settings.values(isFile), settings, map));
}

Variation withFiles(Variation variation, const Settings& settings, const PathMap& map)
{
    if (!settings.has(variation.key) || variation.values == "all")
        return variation;
    const QStringList written = splitValues(variation.values);
    QStringList parts = written;
    for (QString& part : parts)
        part = withPaths({{variation.key, part}}, settings, map).front().text;
    return parts == written ? variation : Variation{variation.key, joinValues(parts)};
}

QStringList linesOf(const Source& source, const Settings& settings)
{
    QStringList lines;
    if (source.example != nullptr)
        lines << "example = " + source.example->key;
    for (const QString& path : source.paths)
        lines << "input = " + path;
    for (const Settings& each :
         source.paths.isEmpty() ? std::vector{settings} : std::vector{source.import, settings}) {
        for (const SettingChange& value : each.values()) {
            if (!value.text.isEmpty())
                lines << value.key + " = " + value.text;
        }
    }
    return lines;
}

} // namespace

Source withPaths(Source source, const PathMap& map)
{
    std::ranges::transform(source.paths, source.paths.begin(), map);
    source.import = withFiles(source.import, map);
    return source;
}

SettingChanges withPaths(SettingChanges changes, const Settings& settings, const PathMap& map)
{
    for (SettingChange& change : changes) {
        const Setting& setting = settings.find(change.key);
        if (setting.appearance.editor != Editor::File)
            continue;
        QStringList files = filesNamedBy(setting, settings.with({change}));
        std::ranges::transform(files, files.begin(), map);
        if (!files.isEmpty())
            change.text = files.join('\n');
    }
    return changes;
}

Settings withAdopted(const Settings& settings, SettingChanges adopted, const SettingChanges& chosen)
{
    std::erase_if(adopted, [&](const SettingChange& change) {
        return std::ranges::count(chosen, change.key, &SettingChange::key) > 0 &&
               settings.find(change.key).appearance.editor != Editor::File;
    });
    return settings.with(adopted);
}

Scenario Scenario::ofExample(const Study& study, const Example& example)
{
    return {&study, {&example}, study.defaults.with(example.presets), example.varied};
}

Settings Scenario::startingSettings(const Study& study, const Source& source)
{
    return study.defaults.with(source.example != nullptr ? source.example->presets
                               : source.paths.isEmpty()  ? SettingChanges()
                                                         : study.recordingPresets);
}

Scenario Scenario::ofExamples(const Study& study, const ExampleSet& set)
{
    const auto alone = [&](const QString& key) {
        return ofExample(study, *std::ranges::find(study.examples, key, &Example::key));
    };
    Scenario all = alone(set.members.front());
    for (const QString& key : set.members.mid(1))
        all.alongside.push_back(alone(key).inputs().front());
    return all;
}

std::vector<ScenarioInput> Scenario::inputs() const
{
    std::vector<ScenarioInput> all = alongside;
    all.insert(all.begin(), {source, settings});
    return all;
}

QStringList Scenario::paths() const
{
    QStringList named;
    withPaths([&](const QString& path) { return named.emplace_back(path); });
    return named;
}

Scenario Scenario::withPaths(const PathMap& map) const
{
    Scenario mapped = *this;
    mapped.source = fcas::withPaths(source, map);
    mapped.settings = withFiles(settings, map);
    for (Variation& variation : mapped.varied)
        variation = withFiles(variation, settings.has(variation.key) ? settings : source.import, map);
    for (ScenarioInput& other : mapped.alongside)
        other = {fcas::withPaths(other.source, map), withFiles(other.settings, map)};
    return mapped;
}

QStringList Scenario::settingFiles() const
{
    QStringList files;
    for (const Setting& setting : settings.declared())
        files += filesNamedBy(setting, settings);
    return files;
}

QString Scenario::describe() const
{
    QStringList lines{"FCAS Workbench " FCAS_VERSION, "study = " + study->command};
    // Names only: a published figure should not give away anybody's folders.
    const Scenario named = withPaths([](const QString& path) { return QDir(path).dirName(); });
    for (const ScenarioInput& input : named.inputs())
        lines += linesOf(input.source, input.settings);
    for (const Variation& variation : named.varied)
        lines << "vary " + variation.key + " = " + variation.values;
    return lines.join('\n');
}

Report run(const Scenario& scenario, Job& job)
{
    return run(scenario, *loadFor(*scenario.study, scenario.source, job), job);
}

Report run(const Scenario& scenario, const LoadedSource& loaded, Job& job)
{
    if (!scenario.varied.empty() || !scenario.alongside.empty())
        throw UsageError(Tr::tr("This scenario is a sweep or a batch, and cannot be taken as one run."));
    if (!scenario.study->accepts(loaded.inputs))
        throw UsageError(Tr::tr("This study takes one recording at a time."));
    return scenario.study->analyse(loaded.inputs, scenario.settings, job)(scenario.settings);
}

} // namespace fcas
