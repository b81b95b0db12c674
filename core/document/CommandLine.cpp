#include "core/document/CommandLine.h"

#include "core/base/Tr.h"

#include <QDir>
#include <QRegularExpression>

namespace fcas {
namespace {

UsageError beyondFlags(const QString& reason)
{
    return UsageError(reason + ' ' + Tr::tr("Save the study, and run that file with fcas run."));
}

void addFlags(QStringList& words, const Settings& settings, const Settings& defaults)
{
    for (const Setting& setting : settings.declared()) {
        const Appearance& appearance = setting.appearance;
        QString text = settings.text(setting.key);
        if (text == defaults.text(setting.key) || appearance.editor == Editor::Document)
            continue;
        if (appearance.editor == Editor::Toggle) {
            words << (codec::toggle().parse(text) ? "--" : "--no-") + setting.key;
            continue;
        }
        if (appearance.measure || appearance.editor == Editor::ManyOf)
            text = text.isEmpty() ? "auto" : text.remove(' ');
        for (const QString& value : text.split('\n'))
            words << "--" + setting.key << value;
    }
}

/// Names the inputs, and gives the settings that they start with on the command line.
Settings addInputs(CommandLine& command, const Scenario& scenario)
{
    const Study& study = *scenario.study;
    const std::vector<ScenarioInput> inputs = scenario.inputs();
    if (const Example* example = scenario.source.example; example != nullptr && inputs.size() == 1) {
        command.words << "--example" << example->key;
        return study.defaults.with(example->presets);
    }
    for (const ScenarioInput& input : inputs) {
        if (!input.source.generated.empty())
            throw beyondFlags(
                input.source.generated.front()->cutFrom.isEmpty()
                    ? Tr::tr("A generated recording has no file for a command to name.")
                    : Tr::tr("An event that was sent from an archive has no file for a command to name."));
        if (input.source.example != nullptr || input.settings != scenario.settings ||
            input.source.import != scenario.source.import)
            throw beyondFlags(Tr::tr("One command cannot give each of these inputs its own settings."));
        for (const QString& path : input.source.paths)
            command.words << QDir::toNativeSeparators(path);
    }
    if (!scenario.source.handed.isEmpty()) {
        command.words << scenario.source.handed;
        command.proviso = Tr::tr("Run it in the folder that holds %1, and save any edits to that file first.")
                              .arg(scenario.source.handed);
    }
    return study.defaults;
}

void addDocumentFile(CommandLine& command, const Scenario& scenario, const Settings& start)
{
    const std::optional<DocumentFile>& file = scenario.study->documentFile;
    if (!file || scenario.settings.text(file->key) == start.text(file->key))
        return;
    const bool isEmpty = scenario.settings.text(file->key).isEmpty();
    const QString name = isEmpty ? QString("none") : file->key + ".toml";
    command.words << "--" + file->key << name;
    if (!isEmpty)
        command.proviso =
            Tr::tr("First save the table from its editor as %1, in the folder where you will run it.")
                .arg(name);
}

QString quotedForShell(QString word)
{
    static const QRegularExpression plain(R"(^[\w@%+=:,./-]+$)");
#ifdef Q_OS_WIN
    return word.contains(plain) && !word.contains(',') ? word : '"' + word.replace('"', "\"\"") + '"';
#else
    return word.contains(plain) ? word : '\'' + word.replace('\'', R"('\'')") + '\'';
#endif
}

} // namespace

QString CommandLine::text() const
{
    QStringList quoted = words;
    std::ranges::transform(quoted, quoted.begin(), quotedForShell);
    return quoted.join(' ');
}

CommandLine commandFor(const Scenario& scenario)
{
    const Study& study = *scenario.study;
    CommandLine command{{"fcas", study.command}};
    const auto set = std::ranges::find_if(study.exampleSets, [&](const ExampleSet& each) {
        return Scenario::ofExamples(study, each).inputs() == scenario.inputs();
    });
    if (set != study.exampleSets.end())
        command.words << "--example" << set->key;
    const Settings start = set != study.exampleSets.end() ? scenario.settings : addInputs(command, scenario);
    const auto isDocument = [](const Setting& setting) { return !setting.appearance.hasFlag(); };
    if (scenario.source.example != nullptr && scenario.settings.values(isDocument) != start.values(isDocument))
        throw beyondFlags(Tr::tr("An example that has been edited has no file for a command to name."));

    // A flag may be given one value or be swept, but not both.
    const auto withoutSwept = [&](const Settings& settings, const Settings& defaults) {
        return settings.with(defaults.values([&](const Setting& setting) {
            return std::ranges::count(scenario.varied, setting.key, &Variation::key) > 0;
        }));
    };
    if (!scenario.source.paths.isEmpty())
        addFlags(command.words, withoutSwept(scenario.source.import, importSettings()), importSettings());
    addFlags(command.words, withoutSwept(scenario.settings, start), start);
    addDocumentFile(command, scenario, start);
    // An example's own sweep goes on unless its setting is given one value.
    for (const Variation& own :
         scenario.source.example != nullptr ? scenario.source.example->varied : std::vector<Variation>()) {
        if (std::ranges::count(scenario.varied, own.key, &Variation::key) == 0 &&
            !command.words.contains("--" + own.key))
            command.words << "--" + own.key << scenario.settings.text(own.key).remove(' ');
    }
    for (const Variation& variation : scenario.varied)
        command.words << "--vary" << variation.key + '=' + variation.values;
    if (!scenario.varied.empty() || !scenario.alongside.empty())
        addFlags(command.words, scenario.seriesView, seriesViewSettings());
    return command;
}

} // namespace fcas
