#include "core/report/Records.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/figures/ClockAxis.h"
#include "core/series/Differences.h"

#include <QFileInfo>

namespace fcas {
namespace {

std::optional<QString> variedText(const Scenario& scenario, const QString& key)
{
    const Scenario named = scenario.varied.empty() ? scenario : scenario.withPaths([](const QString& path) {
        return QFileInfo(path).fileName();
    });
    const auto variation = std::ranges::find(named.varied, key, &Variation::key);
    return variation != named.varied.end() ? std::optional(Tr::tr("Swept: %1").arg(variation->values))
                                           : std::nullopt;
}

bool bearsOn(const Setting& setting, const std::vector<Offer>& offers)
{
    const auto offer = std::ranges::find(offers, setting.key, &Offer::key);
    return setting.appearance.editor != Editor::Document && setting.role != Role::Cursor &&
           (offer == offers.end() || offer->applies);
}

QString settingsSentence(const Scenario& scenario, const std::vector<Offer>& offers)
{
    QStringList phrases;
    const auto addChosen = [&](const Settings& settings, const Settings& defaults) {
        for (const Setting& setting : settings.declared()) {
            if (const std::optional<QString> values = variedText(scenario, setting.key))
                phrases << Tr::tr("%1 (%2)").arg(format::inSentence(setting.label), *values);
            else if (bearsOn(setting, offers) && settings.text(setting.key) != defaults.text(setting.key))
                phrases << (setting.role == Role::FrequencyColumn || setting.role == Role::PowerColumn
                                ? Tr::tr("%1: %2").arg(format::inSentence(setting.label),
                                                       shownValue(setting, settings))
                                : series::phraseFor(setting, settings));
        }
    };
    addChosen(scenario.source.import, importSettings());
    addChosen(scenario.settings, scenario.study->defaults);
    return phrases.isEmpty() ? QString()
                             : Tr::tr("Settings other than the defaults: %1.").arg(phrases.join("; "));
}

} // namespace

Table settingsTable(const ScenarioResult& result)
{
    const Scenario& scenario = result.saved.scenario;
    Table table{{}, Tr::tr("Settings"), {{Tr::tr("Group")}, {Tr::tr("Setting")}, {Tr::tr("Value")}}};
    for (const Setting& setting : scenario.source.import.declared()) {
        if (const std::optional<QString> values = variedText(scenario, setting.key))
            table.rows.push_back({{Tr::tr("Import"), setting.label, *values}});
        else if (!scenario.source.paths.isEmpty() && !scenario.source.import.text(setting.key).isEmpty())
            table.rows.push_back(
                {{Tr::tr("Import"), setting.label, shownValue(setting, scenario.source.import)}});
    }
    for (const Setting& setting : scenario.settings.declared()) {
        const auto offer = std::ranges::find(result.report->offers, setting.key, &Offer::key);
        const Offer found = offer != result.report->offers.end() ? *offer : Offer();
        if (setting.appearance.editor == Editor::Document || !found.applies)
            continue;
        const bool wasWorkedOut = scenario.settings.text(setting.key).isEmpty() && !found.resolved.isEmpty();
        table.rows.push_back({{setting.group, setting.label,
                               variedText(scenario, setting.key)
                                   .value_or(wasWorkedOut ? Tr::tr("%1 (automatic)").arg(found.resolved)
                                                          : shownValue(setting, scenario.settings))}});
    }
    return table;
}

QString chosenSettings(const Scenario& scenario)
{
    return settingsSentence(scenario, {});
}

QString recordOf(const Scenario& scenario, const Report& report)
{
    QStringList parts{report.source, timeOrigin(report), settingsSentence(scenario, report.offers)};
    for (const ScenarioInput& other : scenario.alongside) {
        Scenario own = scenario;
        own.source.import = other.source.import;
        own.settings = other.settings;
        if (const QString differing = series::describe(series::differences(scenario, own), 100);
            !differing.isEmpty())
            parts << Tr::tr("For %1: %2.").arg(other.source.title(), differing);
    }
    // The source of a sweep leaves out what a single run says of its draws.
    for (const Setting& setting : scenario.settings.declared()) {
        if (const QString seed = series::phraseFor(setting, scenario.settings);
            setting.role == Role::Seed && !variedText(scenario, setting.key) &&
            bearsOn(setting, report.offers) && !parts.join(' ').contains(seed, Qt::CaseInsensitive))
            parts << Tr::tr("The random draws use %1.").arg(seed);
    }
    return parts.join(' ').simplified();
}

QString timeOrigin(const Report& report)
{
    QStringList origins;
    for (const FigurePtr& figure : report.figures()) {
        if (const std::optional<AxisClock>& clock = figure->x.clock; clock && clock->countsFromStart)
            origins << (placeText(figure->x, 0) + ' ' + zoneOf(*clock)).trimmed();
    }
    origins.removeDuplicates();
    return origins.size() == 1 && !report.json.contains("runs") && !report.json.contains("profiles")
               ? Tr::tr("Seconds count from %1.").arg(origins.front())
               : QString();
}

Table checksumTable(const std::vector<Fingerprint>& files)
{
    Table table{
        {}, Tr::tr("Checksums of the input files"), {{Tr::tr("File")}, {Tr::tr("Bytes"), 0}, {"SHA-256"}}};
    for (const Fingerprint& file : files)
        table.rows.push_back({{QFileInfo(file.path).fileName(), static_cast<double>(file.bytes), file.sha256}});
    return table;
}

} // namespace fcas
