#include "core/io/Toml.h"
#include "core/saved/Publishing.h"
#include "core/saved/SavedStudy.h"
#include "core/timeline/CutOut.h"

#include <QRegularExpression>

namespace fcas {
namespace {

/// A case stays readable as a literal block, wherever TOML can keep it exactly.
QString settingText(const QString& text)
{
    static const QRegularExpression unsafe(R"('''|[\x00-\x08\x0B-\x1F\x7F])");
    return text.endsWith('\n') && !text.contains(unsafe) ? "'''\n" + text + "'''" : tomlString(text);
}

QString settingsTable(const QString& heading, const SettingChanges& values)
{
    QString text = values.empty() ? QString() : "\n[" + heading + "]\n";
    for (const SettingChange& value : values)
        text += value.key + " = " + settingText(value.text) + '\n';
    return text;
}

SettingChanges changesFrom(const Settings& defaults, const Settings& settings)
{
    return settings.values(
        [&](const Setting& setting) { return settings.text(setting.key) != defaults.text(setting.key); });
}

QString numberList(const QString& key, std::span<const double> values)
{
    QString text = key + " = [";
    for (std::size_t index = 0; index < values.size(); ++index)
        text += (index % 6 == 0 ? "\n  " : " ") + tomlNumber(values[index]) + ',';
    return text + "\n]\n";
}

QString generatedTable(const QString& heading, const Recording& recording)
{
    const Trace& frequency = recording.frequency();
    QString text =
        "\n# Synthetic data made by FCAS Workbench; not a measurement\n[[" + heading + ".generated]]\n";
    text += "name = " + tomlString(recording.name) + "\nnominal_hz = " + tomlNumber(recording.band.nominalHz) +
            "\nband_hz = " + tomlNumber(recording.band.halfWidthHz) + '\n';
    text += numberList("time_s", frequency.timesS()) + numberList("frequency_hz", frequency.values());
    return recording.powerMw ? text + numberList("power_mw", recording.power().values()) : text;
}

QString cutOutTable(const QString& heading, const Recording& recording)
{
    return "\n[[" + heading + ".event]]\nname = " + tomlString(recording.name) +
           "\ncut_from = " + tomlString(recording.cutFrom) + "\nreadings = \"" +
           QString::fromLatin1(timeline::packCutOut(recording).toBase64()) + "\"\n";
}

/// Its keys, and then its tables, for the table of this heading.
QString sourceText(const QString& heading, const Source& source)
{
    QString text;
    if (source.example != nullptr)
        text += "example = " + tomlString(source.example->key) + " # synthetic data\n";
    if (!source.handed.isEmpty())
        text += "handed = " + tomlString(source.handed) + '\n';
    if (!source.name.isEmpty())
        text += "input_name = " + tomlString(source.name) + '\n';
    // No result depends on a list's entries, of which there may be hundreds, so they state only what was
    // chosen.
    if (!source.paths.isEmpty())
        text +=
            tomlList("inputs", source.paths) +
            settingsTable(heading + ".import", heading == "input" ? changesFrom(importSettings(), source.import)
                                                                  : source.import.values());
    for (const RecordingPtr& recording : source.generated)
        text += recording->cutFrom.isEmpty() ? generatedTable(heading, *recording)
                                             : cutOutTable(heading, *recording);
    return text;
}

QString viewKeys(const View& view)
{
    return (view.tab.isEmpty() ? QString() : tomlList("tab", view.tab)) +
           (view.enlarged.isEmpty() ? QString() : "enlarged = " + tomlString(view.enlarged) + '\n');
}

QString zoomTables(const QString& heading, const View& view)
{
    const auto range = [](Interval interval) {
        return '[' + tomlNumber(interval.least) + ", " + tomlNumber(interval.most) + "]\n";
    };
    QString text;
    for (const Zoom& zoom : view.zooms)
        text += "\n[[" + heading + ".zoom]]\nfigure = " + tomlString(zoom.figure) + "\nx = " + range(zoom.x) +
                (zoom.y ? "y = " + range(*zoom.y) : QString());
    return text;
}

QString scenarioTable(const QString& heading, const SavedScenario& saved)
{
    const Scenario& scenario = saved.scenario;
    QString text = "study = " + tomlString(scenario.study->command) + '\n';
    if (!saved.name.isEmpty())
        text += "name = " + tomlString(saved.name) + '\n';
    if (saved.pinned)
        text += "pinned = true\n";
    text += viewKeys(saved.view) + sourceText(heading, scenario.source) +
            settingsTable(heading + ".settings", scenario.settings.values());
    for (const Variation& variation : scenario.varied)
        text += "\n[[" + heading + ".vary]]\nkey = " + tomlString(variation.key) +
                "\nvalues = " + tomlString(variation.values) + '\n';
    for (const ScenarioInput& other : scenario.alongside)
        text += "\n[[" + heading + ".alongside]]\n" + sourceText(heading + ".alongside", other.source) +
                settingsTable(heading + ".alongside.settings", other.settings.values());
    text += settingsTable(heading + ".series", changesFrom(seriesViewSettings(), scenario.seriesView));
    return text + zoomTables(heading, saved.view) + editTables(heading, saved.edits) +
           slideTable(heading, saved.slide);
}

QString memoryTable(const SavedMemory& saved)
{
    const Memory& memory = saved.memory;
    QString text = "\n[[memory]]\nstudy = " + tomlString(saved.study->command) + '\n' + viewKeys(saved.view) +
                   settingsTable("memory.chosen", memory.chosen) + zoomTables("memory", saved.view);
    for (const InputChoices& choices : memory.byInput)
        text += "\n[[memory.input]]\n" + sourceText("memory.input", choices.source) +
                settingsTable("memory.input.chosen", choices.changes) +
                editTables("memory.input", choices.edits);
    return memory.series ? text + "\n[memory.series]\n" + scenarioTable("memory.series", *memory.series) : text;
}

} // namespace

QByteArray toToml(const SavedStudy& saved)
{
    // Not translated, so that the file is the same in every language.
    QString text = QString("# A study saved by FCAS Workbench. Rerun it with: fcas run FILE\n"
                           "format = %1\nwritten_by = \"" FCAS_VERSION "\"\n")
                       .arg(savedFormat);
    for (const SavedScenario& scenario : saved.scenarios)
        text += "\n[[scenario]]\n" + scenarioTable("scenario", scenario);
    text += outlineTables(saved.outline);
    for (const Source& input : saved.inputs)
        text += "\n[[input]]\n" + sourceText("input", input);
    for (const SavedMemory& memory : saved.memories)
        text += memoryTable(memory);
    for (const Fingerprint& file : saved.files)
        text += "\n[[file]]\npath = " + tomlString(file.path) + "\nbytes = " + QString::number(file.bytes) +
                "\nsha256 = " + tomlString(file.sha256) + '\n';
    return text.toUtf8();
}

} // namespace fcas
