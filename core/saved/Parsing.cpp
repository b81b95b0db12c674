#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"
#include "core/saved/Publishing.h"
#include "core/saved/SavedStudy.h"
#include "core/series/Values.h"
#include "core/timeline/CutOut.h"

namespace fcas {
namespace {

constexpr Bounds anyReading{-1e30, 1e30};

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

RecordingPtr readCutOut(const TomlValue& table)
{
    table.allowOnly({"name", "cut_from", "readings"});
    std::optional<Recording> recording =
        timeline::unpackCutOut(QByteArray::fromBase64(table["readings"].text().toLatin1()),
                               table["name"].text(), table["cut_from"].text());
    if (!recording || recording->cutFrom.isEmpty())
        throw table["readings"].error(Tr::tr("the readings of this event are damaged."));
    return std::make_shared<const Recording>(std::move(*recording));
}

const Study& readStudy(const TomlValue& table, std::span<const Study> studies)
{
    const auto study = std::ranges::find(studies, table["study"].text(), &Study::command);
    if (study == studies.end())
        throw table["study"].error(
            Tr::tr("there is no study called %1.").arg(format::quoted(table["study"].text())));
    return *study;
}

/// Without a study, it must be files or generated recordings. The table may have `otherKeys` too.
Source readSource(const TomlValue& table, const Study* study, const QStringList& otherKeys)
{
    table.allowOnly(otherKeys +
                    QStringList{"example", "handed", "input_name", "inputs", "import", "generated", "event"});
    Source source{.import = readSettings(table.find("import"), importSettings()),
                  .handed = table.textOr("handed"),
                  .name = table.textOr("input_name")};
    if (const std::optional<TomlValue> key = table.find("example")) {
        const std::span examples = study != nullptr ? std::span(study->examples) : std::span<const Example>();
        const auto example = std::ranges::find(examples, key->text(), &Example::key);
        if (example == examples.end())
            throw key->error(Tr::tr("there is no example called %1.").arg(format::quoted(key->text())));
        source.example = &*example;
    }
    for (const TomlValue& path : table.itemsOf("inputs"))
        source.paths << path.text();
    for (const TomlValue& generated : table.itemsOf("generated"))
        source.generated.push_back(readGenerated(generated));
    for (const TomlValue& event : table.itemsOf("event"))
        source.generated.push_back(readCutOut(event));
    const int kinds =
        int{source.example != nullptr} + int{!source.paths.isEmpty()} + int{!source.generated.empty()};
    const bool hasRecordings = kinds == 1 && source.example == nullptr;
    const bool takesNone = study != nullptr && study->takes == Takes::NoRecording;
    if (kinds > 1 || (takesNone ? hasRecordings : kinds == 0 || !source.handed.isEmpty()))
        throw table.error(Tr::tr("a scenario needs either an example or inputs that its study can take."));
    return source;
}

ScenarioInput readInput(const TomlValue& table, const Study& study, const QStringList& otherKeys)
{
    const Source source = readSource(table, &study, otherKeys + QStringList{"settings"});
    return {source, readSettings(table.find("settings"), source.example != nullptr
                                                             ? study.defaults.with(source.example->presets)
                                                             : study.defaults)};
}

Interval readRange(const TomlValue& list)
{
    const std::vector<double> ends = readNumbers(list);
    if (ends.size() != 2 || ends[0] >= ends[1])
        throw list.error(Tr::tr("a range is two numbers, the lower first."));
    return {ends[0], ends[1]};
}

View readView(const TomlValue& table)
{
    View view{.enlarged = table.textOr("enlarged")};
    for (const TomlValue& id : table.itemsOf("tab"))
        view.tab << id.text();
    for (const TomlValue& zoom : table.itemsOf("zoom")) {
        zoom.allowOnly({"figure", "x", "y"});
        view.zooms.push_back({zoom["figure"].text(), readRange(zoom["x"]),
                              zoom.find("y") ? std::optional(readRange(zoom["y"])) : std::nullopt});
    }
    return view;
}

SavedScenario readScenario(const TomlValue& table, std::span<const Study> studies)
{
    const Study& study = readStudy(table, studies);
    const ScenarioInput own = readInput(table, study,
                                        {"study", "name", "pinned", "vary", "alongside", "series", "tab",
                                         "zoom", "enlarged", "figure", "slide"});
    Scenario scenario{&study, own.source, own.settings};
    for (const TomlValue& other : table.itemsOf("alongside"))
        scenario.alongside.push_back(readInput(other, study, {}));
    for (const TomlValue& variation : table.itemsOf("vary")) {
        variation.allowOnly({"key", "values"});
        scenario.varied.push_back({variation["key"].text(), variation["values"].text()});
        try {
            series::valuesOf(scenario.varied.back(),
                             series::settingsWith(scenario.varied.back().key, scenario));
        } catch (const UsageError& error) {
            throw variation.error(error.message().text);
        }
    }
    scenario.seriesView = readSettings(table.find("series"), scenario.seriesView);
    return {scenario,        table.textOr("name"), table.booleanOr("pinned", false),
            readView(table), readEdits(table),     readSlide(table, study.defaults)};
}

/// In the order of their declaration.
SettingChanges readChanges(const std::optional<TomlValue>& table, const Study& study)
{
    const QStringList keys = table ? table->keys() : QStringList();
    return readSettings(table, study.defaults).values([&](const Setting& setting) {
        return keys.contains(setting.key);
    });
}

SavedMemory readMemory(const TomlValue& table, std::span<const Study> studies)
{
    table.allowOnly({"study", "chosen", "input", "series", "tab", "zoom", "enlarged"});
    const Study& study = readStudy(table, studies);
    Memory memory{readChanges(table.find("chosen"), study)};
    for (const TomlValue& input : table.itemsOf("input"))
        memory.byInput.push_back({readSource(input, &study, {"chosen", "figure"}),
                                  readChanges(input.find("chosen"), study), readEdits(input)});
    if (const std::optional<TomlValue> series = table.find("series"))
        memory.series = readScenario(*series, {&study, 1});
    return {&study, memory, readView(table)};
}

Fingerprint readFingerprint(const TomlValue& table)
{
    table.allowOnly({"path", "bytes", "sha256"});
    return {table["path"].text(), static_cast<qint64>(table["bytes"].number({0, 1e15})),
            table["sha256"].text()};
}

} // namespace

SavedStudy parseSavedStudy(const QByteArray& text, const QString& name, std::span<const Study> studies)
{
    const TomlValue root = TomlValue::parse(text, name);
    if (const double version = root["format"].number({1, 1e9}); version > savedFormat)
        throw root["format"].error(
            Tr::tr("this study was saved by a newer FCAS Workbench, in format %1, and this one reads up to "
                   "format %2. The file has not been changed.")
                .arg(format::trimmed(version), QString::number(savedFormat)));
    root.allowOnly({"format", "written_by", "scenario", "input", "memory", "file", "report"});

    SavedStudy saved;
    for (const TomlValue& table : root["scenario"].items()) {
        const SavedScenario read = readScenario(table, studies);
        const auto clashes = [&](const SavedScenario& other) {
            return other.scenario.study == read.scenario.study && other.name == read.name;
        };
        if (std::ranges::any_of(saved.scenarios, clashes) || (read.pinned && read.name.isEmpty()))
            throw table.error(Tr::tr(
                "the scenarios of a study need different names, and only one with a name can be pinned."));
        saved.scenarios.push_back(read);
    }
    if (saved.scenarios.empty())
        throw root["scenario"].error(Tr::tr("there is no scenario."));
    saved.outline = readOutline(root);
    for (const TomlValue& table : root.itemsOf("input"))
        saved.inputs.push_back(readSource(table, nullptr, {}));
    for (const TomlValue& table : root.itemsOf("memory"))
        saved.memories.push_back(readMemory(table, studies));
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
