#include "core/studies/verify/Firmness.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Smoothing.h"
#include "core/studies/verify/Baselines.h"
#include "core/studies/verify/Trials.h"

namespace fcas::verify {
namespace {

std::vector<Alternative> candidatesFor(const Assessment& made, const VerifySettings& settings)
{
    std::vector<Alternative> found;
    const double doubtS = std::max(0.1, made.recording->stepS);
    for (const double shiftS : {-doubtS, doubtS}) {
        const double timeS = made.disturbanceS + shiftS;
        if (timeS < 0)
            continue;
        found.push_back({Aspect::DisturbanceTime,
                         (shiftS < 0 ? Tr::tr("%1 earlier") : Tr::tr("%1 later")).arg(format::duration(doubtS)),
                         {{"disturbance-time", durationText(timeS)},
                          {"event-time", durationText(std::min(made.eventTimeS, timeS))},
                          {"event", QString::number(made.eventNumber)}},
                         {}});
    }
    // Without the rule's period there is only the recent mean, and a line through mere noise could go anywhere.
    const bool hasPeriod = made.baseline == settings.baseline;
    for (const Baseline baseline : allOf<Baseline>()) {
        const bool isSound =
            baseline != Baseline::Trend ||
            (made.baseline == Baseline::ByRule && trendOf(made.adjusted, made.baselineSpan).isClear());
        if (hasPeriod && isSound && baseline != made.baseline)
            found.push_back({Aspect::Baseline, labelOf(baseline), {{"baseline", keyOf(baseline)}}, {}});
    }
    if (made.recoveredS)
        found.push_back({Aspect::Recovery,
                         settings.stopAtRecovery ? Tr::tr("Not stopping") : Tr::tr("Stopping"),
                         {{"recovery", settings.stopAtRecovery ? "off" : "on"}},
                         {}});
    for (const Rule rule : {Rule::Trapezoid, Rule::Left, Rule::Right, Rule::Simpson}) {
        if (rule != settings.rule)
            found.push_back({Aspect::Rule, labelOf(rule), {{"rule", keyOf(rule)}}, {}});
    }
    for (const QString& name : builtInRuleSets()) {
        if (name != settings.rules && builtInRuleSets().contains(settings.rules))
            found.push_back({Aspect::RuleSet, ruleSetLabel(name), {{"rules", name}}, {}});
    }
    return found;
}

} // namespace

Names<Aspect> namesOf(Aspect)
{
    return {{Aspect::DisturbanceTime, "disturbance-time", Tr::tr("Disturbance time")},
            {Aspect::Baseline, "baseline", Tr::tr("Baseline")},
            {Aspect::Recovery, "recovery", Tr::tr("Recovery")},
            {Aspect::Rule, "rule", Tr::tr("Integration rule")},
            {Aspect::RuleSet, "rules", Tr::tr("Rule set")},
            {Aspect::Discount, "site-count", Tr::tr("Discount")},
            {Aspect::Peak, "peak", Tr::tr("Peak")},
            {Aspect::Sites, "sites", Tr::tr("Sites")},
            {Aspect::Clock, "clock-correction", Tr::tr("Clock of power")},
            {Aspect::Inertia, "inertia", Tr::tr("Inertia")}};
}

std::vector<Alternative> findAlternatives(const Assessment& assessment, const VerifySettings& settings,
                                          const Job& job)
{
    return findAlternatives(assessment, settings, std::nullopt, job);
}

void addTrials(Alternative& alternative, const Assessment& assessment)
{
    for (const ServiceResult& result : assessment.services) {
        if (result.trial)
            alternative.trials[result.service.key] = *result.trial;
    }
}

std::vector<Alternative> findAlternatives(const Assessment& assessment, const VerifySettings& settings,
                                          const std::optional<Lead>& lead, const Job& job)
{
    std::vector<Alternative> found = candidatesFor(assessment, settings);
    if (lead && lead->clockEarlyS)
        found.push_back({Aspect::Clock,
                         Tr::tr("Corrected by %1").arg(format::duration(*lead->clockEarlyS)),
                         {{"clock-correction", durationText(settings.clockCorrectionS + *lead->clockEarlyS)}},
                         {}});
    if (lead && lead->inertiaMws) {
        const QString mws = format::significant(settings.inertiaMws + *lead->inertiaMws, 2);
        found.push_back({Aspect::Inertia, Tr::tr("%1 MWs taken out").arg(mws), {{"inertia", mws}}, {}});
    }
    const Settings declared = declareSettings();
    job.forEach(found.size(), [&](std::size_t index) {
        Alternative& alternative = found[index];
        std::any changed = settings;
        for (const auto& [key, text] : alternative.changes)
            std::ranges::find(declared.declared(), key, &Setting::key)->write(changed, text);
        const auto& other = std::any_cast<const VerifySettings&>(changed);
        const RuleSet rules = alternative.aspect == Aspect::RuleSet
                                  ? parseRuleSet(ruleSetText(other.rules), other.rules)
                                  : assessment.rules;
        try {
            addTrials(alternative, assess(assessment.recording, rules, other));
        } catch (const InputError&) {
            // The record does not allow this choice, so it is no alternative.
            alternative.trials.clear();
        }
    });
    // One reading, and so mere noise, can set a cap at the peak.
    const bool hasCap = std::ranges::any_of(assessment.rules.services, &Service::capAtPeak);
    const Trace steadiedMw = hasCap ? movingMean(assessment.basic, 1) : Trace();
    const Trace steadiedDemand = hasCap ? movingMean(assessment.demand, 1) : Trace();
    for (const ServiceResult& result : assessment.services) {
        if (result.trial && result.service.capAtPeak) {
            Trial smoothed = tryService(assessment, result.service, steadiedMw, steadiedDemand, settings);
            smoothed.obstacle = result.trial->obstacle;
            found.push_back({Aspect::Peak, Tr::tr("Averaged over 1 s"), {}, {{result.service.key, smoothed}}});
        }
        if (result.trial && result.discount > 0) {
            Trial discounted = *result.trial;
            discounted.unscaledMw *= 1 - result.discount;
            for (WindowTrial& window : discounted.windows)
                window.deliveredMw *= 1 - result.discount;
            found.push_back({Aspect::Discount,
                             Tr::tr("Less %1").arg(format::roundPercent(result.discount)),
                             {},
                             {{result.service.key, discounted}}});
        }
    }
    return found;
}

std::vector<SensitivityResult> outcomesOf(const std::vector<Alternative>& alternatives,
                                          const ServiceResult& result, const VerifySettings& settings)
{
    std::vector<SensitivityResult> outcomes;
    if (!result.trial)
        return outcomes;
    const auto judged = [&](const Trial& trial) {
        return settings.enabledMw ? judge(trial, *settings.enabledMw, settings.tolerance) : Judgement();
    };
    const std::optional<Verdict> verdict = judged(*result.trial).verdict;
    for (const Alternative& alternative : alternatives) {
        const auto trial = alternative.trials.find(result.service.key);
        if (trial == alternative.trials.end())
            continue;
        SensitivityResult& outcome =
            outcomes.emplace_back(SensitivityResult{&alternative, trial->unscaledMw, judged(*trial)});
        // The same plant is enabled for a different amount under another rule set.
        if (alternative.aspect == Aspect::RuleSet)
            outcome.judgement = {};
        else if (!verdict)
            outcome.judgement = {outcome.judgement.askedMw};
        outcome.flips = outcome.judgement.verdict && outcome.judgement.verdict != verdict;
    }
    return outcomes;
}

} // namespace fcas::verify
