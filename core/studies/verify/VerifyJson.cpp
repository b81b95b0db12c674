#include "core/studies/verify/VerifyJson.h"

#include "core/studies/verify/sites/SiteViews.h"

namespace fcas::verify {
namespace {

QJsonObject serviceJson(const ServiceResult& result)
{
    QJsonArray windows;
    for (const WindowResult& window : result.windows) {
        windows.append(QJsonObject{
            {"from_s", window.window.span.fromS},
            {"to_s", window.window.span.toS},
            {"mean_mw", jsonNumber(window.meanMw)},
            {"factor", window.window.factor},
            {"delivered_mw", jsonNumber(window.window.factor * window.meanMw.value_or(missing) / window.scale)},
            {"required_mw", QJsonValue()},
            {"verdict", QJsonValue()},
            {"binds", result.binding == static_cast<std::size_t>(windows.size())}});
    }
    const QString obstacle = result.trial ? result.trial->obstacle : result.obstacle;
    return {{"delivered_mw", jsonNumber(result.deliveredMw)},
            {"unscaled_mw", jsonNumber(result.trial ? result.trial->unscaledMw : missing)},
            {"discount_pct", 100 * result.discount},
            {"discounted_mw", jsonNumber(result.deliveredMw.value_or(missing) * (1 - result.discount))},
            {"tested_pct", jsonNumber(result.trial ? 100 * result.trial->tested() : missing)},
            {"asked_mw", QJsonValue()},
            {"verdict", QJsonValue()},
            {"no_verdict_because", obstacle.isEmpty() ? QJsonValue() : obstacle},
            {"windows", windows},
            {"standing", keyOf(result.service.provenance.standing)},
            {"status", !result.deliveredMw    ? "cannot_be_assessed"
                       : goesWrongWay(result) ? "wrong_way"
                                              : "assessed"}};
}

QJsonValue verdictJson(std::optional<Verdict> verdict)
{
    return verdict ? QJsonValue(keyOf(*verdict)) : QJsonValue();
}

QJsonObject shownJson(const Conclusion& conclusion)
{
    QJsonObject json = serviceJson(conclusion.shown());
    QJsonArray firmness;
    for (const SensitivityResult& outcome : conclusion.outcomes)
        firmness.append(QJsonObject{{"setting", keyOf(outcome.alternative->aspect)},
                                    // Scripts know the two Riemann sums by their shorter names.
                                    {"choice", QString(outcome.alternative->label).remove(" Riemann")},
                                    {"delivered_mw", outcome.deliveredMw},
                                    {"asked_mw", jsonNumber(outcome.judgement.askedMw)},
                                    {"verdict", verdictJson(outcome.judgement.verdict)},
                                    {"flips", outcome.flips}});
    json["firmness"] = firmness;
    if (!conclusion.settings.enabledMw)
        return json;
    const Judgement judgement = conclusion.judgement.value_or(Judgement());
    QJsonArray causes;
    for (const Reason& reason : conclusion.reasons)
        causes.append(keyOf(reason.cause));
    json["enabled_mw"] = *conclusion.settings.enabledMw;
    json["asked_mw"] = jsonNumber(judgement.askedMw);
    json["verdict"] = verdictJson(judgement.verdict);
    json["shortfall_mw"] = jsonNumber(judgement.shortfallMw);
    json["causes"] = causes;
    json["causes_are_rivals"] = conclusion.diagnosis && conclusion.diagnosis->isEitherOr;
    if (!conclusion.obstacle().isEmpty())
        json["no_verdict_because"] = conclusion.obstacle();
    QJsonArray windows = json["windows"].toArray();
    for (const auto& [trial, requiredMw, verdict] : judgement.windows) {
        const auto place = static_cast<qsizetype>(trial.place.value_or(0));
        QJsonObject window = trial.place ? windows[place].toObject()
                                         : QJsonObject{{"delivered_mw", jsonNumber(trial.deliveredMw)}};
        window["required_mw"] = jsonNumber(requiredMw);
        window["verdict"] = verdictJson(verdict);
        if (trial.place)
            windows[place] = window;
        else
            json["peak"] = window;
    }
    json["windows"] = windows;
    return json;
}

QJsonValue fitJson(const Conclusion& conclusion)
{
    const std::optional<DroopFit>& fit = conclusion.verification.fit;
    if (!fit)
        return {};
    const double capacityMw = conclusion.settings.capacityMw.value_or(fit->peakMw);
    return QJsonObject{
        {"deadband_hz", fit->deadbandHz},
        {"deadband_assumed", fit->deadbandAssumed},
        {"form", keyOf(fit->form)},
        {"gain_mw_per_hz", fit->gainMwPerHz},
        {"delay_s", fit->delayS},
        {"lag_s", fit->lagS},
        {"limit_mw", jsonNumber(fit->limitMw)},
        {"capacity_mw", capacityMw},
        {"droop_pct", 100 * fit->droop(capacityMw, conclusion.assessment().recording->band.nominalHz)},
        {"explained_pct", 100 * fit->explained}};
}

} // namespace

QJsonObject toJson(const Conclusion& conclusion)
{
    const Assessment& assessment = conclusion.assessment();
    const Lead lead = conclusion.verification.lead.value_or(Lead());
    QJsonObject services;
    for (const ServiceResult& result : assessment.services)
        services[result.service.key] =
            &result == &conclusion.shown() ? shownJson(conclusion) : serviceJson(result);
    QJsonObject json{{"disturbance_s", assessment.disturbanceS},
                     {"event_time_s", assessment.eventTimeS},
                     {"recovery_s", jsonNumber(assessment.recoveryS)},
                     {"direction", keyOf(assessment.direction)},
                     {"baseline_mw", assessment.baselineMw},
                     {"baseline_from_s", assessment.baselineSpan.fromS},
                     {"baseline_to_s", assessment.baselineSpan.toS},
                     {"rules", assessment.rules.name},
                     {"services", services},
                     {"clock_offset_s", jsonNumber(-lead.clockEarlyS.value_or(missing))},
                     {"inertia_seen_mws", jsonNumber(lead.inertiaMws)},
                     {"fit", fitJson(conclusion)}};
    if (const std::vector<SiteResult>& sites = conclusion.verification.sites; !sites.empty()) {
        json["sites"] = sitesJson(sites, conclusion.position);
        json["site_flaws"] = flawsJson(sites, conclusion.position);
    }
    return json;
}

} // namespace fcas::verify
