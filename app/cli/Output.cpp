#include "app/cli/Output.h"

#include "app/cli/Terminal.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/saved/InputGuard.h"
#include "core/study/TableText.h"
#include "widgets/export/PrintSettings.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace fcas::cli {
namespace {

void printReport(const Study& study, const Report& report)
{
    print(wrapped(questionOf(study, report)) + '\n' + wrapped(report.findings.value(0)));
    if (!report.conditions.isEmpty())
        print(wrapped(report.conditions));
    print("\n");
    for (const Card& card : report.cards)
        print("  " + wrapped(cardSentence(card), 2));
    if (report.findings.size() > 1)
        print('\n' + Tr::tr("Why?") + '\n');
    for (const QString& finding : report.findings.mid(1))
        print("- " + wrapped(finding, 2));
    for (const TablePtr& table : report.summary)
        print('\n' + toPlainText(*table));
    print('\n' + wrapped(report.source));
}

/// Gives a warning for each file that had to take another name.
std::vector<Message> writeAll(const std::vector<PlannedFile>& files, const QDir& folder,
                              const InputGuard& guard, Job& job)
{
    std::vector<Message> warnings;
    for (const PlannedFile& file : files) {
        const QString wanted = folder.filePath(file.name);
        const QString path =
            file.name.endsWith(".toml") ? guard.freePath(wanted, file.encode(job)) : guard.freePath(wanted);
        if (path != wanted)
            warnings.push_back({(guard.isInput(wanted)
                                     ? Tr::tr("%1 is an input, so it was kept, and %2 was written.")
                                     : Tr::tr("%1 may have been edited, so it was kept, and %2 was written."))
                                    .arg(file.name, QFileInfo(path).fileName())});
        if (!file.warning.isEmpty() && std::ranges::count(warnings, file.warning, &Message::text) == 0)
            warnings.push_back({file.warning, "figure-height"});
        // An input that is to be written is a rule set or a case, and already has these contents.
        if (!guard.isInput(path))
            write(path, file.encode, job);
    }
    return warnings;
}

} // namespace

Settings outputSettings()
{
    SettingList<OutputSettings> list;
    list.startGroup(Tr::tr("Output"));
    list.add(&OutputSettings::json, codec::toggle(),
             {"json", {}, Tr::tr("Prints one JSON object in place of the tables.")});
    list.add(&OutputSettings::out, codec::text(Editor::Text, "DIR", {}),
             {"out",
              {},
              Tr::tr("Writes the figures and tables into this folder. For a report, it names the file.")});
    list.add(&OutputSettings::formats, codec::listOf(codec::oneOf<FileKind>()),
             {"format", {}, Tr::tr("The kinds of file to write.")});
    list.add(&OutputSettings::everyTrial, codec::toggle(),
             {"every-trial",
              {},
              Tr::tr("With --out, also writes the errors of each trial of a fleet study as CSV.")});
    list.add(&OutputSettings::figureData, codec::toggle(),
             {"figure-data", {}, Tr::tr("With --out, also writes the numbers behind each figure as CSV.")});
    list.add(&OutputSettings::save, codec::text(Editor::Text, "FILE", {}),
             {"save",
              {},
              Tr::tr("Also saves the inputs and settings: as a study (.fcas), or as a bundle with the data "
                     "inside (.fcasz).")});
    list.add(&OutputSettings::language, codec::oneOf<Language>(),
             {"language",
              {},
              Tr::tr("The language of words and figures. The German is machine-made. With --json it is always "
                     "English.")});
    list.add(&OutputSettings::threads, codec::whole(0, 256),
             {"threads", {}, Tr::tr("The number of worker threads; 0 is one for each core.")});
    list.add(&OutputSettings::verbose, codec::toggle(),
             {"verbose", {}, Tr::tr("Copies the log to standard error.")});
    return list.defaults();
}

void requireOutputForItsFlags(const Arguments& arguments)
{
    const auto output = arguments.apply(outputSettings()).as<OutputSettings>();
    // A slip in these flags should not wait until a long job is over.
    arguments.apply(printSettings());
    if (output.out.isEmpty())
        arguments.refuse(keysOf(printSettings()) << "format" << "every-trial" << "figure-data",
                         Tr::tr("This does nothing without --out."));
    if (output.json && output.language != Language::English)
        printProblem(Tr::tr("Warning"), {Tr::tr("With --json, all words are English."), "language"});
}

QJsonObject deliver(const Scenario& scenario, const Report& report, const Arguments& arguments,
                    const QString& prefix, const QStringList& otherInputs)
{
    QJsonObject json = wholeJson(*scenario.study, report);
    const auto output = arguments.apply(outputSettings()).as<OutputSettings>();
    for (const Message& warning : report.warnings)
        printProblem(Tr::tr("Warning"), warning);
    if (!output.json)
        printReport(*scenario.study, report);
    if (!output.out.isEmpty()) {
        const PrintStyle style = arguments.apply(printSettings()).as<PrintSettings>().style();
        const auto wanted = std::make_shared<Report>(report);
        for (Attachment& attachment : wanted->attachments)
            attachment.isOnRequest &= !output.everyTrial;
        std::vector<PlannedFile> files = planExport(wanted, prefix, output.formats, style, scenario.describe());
        if (output.figureData)
            std::ranges::copy(planFigureData(wanted, prefix), std::back_inserter(files));
        Job job(static_cast<int>(output.threads));
        const InputGuard guard(scenario.paths() + arguments.positional() + otherInputs);
        QJsonArray warnings = json["warnings"].toArray();
        for (const Message& warning : writeAll(files, output.out, guard, job)) {
            printProblem(Tr::tr("Warning"), warning);
            warnings.append(warning.text);
        }
        json["warnings"] = warnings;
        if (!output.json)
            printWritten(files.size(), output.out);
    }
    return json;
}

void printWritten(std::size_t files, const QString& folder)
{
    print((files == 1 ? Tr::tr("Wrote %1 file to %2") : Tr::tr("Wrote %1 files to %2"))
              .arg(QString::number(files), QDir::toNativeSeparators(QDir(folder).absolutePath())) +
          '\n');
}

void writeCutOuts(Report& report, const QString& folder, const QStringList& inputs, Job& job)
{
    if (report.cutOuts.count == 0)
        report.warnings.push_back({Tr::tr("No event is selected, so none was cut out."), "cut-out"});
    else if (!QDir(folder).isEmpty())
        report.warnings.push_back(
            {Tr::tr("This folder already held files, which a study of it will read too."), "cut-out"});
    std::ranges::copy(writeAll(planCutOuts(report.cutOuts), folder, InputGuard(inputs), job),
                      std::back_inserter(report.warnings));
}

void printJson(QJsonObject object)
{
    object["version"] = FCAS_VERSION;
    print(QString::fromUtf8(QJsonDocument(object).toJson()));
}

QJsonObject errorJson(const Message& failure)
{
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    // A fault in a varied setting names both flags, as in "vary delay".
    return {{"message", failure.text},
            {"file", orNull(failure.file)},
            {"line", failure.line > 0 ? QJsonValue(failure.line) : QJsonValue()},
            {"setting", orNull(failure.settingKey.section(' ', -1))}};
}

QJsonObject failureJson(const Message& failure)
{
    return {{"answer", failure.text}, {"error", errorJson(failure)}};
}

void reportFailure(const Message& failure, bool asJson)
{
    logging::warning(failure.text);
    printProblem(Tr::tr("Error"), failure);
    if (asJson)
        printJson(failureJson(failure));
}

} // namespace fcas::cli
