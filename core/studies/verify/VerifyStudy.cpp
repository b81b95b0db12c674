#include "core/studies/verify/VerifyStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/generate/Plant.h"
#include "core/studies/verify/VerifyFigures.h"
#include "core/studies/verify/VerifyTables.h"
#include "core/study/EventViews.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::verify {
namespace {

struct Verification {
    QByteArray ruleText;
    Assessment assessment;
    std::optional<DroopFit> fit;
};

const ServiceResult& shownService(const Assessment& assessment, const VerifySettings& settings)
{
    QStringList keys;
    for (const ServiceResult& result : assessment.services) {
        if (settings.service.isEmpty() || result.service.key == settings.service)
            return result;
        keys << result.service.key;
    }
    throw UsageError(Tr::tr("This rule set has no service %1. It has %2.")
                         .arg(format::quoted(settings.service), format::list(keys)),
                     "service");
}

/// Negative by more than rounding, in the service or, if that cannot be assessed, in its first window.
bool goesWrongWay(const ServiceResult& result)
{
    return result.deliveredMw.value_or(result.windows.front().meanMw.value_or(0)) < -1e-9;
}

QString headline(const Assessment& assessment, const ServiceResult& shown, std::optional<double> enabledMw)
{
    const QString service = shown.service.name + ' ' + format::inSentence(labelOf(assessment.direction));
    if (!shown.deliveredMw)
        return Tr::tr("%1 %2.").arg(service, outcomeText(shown));
    if (goesWrongWay(shown))
        return Tr::tr("%1: nothing was delivered, because the response went the wrong way (%2; %3).")
            .arg(service, format::power(*shown.deliveredMw), outcomeText(shown));
    QString text =
        Tr::tr("%1: %2 delivered; %3.").arg(service, format::power(*shown.deliveredMw), outcomeText(shown));
    if (enabledMw) {
        text += ' ' + (*shown.deliveredMw < *enabledMw - 1e-9
                           ? Tr::tr("That is %1 short of the %2 enabled.")
                                 .arg(format::power(*enabledMw - *shown.deliveredMw), format::power(*enabledMw))
                           : Tr::tr("That meets the %1 enabled.").arg(format::power(*enabledMw)));
    }
    return text;
}

QString fitFinding(const Verification& verification, const VerifySettings& settings)
{
    if (!verification.fit)
        return Tr::tr("No droop controller fits this response.");
    const DroopFit& fit = *verification.fit;
    const double capacityMw = settings.capacityMw.value_or(fit.peakMw);
    QString text =
        fit.deadbandAssumed
            ? Tr::tr("Assuming a deadband of %1, the response fits a droop of %2 on %3 and a delay of %4.")
            : Tr::tr("The response fits a deadband of %1, a droop of %2 on %3 and a delay of %4.");
    if (!settings.capacityMw && !fit.limitMw)
        text +=
            ' ' +
            Tr::tr("It never flattened out, so the plant's capacity, and with it the droop, may be higher.");
    return text.arg(format::hertz(fit.deadbandHz),
                    format::percent(fit.droop(capacityMw, verification.assessment.recording->band.nominalHz)),
                    format::power(capacityMw), format::duration(std::round(100 * fit.delayS) / 100));
}

std::vector<Message> warnings(const Assessment& assessment, const ServiceResult& shown,
                              const VerifySettings& settings)
{
    const Recording& recording = *assessment.recording;
    std::vector<Message> found = assessment.warnings;
    if (goesWrongWay(shown))
        found.push_back({Tr::tr("The response goes the wrong way. If the power column counts consumption, "
                                "change the sign convention."),
                         "power-sign"});
    if (!shown.deliveredMw)
        found.push_back({Tr::tr("%1 %2.").arg(shown.service.name, outcomeText(shown))});
    std::ranges::copy(recordingWarnings(recording, Uses::FrequencyAndPower), std::back_inserter(found));
    if (!settings.eventTimeS && !settings.disturbanceS)
        warnOfDeeperEvent(recording, settings.event, found);
    if (shown.service.longestStepS && recording.powerStepS > 1.01 * *shown.service.longestStepS) {
        found.push_back(
            {Tr::tr("Power is recorded every %1, and this service calls for %2 or finer.")
                 .arg(format::duration(recording.powerStepS), format::duration(*shown.service.longestStepS))});
    }
    if (assessment.eventNumber > 1 &&
        recording.event(assessment.eventNumber - 1).endS > assessment.baselineSpan.fromS)
        found.push_back(
            {Tr::tr(
                 "An earlier event reaches into the baseline period, so the baseline may hold some response."),
             "event-time"});
    if (settings.scaling != Scaling::None)
        found.push_back({Tr::tr("The scaling of step 5 is our own reading, not a confirmed rule.")});
    if (settings.stopAtRecovery)
        found.push_back({Tr::tr("The standing of the rule that stops assessment at recovery is: %1.")
                             .arg(format::inSentence(labelOf(assessment.rules.recoveryProvenance.standing)))});
    return found;
}

QJsonObject toJson(const Verification& verification, const ServiceResult& shown, const VerifySettings& settings)
{
    const Assessment& assessment = verification.assessment;
    QJsonObject services;
    for (const ServiceResult& result : assessment.services) {
        QJsonArray windows;
        for (const WindowResult& window : result.windows) {
            windows.append(QJsonObject{{"from_s", window.window.span.fromS},
                                       {"to_s", window.window.span.toS},
                                       {"mean_mw", jsonNumber(window.meanMw)},
                                       {"factor", window.window.factor},
                                       {"binds", result.binding == static_cast<std::size_t>(windows.size())}});
        }
        QJsonObject entry{{"delivered_mw", jsonNumber(result.deliveredMw)},
                          {"windows", windows},
                          {"standing", keyOf(result.service.provenance.standing)},
                          {"status", !result.deliveredMw    ? "cannot_be_assessed"
                                     : goesWrongWay(result) ? "wrong_way"
                                                            : "assessed"}};
        if (settings.enabledMw && &result == &shown) {
            entry["enabled_mw"] = *settings.enabledMw;
            entry["shortfall_mw"] = result.deliveredMw
                                        ? QJsonValue(std::max(0.0, *settings.enabledMw - *result.deliveredMw))
                                        : QJsonValue();
        }
        services[result.service.key] = entry;
    }
    QJsonValue fitted;
    if (const std::optional<DroopFit>& fit = verification.fit) {
        const double capacityMw = settings.capacityMw.value_or(fit->peakMw);
        fitted = QJsonObject{{"deadband_hz", fit->deadbandHz},
                             {"deadband_assumed", fit->deadbandAssumed},
                             {"gain_mw_per_hz", fit->gainMwPerHz},
                             {"delay_s", fit->delayS},
                             {"capacity_mw", capacityMw},
                             {"droop_pct", 100 * fit->droop(capacityMw, assessment.recording->band.nominalHz)},
                             {"explained_pct", 100 * fit->explained}};
    }
    return {{"disturbance_s", assessment.disturbanceS},
            {"event_time_s", assessment.eventTimeS},
            {"direction", keyOf(assessment.direction)},
            {"baseline_mw", assessment.baselineMw},
            {"baseline_from_s", assessment.baselineSpan.fromS},
            {"baseline_to_s", assessment.baselineSpan.toS},
            {"rules", assessment.rules.name},
            {"services", services},
            {"fit", fitted}};
}

std::vector<Offer> offers(const Verification& verification, const ServiceResult& shown,
                          const VerifySettings& settings)
{
    const Assessment& assessment = verification.assessment;
    Offer services{"service", shown.service.name};
    for (const ServiceResult& result : assessment.services)
        services.choices.push_back({result.service.key, result.service.name});
    const bool isVariable = settings.scaling == Scaling::Variable;
    return {services,
            channelOffer("trajectory", *assessment.recording, Tr::tr("none")),
            eventOffer(*assessment.recording, assessment.eventNumber),
            {"enabled", Tr::tr("none")},
            {"event-time", format::seconds(assessment.eventTimeS)},
            {"disturbance-time", format::seconds(assessment.disturbanceS)},
            {"capacity", verification.fit ? format::power(verification.fit->peakMw) : QString()},
            {"deadband", {}, {}, isVariable},
            {"full-response", {}, {}, isVariable},
            {"trigger", {}, {}, settings.scaling == Scaling::Switching}};
}

Report report(const Verification& verification, const VerifySettings& settings)
{
    const Assessment& assessment = verification.assessment;
    const ServiceResult& shown = shownService(assessment, settings);
    Report made;
    made.findings = {headline(assessment, shown, settings.enabledMw), fitFinding(verification, settings)};
    if (const WindowResult* binding = shown.binding ? &shown.windows[*shown.binding] : nullptr;
        binding != nullptr && binding->meanMw && shown.service.windows[*shown.binding].factor != 1)
        made.findings << Tr::tr("The rule credits %1 times that window's mean of %2.")
                             .arg(format::trimmed(shown.service.windows[*shown.binding].factor),
                                  format::power(*binding->meanMw));
    made.warnings = warnings(assessment, shown, settings);
    made.source = Tr::tr("%1. Rules: %2, %3 service (%4); not compared with AEMO's verification tool.")
                      .arg(describeSource(*assessment.recording), assessment.rules.name,
                           format::inSentence(shown.service.name),
                           format::inSentence(labelOf(shown.service.provenance.standing)));
    made.json = toJson(verification, shown, settings);
    made.offers = offers(verification, shown, settings);
    made.attachments = {{Tr::tr("Save the rule set to edit…"), "rules.toml",
                         [text = verification.ruleText] { return text; }, "rules"}};

    const FigurePtr windows = panel(windowsFigure(assessment, shown, settings));
    made.summary = {panel(servicesTable(assessment, shown, settings.enabledMw)),
                    panel(windowsTable(assessment))};
    Section droop{Tr::tr("Droop"), {{panel(droopFigure(assessment, verification.fit))}}};
    if (const std::optional<DroopFit>& fit = verification.fit)
        droop.rows.push_back({made.summary.emplace_back(panel(
            fitTable(*fit, settings.capacityMw.value_or(fit->peakMw), assessment.recording->band.nominalHz)))});
    made.sections = {
        {Tr::tr("Result"), {{panel(timesFigure(assessment, shown))}, {windows}, {made.summary[0]}}},
        {Tr::tr("Steps"),
         {{panel(removedFigure(assessment, shown))}, {panel(baselineFigure(assessment, shown))}, {windows}}},
        droop,
        {Tr::tr("Windows and rules"), {{made.summary[1]}, {panel(rulesTable(assessment.rules, settings))}}}};
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& given, Job&)
{
    const auto& settings = given.as<VerifySettings>();
    const auto verification = std::make_shared<Verification>();
    verification->ruleText = ruleSetText(settings.rules);
    verification->assessment =
        assess(inputs.recordings.front(), parseRuleSet(verification->ruleText, settings.rules), settings);
    verification->fit = fitDroop(verification->assessment);
    return [verification](const Settings& view) { return report(*verification, view.as<VerifySettings>()); };
}

/// A synchronous unit that is ramping to a new dispatch target when the event comes.
Recording scheduledUnit(const QString& title)
{
    constexpr double inertiaMws = 1500;
    const Recording governed = generate::inventedProfile(
        title, {.capacityMw = 30, .baselineMw = 250, .delayS = 0.4, .lagS = 0.5, .noise = 0.005},
        {.holdS = 25});
    const Trace& frequency = governed.frequency();
    const Trace trajectory = frequency.mapped([](double timeS, double) { return 250 + 0.1 * timeS; });
    const Trace power = governed.power().mapped([&](double timeS, double mw) {
        const double slope = (frequency.at(timeS + 0.1) - frequency.at(timeS - 0.1)) / 0.2;
        return mw + 0.1 * timeS - (std::isnan(slope) ? 0 : 2 * inertiaMws / 50 * slope);
    });
    Recording unit = syntheticRecording(title, frequency, power);
    unit.channels.push_back({"Trajectory", "MW", trajectory});
    return unit;
}

std::vector<Example> examples()
{
    const QString battery = Tr::tr("Battery, droop too high");
    const QString unit = Tr::tr("Scheduled unit");
    return {{"battery",
             battery,
             {{"enabled", "10"}, {"capacity", "10"}},
             [=] {
                 return std::vector{generate::inventedProfile(
                     battery, {.capacityMw = 10, .fullResponseHz = 0.9, .delayS = 0.24, .noise = 0.004},
                     {.holdS = 45, .durationS = 640})};
             }},
            {"scheduled", unit, {{"enabled", "30"}, {"inertia", "1500"}, {"trajectory", "Trajectory"}}, [=] {
                 return std::vector{scheduledUnit(unit)};
             }}};
}

} // namespace

Study study()
{
    return {.command = "verify",
            .title = Tr::tr("Verification"),
            .question = Tr::tr("How much FCAS did this recording deliver?"),
            .usage = "event.csv --enabled 10 --rules mass-6",
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .needsPower = true,
            .liveSettings = {"rules", "event", "enabled", "inertia"},
            .hasUseFor = hasFrequencyAndPower};
}

} // namespace fcas::verify
