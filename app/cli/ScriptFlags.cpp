#include "app/cli/ScriptFlags.h"

#include "app/cli/Terminal.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::cli {

Settings scriptSettings(const Study& study)
{
    SettingList<ScriptFlags> list;
    list.startGroup(Tr::tr("Many plants"));
    if (study.takes == Takes::OneRecording)
        list.add(
            &ScriptFlags::unitTable, codec::text(Editor::File, "TABLE", {}),
            {"units",
             {},
             Tr::tr(
                 "Gives each file settings of its own from a table. The first column names a file, or a unit "
                 "whose name stands in the names of its files. Each other column is headed by a flag.")});
    if (!study.concerns.empty())
        list.add(
            &ScriptFlags::failOn, codec::anyOf<Concern>(),
            {"fail-on",
             {},
             Tr::tr(
                 "Exits with code 3 if any run falls short, has no verdict, or cannot be read or analysed.")});
    list.startGroup(Tr::tr("Events for other studies"));
    if (study.takes == Takes::Archive)
        list.add(&ScriptFlags::cutOutFolder, codec::text(Editor::Text, "DIR", {}),
                 {"cut-out",
                  {},
                  Tr::tr("Writes each selected event into this folder as CSV. Any study can then be run on the "
                         "folder.")});
    return list.defaults();
}

ExitCode judge(const Report& report, const ScriptFlags& flags)
{
    ExitCode code = ExitCode::Done;
    for (const Concern concern : flags.failOn) {
        if (const auto runs = std::ranges::count(report.concerns, concern); runs > 0) {
            printProblem(Tr::tr("Failed"), {Tr::tr("%1: %2").arg(labelOf(concern), format::count(runs)) + '.'});
            code = ExitCode::FailedOn;
        }
    }
    return code;
}

std::optional<Message> unjudgedRunsWarning(const Report& report, const ScriptFlags& flags)
{
    const auto runs = std::ranges::count(report.concerns, Concern::NoVerdict);
    if (runs == 0 || !flags.failsOn(Concern::Short) || flags.failsOn(Concern::NoVerdict))
        return std::nullopt;
    return Message{
        Tr::tr(
            "Runs that have no verdict, and so cannot count as short: %1. Add no-verdict to fail on those too.")
            .arg(format::count(runs)),
        "fail-on"};
}

} // namespace fcas::cli
