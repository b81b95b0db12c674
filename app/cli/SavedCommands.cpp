#include "app/cli/SavedCommands.h"

#include "app/cli/Output.h"
#include "app/cli/Terminal.h"
#include "core/base/Files.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/saved/Fingerprints.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "widgets/export/PrintSettings.h"
#include "widgets/export/ReportExport.h"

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

struct ReportFlags {
    QString title;
    QString author;
    std::vector<Appendix> appendices = Outline().appendices;
};

Settings reportSettings()
{
    SettingList<ReportFlags> list;
    list.startGroup(Tr::tr("Report"));
    const auto text = codec::text(Editor::Text, "TEXT", Tr::tr("as saved"));
    list.add(&ReportFlags::title, text, {"title", {}, Tr::tr("The title of the report.")});
    list.add(&ReportFlags::author, text, {"author", {}, Tr::tr("Its author.")});
    list.add(&ReportFlags::appendices, codec::anyOf<Appendix>(),
             {"appendix", {}, Tr::tr("Its appendices. Those saved with the study replace the default.")});
    return list.defaults();
}

std::vector<Settings> declared(const SavedCommand& command)
{
    std::vector all{inputSettings(), outputSettings(), printSettings()};
    if (command.name == "report")
        all.insert(all.begin(), reportSettings());
    return all;
}

bool printsHelp(const SavedCommand& command, const QStringList& words, const QString& usage)
{
    if (!words.contains("--help") && !words.contains("-h"))
        return false;
    print(Tr::tr("Usage: fcas %1 %2[flags]").arg(command.name, "STUDY.fcas ") + "\n\n" +
          wrapped(command.purpose) + '\n' + Tr::tr("Example: fcas %1 %2").arg(command.name, usage) + '\n');
    for (const Settings& settings : declared(command))
        print(describeFlags(settings));
    return true;
}

/// A saved study whose inputs have been checked, with the flags that it was opened by.
class Opened {
public:
    Opened(const SavedCommand& command, const QStringList& words)
        : arguments(words, declared(command), {}),
          output(arguments.apply(outputSettings()).as<OutputSettings>()),
          printing(arguments.apply(printSettings()).as<PrintSettings>()), job(static_cast<int>(output.threads))
    {
        if (arguments.positional().size() != 1)
            throw UsageError(Tr::tr("Give one saved study."));
        requireOutputForItsFlags(arguments);
        logging::start("fcas", output.verbose);
        logging::info("Opening " + path());
        if (isBundlePath(path()))
            requireTemporaryFolder(m_unpacked.emplace());
        saved = openStudy(path(), m_unpacked ? m_unpacked->path() : QString(), allStudies(), job);
        const auto choices = arguments.apply(inputSettings()).as<InputFlags>();
        if (!choices.relink.isEmpty())
            saved = relinkByChecksum(saved, choices.relink, job);
        for (const Mismatch& mismatch : findMismatchesInUse(saved, job)) {
            const bool isMissing = mismatch.kind == Mismatch::Kind::Missing;
            if (isMissing || !choices.allowChanged)
                barred.push_back(mismatch);
            else
                printProblem(Tr::tr("Warning"), warnings.emplace_back(Message{mismatch.describe()}));
        }
        // Saving takes new checksums, which would hide the change.
        if (!output.save.isEmpty()) {
            requireEveryInput();
            saveWhole(saved, output.save, job);
        }
    }

    void requireEveryInput() const
    {
        if (!barred.empty())
            throw InputError(
                Message{barred.front().describe(),
                        barred.front().kind == Mismatch::Kind::Missing ? "relink" : "allow-changed",
                        barred.front().path});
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
    /// The inputs that must not be read.
    std::vector<Mismatch> barred;

private:
    std::optional<QTemporaryDir> m_unpacked;
};

void rerun(const SavedCommand& command, const QStringList& words)
{
    if (printsHelp(command, words, "study.fcas --save for-the-regulator.fcasz"))
        return;
    Opened opened(command, words);
    opened.requireEveryInput();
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
        QJsonObject json = deliver(scenario, *result.report, opened.arguments, number + scenario.study->command,
                                   opened.saved.paths());
        if (!result.saved.name.isEmpty())
            json["scenario"] = result.saved.name;
        for (const auto& warning : json["warnings"].toArray())
            warnings.append(warning);
        studies.append(json);
    }
    if (opened.output.json)
        printJson(
            {{"answer", studies.at(0)["answer"].toString()}, {"studies", studies}, {"warnings", warnings}});
}

Outline outlineFor(const Opened& opened)
{
    const auto flags = opened.arguments.apply(reportSettings()).as<ReportFlags>();
    Outline outline = opened.saved.outline;
    outline.title = opened.arguments.has("title") ? flags.title : outline.title;
    outline.author = opened.arguments.has("author") ? flags.author : outline.author;
    outline.appendices = opened.arguments.has("appendix") ? flags.appendices : outline.appendices;
    return outline;
}

void report(const SavedCommand& command, const QStringList& words)
{
    if (printsHelp(command, words, "study.fcas --out report.docx"))
        return;
    Opened opened(command, words);
    const QString& path = opened.output.out;
    const std::optional<ReportFormat> format = reportFormatOf(path);
    if (!format)
        throw UsageError(Tr::tr("Name the file to write, ending in .docx or .pdf."), "out");
    QStringList fixed = keysOf(printSettings()) << "format" << "every-trial" << "figure-data";
    fixed.removeAll("greyscale");
    opened.arguments.refuse(fixed, Tr::tr("A report is one file with a layout of its own."));
    const Outline outline = outlineFor(opened);
    TypesetPtr made;
    try {
        const ProgressLine progress(opened.job);
        ReportMaterial material = gatherReport(QFileInfo(opened.path()).completeBaseName(),
                                               opened.saved.scenarios, opened.job, opened.barred);
        material.warnings = opened.warnings;
        made = typeset(material, outline, opened.job);
        write(path, encodeReport(made, *format, opened.printing.greyscale), opened.job);
    } catch (const InputError& error) {
        throw InputError(error.message().saying(Tr::tr("No file was written.") + ' ' + error.message().text));
    }
    for (const Message& warning : std::span(made->composition.warnings).subspan(opened.warnings.size()))
        printProblem(Tr::tr("Warning"), opened.warnings.emplace_back(warning));
    QJsonArray leftOut;
    for (const LeftOut& each : made->composition.leftOut) {
        leftOut.append(QJsonObject{{"scenario", each.scenario}, {"error", each.reason.text}});
        printProblem(Tr::tr("Warning"),
                     opened.warnings.emplace_back(Message{
                         Tr::tr("Left out. %1").arg(Tr::tr("%1: %2").arg(each.scenario, each.reason.text)),
                         each.reason.settingKey}));
    }
    const QString done = Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(path));
    if (opened.output.json)
        printJson({{"answer", done},
                   {"report", path},
                   {"pages", static_cast<int>(made->layout.pages.size())},
                   {"left_out", leftOut},
                   {"warnings", opened.warningTexts()}});
    else
        print(done + '\n');
}

} // namespace

std::vector<SavedCommand> savedCommands()
{
    return {{"run", Tr::tr("Runs a saved study or a bundle again."), rerun},
            {"report", Tr::tr("Writes a saved study or a bundle up as a report, for Word or as PDF."), report}};
}

} // namespace fcas::cli
