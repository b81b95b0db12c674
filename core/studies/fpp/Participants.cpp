#include "core/studies/fpp/Participants.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/settle/reading/Registration.h"

#include <QRegularExpression>

namespace fcas::fpp {
namespace {

QString ownerNamed(const std::map<QString, Blocks>& owners, const QString& wanted, const QString& settingKey)
{
    QStringList names;
    for (const auto& [name, blocks] : owners) {
        if (name.compare(wanted, Qt::CaseInsensitive) == 0)
            return name;
        names << name;
    }
    throw InputError(
        Tr::tr("The files have no %1. They have %2.").arg(format::quoted(wanted), format::list(names)),
        settingKey);
}

/// The mainland's regions share one frequency, and Tasmania has its own.
QString usualRegion(const Reports& reports)
{
    const auto mainland =
        std::ranges::find_if(reports.regions, [](const auto& region) { return region.first != "TAS1"; });
    return (mainland != reports.regions.end() ? mainland : reports.regions.begin())->first;
}

void doubtUnregistered(Reports& reports, const QStringList& unregistered, const Participants& chosen,
                       const FppSettings& settings)
{
    // A battery's load ends in L1 or the like, and so do a few generators.
    static const QRegularExpression likeLoad(R"(L\d$|PUMP|LOAD|^SNOWYP$)",
                                             QRegularExpression::CaseInsensitiveOption);
    QStringList likely = unregistered.filter(likeLoad);
    likely.removeIf([&](const QString& name) { return chosen.loads.contains(name); });
    if (!likely.isEmpty())
        reports.warnings.push_back(
            {Tr::tr("These units are named like loads, and were taken to be generators: %1. A "
                    "load would be paid when it should pay. List the loads, or add AEMO's "
                    "registration table to the files.")
                 .arg(format::list(likely, 4)),
             "loads"});
    else if (settings.loads.isEmpty())
        reports.warnings.push_back(
            {Tr::tr("Units of unknown kind were taken to be generators. List any loads, or "
                    "add AEMO's registration table to the files."),
             "loads"});
    if (reports.regions.size() > 1 && settings.leftOut.isEmpty())
        reports.warnings.push_back(
            {Tr::tr("Every unit was set against the frequency of %1, which is wrong for any "
                    "across Basslink from it. Leave those out, or add AEMO's registration "
                    "table to the files.")
                 .arg(chosen.region),
             "leave-out"});
}

} // namespace

Participants chooseParticipants(Reports& reports, const FppSettings& settings, Job& job)
{
    Participants chosen{settings.region.isEmpty() ? usualRegion(reports)
                                                  : ownerNamed(reports.regions, settings.region, "region")};
    for (const QString& name : splitNames(settings.loads))
        chosen.loads << ownerNamed(reports.units, name, "loads");
    const settle::Registration registration(reports.registrationFiles, {}, job);
    QStringList leftOut;
    for (const QString& name : splitNames(settings.leftOut))
        leftOut << ownerNamed(reports.units, name, "leave-out");

    QStringList acrossBasslink;
    QStringList unregistered;
    for (const auto& [name, blocks] : reports.units) {
        const std::optional<settle::Registered> registered =
            blocks.empty() ? std::nullopt : registration.find(name, static_cast<double>(blocks.begin()->first));
        if (leftOut.contains(name))
            continue;
        if (!registered)
            unregistered << name;
        else if ((registered->region == "TAS1") != (chosen.region == "TAS1") &&
                 !reports.ownUnits.contains(name))
            acrossBasslink << name;
        else if (registered->isLoad)
            chosen.loads << name;
    }
    for (const QString& name : leftOut + acrossBasslink)
        reports.units.erase(name);
    if (!acrossBasslink.isEmpty())
        reports.warnings.push_back({Tr::tr("Left out, as they are registered across Basslink from %1: %2.")
                                        .arg(chosen.region, format::list(acrossBasslink, 4))});
    if (!unregistered.isEmpty() && !reports.synthetic)
        doubtUnregistered(reports, unregistered, chosen, settings);
    return chosen;
}

} // namespace fcas::fpp
