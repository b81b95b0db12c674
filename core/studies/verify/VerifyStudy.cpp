#include "core/studies/verify/VerifyStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/verify/Compliance.h"
#include "core/studies/verify/VerifyAnswer.h"
#include "core/studies/verify/VerifyExamples.h"
#include "core/studies/verify/VerifyFigures.h"
#include "core/studies/verify/VerifyFindings.h"
#include "core/studies/verify/VerifyJson.h"
#include "core/studies/verify/VerifyTables.h"
#include "core/studies/verify/sites/SiteViews.h"
#include "core/study/EventViews.h"

#include <QDir>

namespace fcas::verify {
namespace {

std::vector<Offer> offers(const Conclusion& conclusion)
{
    const Verification& verification = conclusion.verification;
    const VerifySettings& settings = conclusion.settings;
    const Assessment& assessment = verification.assessment;
    Offer services{"service", conclusion.shown().service.name};
    for (const ServiceResult& result : assessment.services)
        services.choices.push_back({result.service.key, result.service.name});
    const bool switches = settings.registered() == ControllerType::Switching;
    const bool usesDroop = !switches || settings.scaling == Scaling::Variable;
    std::vector<Offer> made{
        services,
        channelOffer("trajectory", *assessment.recording, Tr::tr("none")),
        eventOffer(*assessment.recording, assessment.eventNumber),
        {"enabled", Tr::tr("none")},
        {"event-time", format::seconds(assessment.eventTimeS)},
        {"disturbance-time", format::seconds(assessment.disturbanceS)},
        {"capacity", verification.fit ? format::power(verification.fit->peakMw) : QString()},
        {"controller", labelOf(settings.registered())},
        {"site-count", format::count(verification.siteCount.value_or(1))},
        {"deadband", {}, {}, usesDroop},
        {"full-response", {}, {}, usesDroop},
        {"trigger", {}, {}, switches || settings.scaling == Scaling::Switching}};
    for (const char* key :
         {"aggregation", "site-column", "site-unit", "site-sign", "site-offset", "keep-outsized"})
        made.push_back({key, {}, {}, !settings.sites.isEmpty()});
    return made;
}

QStringList provisos(const Conclusion& conclusion)
{
    const Service& service = conclusion.shown().service;
    QStringList found{Tr::tr("Rules: %1, %2 service (source: %3). The result has not been compared with AEMO's "
                             "verification tool.")
                          .arg(conclusion.assessment().rules.name, format::inSentence(service.name),
                               sourceInSentence(service.provenance))};
    if (conclusion.judgement)
        found << Tr::tr("The required amount and the verdict are this program's own test.");
    return found;
}

QString sourceText(const Conclusion& conclusion)
{
    const Verification& verification = conclusion.verification;
    const VerifySettings& settings = conclusion.settings;
    QString data = describeSource(*verification.assessment.recording);
    if (!settings.sites.isEmpty() && settings.sites != ownColumns)
        data = (verification.sitesAreSynthetic ? Tr::tr("%1, with synthetic sites from %2")
                                               : Tr::tr("%1, with sites from %2"))
                   .arg(data, QDir(settings.sites).dirName());
    return data + ". " + provisos(conclusion).join(' ');
}

Section sitesSection(const Conclusion& conclusion, Report& made)
{
    const std::vector<SiteResult>& sites = conclusion.verification.sites;
    Section section{Tr::tr("Sites"), {}};
    if (conclusion.shown().deliveredMw)
        section.rows.push_back({panel(sitesFigure(sites, conclusion.position))});
    if (Table flaws = flawsTable(sites, conclusion.position); !flaws.rows.empty())
        section.rows.push_back({made.summary.emplace_back(panel(std::move(flaws)))});
    section.rows.push_back({panel(sitesTable(sites, conclusion.position))});
    return section;
}

Report report(const Conclusion& conclusion)
{
    const Verification& verification = conclusion.verification;
    const VerifySettings& settings = conclusion.settings;
    const Assessment& assessment = verification.assessment;
    const ServiceResult& shown = conclusion.shown();
    Report made;
    made.findings = findings(conclusion);
    addAnswer(conclusion, made);
    made.warnings = warnings(conclusion);
    for (const Message& doubt : doubts(conclusion))
        made.undermining << doubt.text;
    for (const Alternative& alternative : verification.alternatives) {
        if (alternative.aspect == Aspect::Clock)
            made.links.push_back({Tr::tr("Correct the power meter's clock"), "verify", alternative.changes});
        if (alternative.aspect == Aspect::Inertia)
            made.links.push_back({Tr::tr("Take out the inertial response"), "verify", alternative.changes});
    }
    made.source = sourceText(conclusion);
    made.json = toJson(conclusion);
    made.offers = offers(conclusion);
    made.attachments = {{Tr::tr("Save the rule set to edit…"), "rules.toml",
                         [text = verification.ruleText] { return text; }, "rules"}};

    const FigurePtr windows = panel(windowsFigure(assessment, shown, settings));
    addForSeries(conclusion, made);
    made.mainFigure = windows->id;
    made.provisos = provisos(conclusion);
    if (verification.sitesAreSynthetic)
        made.provisos << Tr::tr("The sites are synthetic.");
    made.markFor({&assessment.recording, 1});
    made.summary = {panel(servicesTable(assessment, shown, settings.enabledMw, settings.tolerance)),
                    panel(windowsTable(assessment))};
    made.sections = {{Tr::tr("Summary"), {{windows}, {panel(timesFigure(assessment, shown))}}, {}, true}};
    if (conclusion.judgement) {
        const TablePtr judged =
            made.summary.emplace_back(panel(judgedTable(assessment, *conclusion.judgement)));
        made.sections.front().rows.push_back({judged});
    }
    if (!verification.sites.empty())
        made.sections.push_back(sitesSection(conclusion, made));
    if (!conclusion.outcomes.empty())
        made.sections.push_back({Tr::tr("Sensitivity"),
                                 {{panel(firmnessFigure(conclusion))},
                                  {made.summary.emplace_back(panel(firmnessTable(conclusion)))}}});
    Section droop{Tr::tr("Droop"), {{panel(droopFigure(assessment, verification.fit))}}};
    if (const std::optional<DroopFit>& fit = verification.fit)
        droop.rows.push_back({made.summary.emplace_back(panel(
            fitTable(*fit, settings.capacityMw.value_or(fit->peakMw), assessment.recording->band.nominalHz)))});
    Section steps{Tr::tr("Steps"), {{panel(baselineFigure(assessment, shown))}, {windows}}};
    if (Figure removed = removedFigure(assessment, shown); !removed.layers.empty())
        steps.rows.insert(steps.rows.begin(), {panel(std::move(removed))});
    if (const std::optional<Diagnosis>& diagnosis = conclusion.diagnosis) {
        droop.tab = Tr::tr("Cause and droop");
        made.sections.push_back(
            {Tr::tr("Cause"),
             {{panel(causeFigure(conclusion, *diagnosis))}, {panel(unexplainedFigure(conclusion, *diagnosis))}},
             droop.tab});
    }
    made.sections.insert(
        made.sections.end(),
        {droop,
         steps,
         {Tr::tr("Services and rules"),
          {{made.summary[0]}, {made.summary[1]}, {panel(rulesTable(assessment.rules, settings))}}}});
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto verification = std::make_shared<const Verification>(
        verify(inputs.recordings.front(), settings.as<VerifySettings>(), job));
    return [verification](const Settings& view) {
        return report(conclude(*verification, view.as<VerifySettings>()));
    };
}

} // namespace

Study study()
{
    return {.command = "verify",
            .title = Tr::tr("Verification"),
            .question = Tr::tr("Did this plant or fleet deliver the response that the event required?"),
            .usage = "event.csv --enabled 10 --rules mass-6",
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .needsPower = true,
            .liveSettings = {"rules", "event", "enabled", "inertia"},
            .hasUseFor = hasFrequencyAndPower,
            .importKeysUsed =
                [](const Settings& settings) {
                    return settings.as<VerifySettings>().sites.isEmpty() ? QStringList() : siteImportKeys();
                },
            .conclude = tabulateCompliance,
            .concerns = {Concern::Short, Concern::NoVerdict, Concern::Error},
            .purpose = Purpose::Compliance,
            .mainSettings = {"enabled", "rules", "service", "event", "controller", "sites"}};
}

} // namespace fcas::verify
