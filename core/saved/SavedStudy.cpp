#include "core/saved/SavedStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"

#include <QRegularExpression>

namespace fcas {
namespace {

constexpr Bounds anyReading{-1e30, 1e30};

/// A case stays readable as a literal block, wherever TOML can keep it exactly.
QString settingText(const QString& text)
{
    static const QRegularExpression unsafe(R"('''|[\x00-\x08\x0B-\x1F\x7F])");
    return text.endsWith('\n') && !text.contains(unsafe) ? "'''\n" + text + "'''" : tomlString(text);
}

QString settingsTable(const QString& heading, const SettingChanges& values)
{
    QString text = "\n[scenario." + heading + "]\n";
    for (const SettingChange& value : values)
        text += value.key + " = " + settingText(value.text) + '\n';
    return text;
}

QString numberList(const QString& key, std::span<const double> values)
{
    QString text = key + " = [";
    for (std::size_t index = 0; index < values.size(); ++index)
        text += (index % 6 == 0 ? "\n  " : " ") + tomlNumber(values[index]) + ',';
    return text + "\n]\n";
}

QString generatedTable(const Recording& recording)
{
    const Trace& frequency = recording.frequency();
    QString text = "\n# Synthetic data made by FCAS Workbench; not a measurement\n[[scenario.generated]]\n";
    text += "name = " + tomlString(recording.name) + "\nnominal_hz = " + tomlNumber(recording.band.nominalHz) +
            "\nband_hz = " + tomlNumber(recording.band.halfWidthHz) + '\n';
    text += numberList("time_s", frequency.timesS()) + numberList("frequency_hz", frequency.values());
    return recording.powerMw ? text + numberList("power_mw", recording.power().values()) : text;
}

QString scenarioTable(const SavedScenario& saved)
{
    const Source& source = saved.scenario.source;
    QString text = "\n[[scenario]]\nstudy = " + tomlString(saved.scenario.study->command) + '\n';
    if (!saved.name.isEmpty())
        text += "name = " + tomlString(saved.name) + '\n';
    if (saved.pinned)
        text += "pinned = true\n";
    if (source.example != nullptr)
        text += "example = " + tomlString(source.example->key) + " # synthetic data\n";
    if (!source.paths.isEmpty()) {
        QStringList paths;
        for (const QString& path : source.paths)
            paths << tomlString(path);
        text += "inputs = [" + paths.join(", ") + "]\n" + settingsTable("import", source.import.values());
    }
    text += settingsTable("settings", saved.scenario.settings.values());
    for (const RecordingPtr& recording : source.generated)
        text += generatedTable(*recording);
    return text;
}

Settings readSettings(const std::optional<TomlValue>& table, Settings settings)
{
    for (const QString& key : table ? table->keys() : QStringList()) {
        const TomlValue value = (*table)[key];
        try {
            settings = settings.with({{key, value.text()}});
        } catch (const UsageError& error) {
            throw value.error(error.message().text);
        }
    }
    return settings;
}

std::vector<double> readNumbers(const TomlValue& list)
{
    std::vector<double> values;
    for (const TomlValue& item : list.items())
        values.push_back(item.number(anyReading));
    return values;
}

RecordingPtr readGenerated(const TomlValue& table)
{
    table.allowOnly({"name", "nominal_hz", "band_hz", "time_s", "frequency_hz", "power_mw"});
    const std::vector<double> timesS = readNumbers(table["time_s"]);
    if (timesS.size() < 2 || std::ranges::adjacent_find(timesS, std::greater_equal()) != timesS.end())
        throw table["time_s"].error(Tr::tr("there must be two or more times, each later than the last."));
    const auto trace = [&](const TomlValue& list) {
        std::vector<double> values = readNumbers(list);
        if (values.size() != timesS.size())
            throw list.error(Tr::tr("there must be one reading for each time."));
        return Trace(timesS, std::move(values));
    };
    const std::optional<TomlValue> power = table.find("power_mw");
    return std::make_shared<const Recording>(
        syntheticRecording(table["name"].text(), trace(table["frequency_hz"]), power ? trace(*power) : Trace(),
                           {table["nominal_hz"].number({1, 1000}), table["band_hz"].number({1e-4, 100})}));
}

SavedScenario readScenario(const TomlValue& table, std::span<const Study> studies)
{
    table.allowOnly({"study", "name", "pinned", "example", "inputs", "import", "settings", "generated"});
    const auto study = std::ranges::find(studies, table["study"].text(), &Study::command);
    if (study == studies.end())
        throw table["study"].error(
            Tr::tr("there is no study called %1.").arg(format::quoted(table["study"].text())));

    Scenario scenario{&*study, {}, study->defaults};
    if (const std::optional<TomlValue> key = table.find("example")) {
        const auto example = std::ranges::find(study->examples, key->text(), &Example::key);
        if (example == study->examples.end())
            throw key->error(Tr::tr("there is no example called %1.").arg(format::quoted(key->text())));
        scenario = Scenario::ofExample(*study, *example);
    }
    Source& source = scenario.source;
    for (const TomlValue& path : table.itemsOf("inputs"))
        source.paths << path.text();
    for (const TomlValue& generated : table.itemsOf("generated"))
        source.generated.push_back(readGenerated(generated));
    const int kinds =
        int{source.example != nullptr} + int{!source.paths.isEmpty()} + int{!source.generated.empty()};
    const bool hasRecordings = kinds == 1 && source.example == nullptr;
    if (kinds > 1 || (study->takes == Takes::NoRecording ? hasRecordings : kinds == 0))
        throw table.error(Tr::tr("a scenario needs either an example or inputs that its study can take."));
    source.import = readSettings(table.find("import"), source.import);
    scenario.settings = readSettings(table.find("settings"), scenario.settings);
    return {scenario, table.textOr("name"), table.booleanOr("pinned", false)};
}

Fingerprint readFingerprint(const TomlValue& table)
{
    table.allowOnly({"path", "bytes", "sha256"});
    return {table["path"].text(), static_cast<qint64>(table["bytes"].number({0, 1e15})),
            table["sha256"].text()};
}

} // namespace

SavedStudy SavedStudy::withPaths(const PathMap& map) const
{
    SavedStudy mapped = *this;
    for (SavedScenario& each : mapped.scenarios)
        each.scenario = each.scenario.withPaths(map);
    for (Fingerprint& file : mapped.files)
        file.path = map(file.path);
    return mapped;
}

QByteArray toToml(const SavedStudy& saved)
{
    // Not translated, so that the file is the same in every language.
    QString text = QString("# A study saved by FCAS Workbench. Rerun it with: fcas run FILE\n"
                           "format = %1\nwritten_by = \"" FCAS_VERSION "\"\n")
                       .arg(savedFormat);
    for (const SavedScenario& scenario : saved.scenarios)
        text += scenarioTable(scenario);
    for (const Fingerprint& file : saved.files)
        text += "\n[[file]]\npath = " + tomlString(file.path) + "\nbytes = " + QString::number(file.bytes) +
                "\nsha256 = " + tomlString(file.sha256) + '\n';
    return text.toUtf8();
}

SavedStudy parseSavedStudy(const QByteArray& text, const QString& name, std::span<const Study> studies)
{
    const TomlValue root = TomlValue::parse(text, name);
    if (const double version = root["format"].number({1, 1e9}); version > savedFormat)
        throw root["format"].error(
            Tr::tr("this study was saved by a newer FCAS Workbench, in format %1, and this one reads up to "
                   "format %2. The file has not been changed.")
                .arg(format::trimmed(version), QString::number(savedFormat)));
    root.allowOnly({"format", "written_by", "scenario", "file"});

    SavedStudy saved;
    for (const TomlValue& table : root["scenario"].items()) {
        const SavedScenario read = readScenario(table, studies);
        const auto clashes = [&](const SavedScenario& other) {
            return other.scenario.study == read.scenario.study &&
                   (other.name == read.name || (other.pinned && read.pinned));
        };
        if (std::ranges::any_of(saved.scenarios, clashes) || (read.pinned && read.name.isEmpty()))
            throw table.error(Tr::tr(
                "the scenarios of a study need different names, and only one, with a name, can be pinned."));
        saved.scenarios.push_back(read);
    }
    if (saved.scenarios.empty())
        throw root["scenario"].error(Tr::tr("there is no scenario."));
    for (const TomlValue& table : root.itemsOf("file"))
        saved.files.push_back(readFingerprint(table));
    return saved;
}

bool isOfNewerFormat(const QByteArray& text)
{
    try {
        return TomlValue::parse(text, {}).numberOr("format", 0) > savedFormat;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace fcas
