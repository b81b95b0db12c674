#include "app/cli/StudyCommand.h"

#include "app/cli/Output.h"
#include "app/cli/ScriptFlags.h"
#include "app/cli/SeriesFlags.h"
#include "app/cli/Terminal.h"
#include "core/base/Format.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/saved/StudyFiles.h"
#include "core/series/Series.h"
#include "core/series/UnitTable.h"
#include "core/studies/Advice.h"
#include "widgets/export/PrintSettings.h"

#include <QDir>
#include <QFileInfo>

namespace fcas::cli {
namespace {

struct ExampleChoice {
    QString key;
};

Settings exampleSettings(const Study& study)
{
    QStringList keys;
    for (const Example& example : study.examples)
        keys << example.key;
    for (const ExampleSet& set : study.exampleSets)
        keys << set.key;
    SettingList<ExampleChoice> list;
    list.startGroup(Tr::tr("Examples"));
    list.add(
        &ExampleChoice::key, codec::text(Editor::Text, "NAME", {}),
        {"example", {}, Tr::tr("Runs on a built-in example in place of a file: %1.").arg(keys.join(", "))});
    return list.defaults();
}

/// In the order in which --help lists them.
std::vector<Settings> declaredFor(const Study& study)
{
    std::vector<Settings> declared{exampleSettings(study), study.defaults,        varySettings(),
                                   seriesViewSettings(),   scriptSettings(study), outputSettings(),
                                   printSettings()};
    if (study.takes != Takes::NoRecording)
        declared.insert(declared.begin() + 2, importSettings());
    return declared;
}

QString help(const Study& study)
{
    const QString files = QStringList{study.claims ? "(FILE... | FOLDER) " : "", "[FILE...] ", "FILE... ",
                                      "FILE... ", "(FILE... | FOLDER) "}
                              .at(static_cast<int>(study.takes));
    QString text = Tr::tr("Usage: fcas %1 %2[flags]").arg(study.command, files) + "\n\n" +
                   wrapped(study.question) + '\n' +
                   Tr::tr("Example: fcas %1 %2").arg(study.command, study.usage) + '\n';
    for (bool isFirst = true; const Settings& settings : declaredFor(study)) {
        text += describeFlags(settings, aliasesOf(study.defaults));
        for (const Example& example : study.examples) {
            if (isFirst && example.hasOwnFlag)
                text += describeFlag(example.key, Tr::tr("The same as --example %1.").arg(example.key));
        }
        isFirst = false;
    }
    return text;
}

std::optional<Scenario> chosenExample(const Study& study, const Arguments& arguments)
{
    const QString key = arguments.apply(exampleSettings(study)).as<ExampleChoice>().key;
    for (const Example& example : study.examples) {
        if (example.key == key || (example.hasOwnFlag && arguments.has(example.key)))
            return Scenario::ofExample(study, example);
    }
    if (const auto set = std::ranges::find(study.exampleSets, key, &ExampleSet::key);
        set != study.exampleSets.end())
        return Scenario::ofExamples(study, *set);
    if (!key.isEmpty())
        throw UsageError(Tr::tr("There is no example called %1.").arg(format::quoted(key)));
    const bool needsNoFile = study.takes == Takes::OptionalRecording && arguments.positional().isEmpty();
    return needsNoFile ? std::optional(Scenario::atStart(study)) : std::nullopt;
}

/// A time that is written as a clock reads it can be turned into seconds only once the recording has been read.
void resolveClockTimes(const Study& study, Arguments& arguments, Job& job)
{
    LoadedSourcePtr loaded;
    for (const auto& [key, text] : SettingChanges(arguments.given())) {
        if (!study.defaults.has(key) || !study.defaults.find(key).appearance.isInstant || !text.contains(':'))
            continue;
        const Source source{nullptr, arguments.positional(), arguments.apply(importSettings())};
        if (source.paths.contains("-") || filesOf(source).size() != 1)
            throw UsageError(
                Tr::tr("A clock time can be given only for a single file. Give seconds from the first sample."),
                key);
        loaded = loaded ? loaded : load(source, job);
        const Recording& recording = *loaded->inputs.recordings.front();
        try {
            arguments.restate({key, durationText(recording.clock.secondsAt(text, recording.durationS))});
        } catch (const UsageError& error) {
            throw UsageError(error.message().text, key);
        }
    }
}

/// Puts the text of the study's document in place of the name of its file, and returns that name.
QString openDocumentFile(const Study& study, Arguments& arguments, Job& job)
{
    const std::optional<DocumentFile>& file = study.documentFile;
    if (!file || !arguments.has(file->key))
        return {};
    QString path = arguments.each(file->key).front();
    arguments.restate({file->key, path == "none" ? QString() : file->open(path, job)});
    return path;
}

Scenario scenarioFrom(const Study& study, const Arguments& arguments, Job& job)
{
    const std::optional<Scenario> example = chosenExample(study, arguments);
    const QStringList& paths = arguments.positional();
    if (example ? !paths.isEmpty() : paths.isEmpty() && !study.adopt)
        throw UsageError(Tr::tr("Give either a file or an example."));
    Scenario scenario = example.value_or(Scenario{&study, {}, study.defaults});
    SettingChanges adopted;
    if (study.adopt && !paths.isEmpty())
        withAdvice(study, paths, {}, job,
                   [&] { adopted = study.adopt(paths, arguments.apply(scenario.settings), job); });
    else if (!paths.isEmpty())
        scenario.source = {nullptr, paths, arguments.apply(importSettings())};
    for (const Setting& setting : scenario.source.import.declared()) {
        if (example && study.takes != Takes::NoRecording && arguments.has(setting.key))
            throw UsageError(
                Tr::tr("--%1 says how to read a file, and does nothing to an example.").arg(setting.key));
    }
    scenario.settings = withAdopted(arguments.apply(scenario.settings), adopted, arguments.given());
    for (ScenarioInput& other : scenario.alongside)
        other.settings = arguments.apply(other.settings);
    if (!study.ownSuffix.isEmpty() && !paths.isEmpty())
        scenario.source.handed = QDir(paths.front()).dirName();
    applySeriesFlags(arguments, scenario);
    return scenario;
}

QStringList withoutThoseOfStudy(QStringList unused, const Scenario& scenario)
{
    for (const QString& key :
         scenario.study->importKeysUsed ? scenario.study->importKeysUsed(scenario.settings) : QStringList())
        unused.removeAll(key);
    return unused;
}

/// A flag for reading must bear on one file at least.
void refuseUnusedFlags(const Scenario& scenario, const Inputs& inputs, const Arguments& arguments)
{
    if (inputs.recordings.empty())
        return;
    const Recording& first = *inputs.recordings.front();
    QStringList unused = withoutThoseOfStudy(first.unusedOptions, scenario);
    for (const RecordingPtr& recording : inputs.recordings)
        unused.removeIf([&](const QString& key) { return !recording->unusedOptions.contains(key); });
    if (!first.frequencyHz &&
        (unused.contains("nominal") || unused.contains("band") || unused.contains("frequency-unit")))
        arguments.refuse(unused,
                         Tr::tr("This has no bearing on %1, in which no frequency was found.").arg(first.name));
    arguments.refuse(unused, Tr::tr("This has no bearing on %1.").arg(first.name));
}

void warnOfIdleFlags(Report& report, const Arguments& arguments)
{
    for (const Offer& offer : report.offers) {
        if (!offer.applies && (offer.choices.empty() || offer.key == "side-by-side-from") &&
            arguments.has(offer.key))
            report.warnings.push_back(
                {Tr::tr("--%1 has no effect with this input and these settings.").arg(offer.key)});
    }
}

Report runOnFiles(const Scenario& scenario, const Arguments& arguments, Job& job)
{
    const Study& study = *scenario.study;
    LoadedSourcePtr loaded;
    withAdvice(study, scenario.source.paths, {}, job, [&] { loaded = loadFor(study, scenario.source, job); });
    refuseUnusedFlags(scenario, loaded->inputs, arguments);
    Report report;
    withAdvice(study, scenario.paths(), loaded->inputs, job, [&] { report = run(scenario, *loaded, job); });
    return report;
}

/// A script that names a folder finds the runs, however few files it holds.
void listLoneRun(Report& report, const Scenario& scenario, const Arguments& arguments)
{
    if (scenario.study->takes == Takes::OneRecording && QFileInfo(arguments.positional().value(0)).isDir())
        report.json["runs"] = QJsonArray{QJsonObject{{"input", filesOf(scenario.source).front()},
                                                     {"varied", QJsonObject()},
                                                     {"result", wholeJson(*scenario.study, report)}}};
}

struct Finished {
    Report report;
    /// Set for a series in which no run succeeded, whose report still gives each reason.
    std::optional<Message> failure = {};
};

Finished runScenario(const Scenario& scenario, const Arguments& arguments, bool keepsJson, Job& job)
{
    const Study& study = *scenario.study;
    const ProgressLine progress(job);
    if (series::isSeries(scenario)) {
        const series::Runs runs =
            series::runEach(scenario, {}, keepsJson ? series::Keep::Json : series::Keep::Summaries, job);
        arguments.refuse(withoutThoseOfStudy(runs.unusedOptions, scenario),
                         Tr::tr("This has no bearing on any of the inputs."));
        Finished finished{series::reportOn(runs, scenario, job)};
        try {
            series::requireSuccess(runs);
        } catch (const InputError& error) {
            finished.failure = error.message();
        }
        return finished;
    }
    if (scenario.source.paths == QStringList{"-"} && study.analyseStream) {
        QFile input;
        input.open(stdin, QIODevice::ReadOnly);
        return {study.analyseStream(input, scenario.source.import.as<ImportOptions>(), scenario.settings, job)};
    }
    Finished finished{runOnFiles(scenario, arguments, job)};
    listLoneRun(finished.report, scenario, arguments);
    return finished;
}

void requireSavable(const Scenario& scenario, const QString& path)
{
    if (!path.isEmpty() && !isStudyPath(path))
        throw UsageError(Tr::tr("The name of a saved study must end in .fcas, or in .fcasz for a bundle."),
                         "save");
    if (!path.isEmpty() && scenario.source.paths.contains("-"))
        throw UsageError(Tr::tr("Standard input cannot be read again, so a study of it cannot be saved."),
                         "save");
}

series::WithUnits withUnitTable(const Scenario& scenario, const QString& path, Job& job)
{
    if (path.isEmpty())
        return {scenario, {}};
    if (scenario.source.paths.isEmpty() || scenario.source.paths.contains("-"))
        throw UsageError(Tr::tr("This gives settings to files by their names, so it needs files or a folder."),
                         "units");
    return series::applyUnitTable(scenario, path, job);
}

} // namespace

ExitCode runStudyCommand(const Study& study, const QStringList& words)
{
    if (words.contains("--help") || words.contains("-h")) {
        print(help(study));
        return ExitCode::Done;
    }
    QStringList switches;
    for (const Example& example : study.examples) {
        if (example.hasOwnFlag)
            switches << example.key;
    }
    Arguments arguments(words, declaredFor(study), switches);
    const auto output = arguments.apply(outputSettings()).as<OutputSettings>();
    const auto script = arguments.apply(scriptSettings(study)).as<ScriptFlags>();
    requireOutputForItsFlags(arguments);
    logging::start("fcas", output.verbose);
    logging::info("fcas " + study.command + ' ' + words.join(' '));

    Job job(static_cast<int>(output.threads));
    resolveClockTimes(study, arguments, job);
    const QString documentPath = openDocumentFile(study, arguments, job);
    const auto [scenario, tableWarnings, rowsWithoutFile] =
        withUnitTable(scenarioFrom(study, arguments, job), script.unitTable, job);
    requireSavable(scenario, output.save);
    if (!scenario.varied.empty())
        arguments.refuse({"cut-out"}, Tr::tr("Only a single run can cut out events."));
    Finished finished;
    try {
        finished = runScenario(scenario, arguments, output.json, job);
    } catch (const InputError& error) {
        if (!script.failsOn(Concern::Error))
            throw;
        reportFailure(error.message(), output.json);
        return ExitCode::FailedOn;
    }
    Report& report = finished.report;
    report.warnings.insert(report.warnings.begin(), tableWarnings.begin(), tableWarnings.end());
    report.concerns.insert(report.concerns.end(), rowsWithoutFile, Concern::NoVerdict);
    if (const std::optional<Message> warning = unjudgedRunsWarning(report, script))
        report.warnings.push_back(*warning);
    warnOfIdleFlags(report, arguments);
    if (std::ranges::none_of(report.attachments, &Attachment::isOnRequest))
        arguments.refuse({"every-trial"},
                         Tr::tr("Only a single run of the fleet study can write every trial."));
    if (!script.cutOutFolder.isEmpty())
        writeCutOuts(report, script.cutOutFolder, scenario.paths(), job);
    if (!output.save.isEmpty())
        saveStudy({{scenario}}, output.save, job);
    QJsonObject json = deliver(scenario, report, arguments, study.command, {script.unitTable, documentPath});
    if (!script.cutOutFolder.isEmpty() && !output.json)
        printWritten(report.cutOuts.count, script.cutOutFolder);
    if (finished.failure) {
        json["error"] = errorJson(*finished.failure);
        reportFailure(*finished.failure, false);
    }
    if (output.json)
        printJson(json);
    logging::info("Done");
    const ExitCode judged = judge(report, script);
    return judged == ExitCode::Done && finished.failure ? ExitCode::BadInput : judged;
}

} // namespace fcas::cli
