#include "app/cli/SavedCommands.h"

#include "app/cli/Output.h"
#include "app/cli/Terminal.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/saved/Fingerprints.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "widgets/export/PdfReport.h"
#include "widgets/export/PrintSettings.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace fcas::cli {
namespace {

struct InputFlags {
    QString relink;
    bool allowChanged = false;
};

Settings inputSettings()
{
    SettingList<InputFlags> list;
    list.startGroup(Tr::tr("Inputs"));
    list.add(&InputFlags::relink, codec::text(Editor::Text, "DIR", {}),
             {"relink", {}, Tr::tr("Looks in and below this folder for moved inputs, by their checksums.")});
    list.add(&InputFlags::allowChanged, codec::toggle(),
             {"allow-changed", {}, Tr::tr("Runs on inputs that have changed, with a warning.")});
    return list.defaults();
}

std::vector<Settings> declared()
{
    return {inputSettings(), outputSettings(), printSettings()};
}

bool printsHelp(const SavedCommand& command, const QStringList& words, const QString& usage)
{
    if (!words.contains("--help") && !words.contains("-h"))
        return false;
    print(Tr::tr("Usage: fcas %1 %2[flags]").arg(command.name, "STUDY.fcas ") + "\n\n" +
          wrapped(command.purpose) + '\n' + Tr::tr("Example: fcas %1 %2").arg(command.name, usage) + '\n');
    for (const Settings& settings : declared())
        print(describeFlags(settings));
    return true;
}

/// A saved study whose inputs have been checked, with the flags that it was opened by.
class Opened {
public:
    explicit Opened(const QStringList& words)
        : arguments(words, declared(), {}), output(arguments.apply(outputSettings()).as<OutputSettings>()),
          printing(arguments.apply(printSettings()).as<PrintSettings>()), job(static_cast<int>(output.threads))
    {
        if (arguments.positional().size() != 1)
            throw UsageError(Tr::tr("Give one saved study."));
        requireOutputForItsFlags(arguments);
        logging::start("fcas", output.verbose);
        logging::info("Opening " + path());
        saved = openStudy(path(), m_unpacked.path(), allStudies(), job);
        const auto choices = arguments.apply(inputSettings()).as<InputFlags>();
        if (!choices.relink.isEmpty())
            saved = relinkByChecksum(saved, choices.relink, job);
        for (const Mismatch& mismatch : findMismatchesInUse(saved, job)) {
            const bool isMissing = mismatch.kind == Mismatch::Kind::Missing;
            if (isMissing || !choices.allowChanged)
                throw InputError(mismatch.describe(), isMissing ? "relink" : "allow-changed");
            printProblem(Tr::tr("Warning"), warnings.emplace_back(Message{mismatch.describe()}));
        }
        if (!output.save.isEmpty())
            saveWhole(saved, output.save, job);
    }

    QString path() const { return arguments.positional().front(); }

    QJsonArray warningTexts() const
    {
        QJsonArray texts;
        for (const Message& warning : warnings)
            texts.append(warning.text);
        return texts;
    }

    Arguments arguments;
    OutputSettings output;
    PrintSettings printing;
    Job job;
    SavedStudy saved;
    std::vector<Message> warnings;

private:
    QTemporaryDir m_unpacked;
};

void rerun(const SavedCommand& command, const QStringList& words)
{
    if (printsHelp(command, words, "study.fcas --save for-the-regulator.fcasz"))
        return;
    Opened opened(words);
    const std::vector<ScenarioResult> results = [&] {
        const ProgressLine progress(opened.job);
        return runAll(opened.saved.scenarios, opened.job);
    }();
    QJsonArray studies;
    QJsonArray warnings = opened.warningTexts();
    for (const ScenarioResult& result : results) {
        const Scenario& scenario = result.saved.scenario;
        const bool isAlone = results.size() == 1;
        if (!opened.output.json && !isAlone)
            print((studies.isEmpty() ? "== " : "\n== ") + result.title() + " ==\n\n");
        const QString number = isAlone ? QString() : QString::number(studies.size() + 1) + '-';
        QJsonObject json =
            deliver(scenario, *result.report, opened.arguments, number + scenario.study->command);
        if (!result.saved.name.isEmpty())
            json["scenario"] = result.saved.name;
        for (const auto& warning : json["warnings"].toArray())
            warnings.append(warning);
        studies.append(json);
    }
    if (opened.output.json)
        printJson({{"studies", studies}, {"warnings", warnings}});
}

void report(const SavedCommand& command, const QStringList& words)
{
    if (printsHelp(command, words, "study.fcas --out report.pdf"))
        return;
    Opened opened(words);
    const QString& path = opened.output.out;
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError(Tr::tr("Name the PDF file to write."), "out");
    QStringList fixed = keysOf(printSettings()) << "format";
    fixed.removeAll("greyscale");
    opened.arguments.refuse(fixed, Tr::tr("A report is a PDF with a layout of its own."));
    ReportMaterial material = [&] {
        const ProgressLine progress(opened.job);
        return gatherReport(QFileInfo(opened.path()).completeBaseName(), opened.saved.scenarios, opened.job);
    }();
    material.warnings = opened.warnings;
    for (const ScenarioResult& result : material.results) {
        for (const Message& warning : result.report->warnings)
            printProblem(Tr::tr("Warning"), opened.warnings.emplace_back(Message{warning.text}));
    }
    for (const PlannedFile& step : planReport(material, path, opened.printing.greyscale))
        write(step.name, step.prepare());
    if (opened.output.json)
        printJson({{"report", path}, {"warnings", opened.warningTexts()}});
    else
        print(Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) + '\n');
}

} // namespace

std::vector<SavedCommand> savedCommands()
{
    return {{"run", Tr::tr("Runs a saved study or a bundle again."), rerun},
            {"report", Tr::tr("Writes a saved study or a bundle up as a PDF report."), report}};
}

} // namespace fcas::cli
