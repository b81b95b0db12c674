#include "app/cli/Commands.h"

#include "app/cli/StudyCommand.h"
#include "app/cli/Terminal.h"
#include "core/base/Format.h"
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
    return text + '\n' + Tr::tr("Example: fcas fleet --ramp --out results") + '\n' +
           Tr::tr("\"fcas COMMAND --help\" lists a command's flags.") + '\n';
}

void dispatch(const QStringList& arguments)
{
    const QString command = arguments.value(0);
    if (arguments.contains("--version"))
        print("fcas " FCAS_VERSION "\n");
    else if (command == "--help" || command == "-h" || command == "help")
        print(overview());
    else if (const Study* study = findStudy(command))
        runStudyCommand(*study, arguments.mid(1));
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
