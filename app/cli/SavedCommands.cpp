#include "app/cli/SavedCommands.h"

#include "app/cli/Output.h"
#include "app/cli/Terminal.h"
#include "core/base/Files.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/report/office/HouseStyle.h"
#include "core/saved/Fingerprints.h"
#include "core/saved/InputGuard.h"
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
    bool slides = false;
    QString styles;
    bool allowOutdated = false;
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
    list.add(&ReportFlags::slides, codec::toggle(),
             {"slides", {}, Tr::tr("Makes the PDF or the web page a talk, and not a report.")});
    list.add(&ReportFlags::styles, codec::text(Editor::Text, "FILE", Tr::tr("as saved")),
             {"styles", {}, Tr::tr("A Word document (.docx or .dotx) whose styles the Word file takes.")});
    list.add(
        &ReportFlags::allowOutdated, codec::toggle(),
        {"allow-outdated",
         {},
         Tr::tr("Writes the report even if a finding has changed since it was reworded, with a warning.")});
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
        if (QStringList{"csv", "tsv", "xlsx", "gz"}.contains(QFileInfo(path()).suffix().toLower()))
            throw InputError(Tr::tr("%1 is a data file, and this command needs a saved study. Run a study on "
                                    "the file with --save first.")
                                 .arg(path()));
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

Outline outlineFor(Opened& opened)
{
    const auto flags = opened.arguments.apply(reportSettings()).as<ReportFlags>();
    Outline outline = opened.saved.outline;
    outline.title = opened.arguments.has("title") ? flags.title : outline.title;
    outline.author = opened.arguments.has("author") ? flags.author : outline.author;
    outline.appendices = opened.arguments.has("appendix") ? flags.appendices : outline.appendices;
    if (!flags.styles.isEmpty())
        outline.houseStyle = office::readHouseStyle(flags.styles, opened.job);
    return outline;
}

/// Throws a UsageError for a flag that has no bearing on it.
Publication publicationFor(const Opened& opened, ReportFormat format)
{
    const Arguments& arguments = opened.arguments;
    const auto flags = arguments.apply(reportSettings()).as<ReportFlags>();
    QStringList fixed = keysOf(printSettings()) << "format" << "every-trial" << "figure-data";
    if (format != ReportFormat::Html)
        fixed.removeAll("greyscale");
    arguments.refuse(fixed, Tr::tr("A report is one file with a layout of its own."));
    if (format == ReportFormat::Docx)
        arguments.refuse({"slides"}, Tr::tr("A talk is written as .pptx, .pdf or .html."));
    else
        arguments.refuse({"styles"}, Tr::tr("Only a Word file takes styles."));
    if (!flags.styles.isEmpty() && InputGuard({flags.styles}).isInput(opened.output.out))
        throw UsageError(Tr::tr("The report would replace the document that gives its styles."), "out");
    const bool isTalk = format == ReportFormat::Pptx || flags.slides;
    if (isTalk)
        arguments.refuse({"appendix"}, Tr::tr("A talk has no appendices."));
    return isTalk ? Publication::Talk : Publication::Report;
}

void report(const SavedCommand& command, const QStringList& words)
{
    if (printsHelp(command, words, "study.fcas --out report.docx"))
        return;
    Opened opened(command, words);
    const QString& path = opened.output.out;
    const std::optional<ReportFormat> format = reportFormatOf(path);
    if (!format)
        throw UsageError(Tr::tr("Name the file to write, ending in .docx, .pptx, .pdf or .html."), "out");
    const Publication kind = publicationFor(opened, *format);
    const auto omissions = std::make_shared<QStringList>();
    const Outline outline = outlineFor(opened);
    TypesetPtr made;
    try {
        const ProgressLine progress(opened.job);
        ReportMaterial material = gatherReport(QFileInfo(opened.path()).completeBaseName(),
                                               opened.saved.scenarios, opened.job, opened.barred);
        material.warnings = opened.warnings;
        made = typeset(std::make_shared<const ReportMaterial>(std::move(material)), outline, kind, opened.job);
        if (const QStringList& outdated = made->composition.outdated;
            !outdated.isEmpty() && !opened.arguments.apply(reportSettings()).as<ReportFlags>().allowOutdated)
            throw InputError(outdated.join(' '), "allow-outdated");
        write(path, encodeReport(made, *format, opened.printing.greyscale, omissions), opened.job);
    } catch (const InputError& error) {
        throw InputError(error.message().saying(Tr::tr("No file was written.") + ' ' + error.message().text));
    }
    for (const Message& warning : std::span(made->composition.warnings).subspan(opened.warnings.size())) {
        if (std::ranges::count(opened.warnings, warning.text, &Message::text) == 0)
            printProblem(Tr::tr("Warning"), opened.warnings.emplace_back(warning));
    }
    for (const QString& doubt : made->toCheck() + *omissions)
        printProblem(Tr::tr("Warning"), opened.warnings.emplace_back(Message{doubt}));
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
                   {"pages", static_cast<int>(made->pageCount())},
                   {"left_out", leftOut},
                   {"warnings", opened.warningTexts()}});
    else
        print(done + '\n');
}

} // namespace

std::vector<SavedCommand> savedCommands()
{
    return {{"run", Tr::tr("Runs a saved study or a bundle again."), rerun},
            {"report",
             Tr::tr("Writes a saved study or a bundle up as a report or a talk, for Word or PowerPoint, as PDF "
                    "or as a web page."),
             report}};
}

} // namespace fcas::cli
