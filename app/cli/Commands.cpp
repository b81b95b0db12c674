#include "app/cli/Commands.h"

#include "app/cli/SavedCommands.h"
#include "app/cli/StudyCommand.h"
#include "app/cli/Terminal.h"
#include "core/base/Format.h"
#include "core/base/Language.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/studies/Studies.h"

namespace fcas::cli {
namespace {

QString overview()
{
    constexpr int indent = 13;
    QString text = Tr::tr("Usage: fcas COMMAND [flags]") + "\n\n";
    for (const Study& study : allStudies())
        text += ("  " + study.command).leftJustified(indent) + wrapped(study.question, indent);
    text += '\n';
    for (const SavedCommand& command : savedCommands())
        text += ("  " + command.name).leftJustified(indent) + wrapped(command.purpose, indent);
    return text + '\n' + Tr::tr("Example: fcas fleet --ramp --out results") + '\n' +
           Tr::tr("\"fcas COMMAND --help\" lists a command's flags.") + '\n';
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

void dispatch(const QStringList& arguments)
{
    chooseLanguage(arguments);
    const QString command = arguments.value(0);
    const std::vector<SavedCommand> others = savedCommands();
    const auto other = std::ranges::find(others, command, &SavedCommand::name);
    if (arguments.contains("--version"))
        print("fcas " FCAS_VERSION "\n");
    else if (command == "--help" || command == "-h" || command == "help")
        print(overview());
    else if (const Study* study = findStudy(command))
        runStudyCommand(*study, arguments.mid(1));
    else if (other != others.end())
        other->run(*other, arguments.mid(1));
    else
        throw UsageError((command.isEmpty()
                              ? Tr::tr("A command is needed.")
                              : Tr::tr("There is no command called %1.").arg(format::quoted(command))) +
                         "\n\n" + overview().trimmed());
}

} // namespace

int run(const QStringList& arguments)
{
    try {
        dispatch(arguments);
        return 0;
    } catch (const UsageError& error) {
        const Message& message = error.message();
        printProblem(
            Tr::tr("Wrong usage"),
            {message.settingKey.isEmpty() ? message.text : "--" + message.settingKey + ": " + message.text});
        return 2;
    } catch (const std::exception&) {
        const Message message = describeCurrentException();
        logging::warning(message.text);
        printProblem(Tr::tr("Error"), message);
        return 1;
    }
}

} // namespace fcas::cli
