#include "core/study/Scenario.h"

#include "core/base/Tr.h"

#include <QFileInfo>

namespace fcas {
namespace {

Settings withFiles(Settings settings, const PathMap& map)
{
    for (const Setting& setting : settings.declared()) {
        QStringList files = filesNamedBy(setting, settings);
        std::ranges::transform(files, files.begin(), map);
        if (!files.isEmpty())
            settings = settings.with({{setting.key, files.join('\n')}});
    }
    return settings;
}

} // namespace

Scenario Scenario::ofExample(const Study& study, const Example& example)
{
    return {&study, {&example}, study.defaults.with(example.presets)};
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
    std::ranges::transform(source.paths, mapped.source.paths.begin(), map);
    mapped.source.import = withFiles(source.import, map);
    mapped.settings = withFiles(settings, map);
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
    if (source.example != nullptr)
        lines << "example = " + source.example->key;
    // Names only: a published figure should not give away anybody's folders.
    for (const QString& path : source.paths)
        lines << "input = " + QFileInfo(path).fileName();
    for (const Settings& each :
         source.paths.isEmpty() ? std::vector{settings} : std::vector{source.import, settings}) {
        for (const Setting& setting : each.declared()) {
            QStringList parts = each.text(setting.key).split('\n');
            for (QString& part : parts)
                part = setting.appearance.editor == Editor::File ? QFileInfo(part).fileName() : part;
            if (!parts.join(QString()).isEmpty())
                lines << setting.key + " = " + parts.join('\n');
        }
    }
    return lines.join('\n');
}

Report run(const Scenario& scenario, Job& job)
{
    return run(scenario, *load(scenario.source, job), job);
}

Report run(const Scenario& scenario, const LoadedSource& loaded, Job& job)
{
    if (!scenario.study->accepts(loaded.inputs))
        throw UsageError(Tr::tr("This study takes one recording at a time."));
    return scenario.study->analyse(loaded.inputs, scenario.settings, job)(scenario.settings);
}

} // namespace fcas
