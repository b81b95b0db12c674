#include "app/cli/Commands.h"

#include "app/cli/Output.h"
#include "app/cli/SavedCommands.h"
#include "app/cli/Schema.h"
#include "app/cli/Streams.h"
#include "app/cli/StudyCommand.h"
#include "app/cli/Terminal.h"
#include "core/base/Format.h"
#include "core/base/Language.h"
#include "core/base/Tr.h"
#include "core/studies/Studies.h"

#include <QJsonDocument>

namespace fcas::cli {
namespace {

QString schemaPurpose()
{
    return Tr::tr("Prints the JSON Schema of what a command prints with --json.");
}

QString overview()
{
    constexpr int indent = 13;
    QString text = Tr::tr("Usage: fcas COMMAND [flags]") + "\n\n";
    for (const Study& study : allStudies())
        text += ("  " + study.command).leftJustified(indent) + wrapped(study.question, indent);
    text += '\n';
    for (const SavedCommand& command : savedCommands())
        text += ("  " + command.name).leftJustified(indent) + wrapped(command.purpose, indent);
    text += QString("  schema").leftJustified(indent) + wrapped(schemaPurpose(), indent);
    return text + '\n' + Tr::tr("Example: fcas fleet --ramp --out results") + '\n' +
           Tr::tr("\"fcas COMMAND --help\" lists a command's flags.") + '\n' +
           Tr::tr("This is free software under the GNU General Public License, version 3 or later.") + '\n';
}

/// Before the flags are parsed, since declaring them already needs the words.
void chooseLanguage(const QStringList& arguments)
{
    const QStringList words = arguments.join('\n').replace("--language=", "--language\n").split('\n');
    const qsizetype flag = words.lastIndexOf("--language");
    for (const Language language : allOf<Language>()) {
        if (flag >= 0 && words.value(flag + 1) == keyOf(language) && !words.contains("--json"))
            speak(language);
    }
}

void printSchema(const QStringList& words)
{
    if (words.contains("--help") || words.contains("-h")) {
        print(Tr::tr("Usage: fcas schema [COMMAND]") + "\n\n" + wrapped(schemaPurpose()));
        return;
    }
    const QStringList commands = Arguments(words, {}, {"json"}).positional();
    if (commands.size() > 1)
        throw UsageError(Tr::tr("Give one command, or none for all of them."));
    print(QString::fromUtf8(QJsonDocument(schemaOf(commands.value(0))).toJson()));
}

ExitCode dispatch(const QStringList& arguments)
{
    chooseLanguage(arguments);
    const QString command = arguments.value(0);
    const std::vector<SavedCommand> others = savedCommands();
    const auto other = std::ranges::find(others, command, &SavedCommand::name);
    if (arguments.contains("--version") && arguments.contains("--json"))
        printJson({{"answer", "fcas " FCAS_VERSION}});
    else if (arguments.contains("--version"))
        print("fcas " FCAS_VERSION "\n");
    else if (command == "--help" || command == "-h" || command == "help")
        print(overview());
    else if (command == "schema")
        printSchema(arguments.mid(1));
    else if (const Study* study = findStudy(command))
        return runStudyCommand(*study, arguments.mid(1));
    else if (other != others.end())
        other->run(*other, arguments.mid(1));
    else
        throw UsageError((command.isEmpty()
                              ? Tr::tr("A command is needed.")
                              : Tr::tr("There is no command called %1.").arg(format::quoted(command))) +
                         (arguments.contains("--json") ? QString() : "\n\n" + overview().trimmed()));
    return ExitCode::Done;
}

} // namespace

ExitCode run(const QStringList& arguments)
{
    prepareStreams();
    // The flags themselves may be what is wrong, so this cannot wait for them to be parsed.
    const bool wantsJson = arguments.contains("--json");
    try {
        const ExitCode code = dispatch(arguments);
        requireOutputWritten();
        return code;
    } catch (const Cancelled&) {
        reportFailure({Tr::tr("Interrupted.")}, wantsJson);
        return ExitCode::Interrupted;
    } catch (const UsageError& error) {
        const Message& message = error.message();
        printProblem(
            Tr::tr("Wrong usage"),
            {message.settingKey.isEmpty() ? message.text : "--" + message.settingKey + ": " + message.text});
        if (wantsJson)
            printJson(failureJson(message));
        return ExitCode::WrongUsage;
    } catch (const std::exception&) {
        reportFailure(describeCurrentException(), wantsJson);
        return ExitCode::BadInput;
    }
}

} // namespace fcas::cli
