#include "core/studies/verify/Verification.h"

#include "core/base/Tr.h"
#include "core/io/units/Magnitudes.h"

namespace fcas::verify {
namespace {

void requirePower(const Recording& recording)
{
    try {
        recording.power();
    } catch (const InputError& error) {
        if (recording.powerObstacle)
            throw;
        throw InputError(error.message().saying(error.message().text + ' ' +
                                                Tr::tr("If power was logged at many sites, give their logs.")));
    }
}

struct Fleet {
    Aggregate aggregate;
    Assessment assessment;
};

Fleet assessFleet(const Assessment& located, const std::shared_ptr<const SiteLogs>& logs,
                  const std::vector<bool>& isSetAside, VerifySettings settings, const Job& job)
{
    Aggregate aggregate = sumSites(located, logs, isSetAside, settings.aggregation, job);
    settings.siteCount = settings.siteCount.value_or(aggregate.usable);
    Assessment assessment = assess(aggregate.recording, located.rules, settings);
    return {std::move(aggregate), std::move(assessment)};
}

std::vector<bool> whichHave(const std::vector<SiteResult>& sites, std::initializer_list<SiteFlaw> flaws)
{
    std::vector<bool> has;
    for (const SiteResult& site : sites)
        has.push_back(std::ranges::find_first_of(site.flaws, flaws) != site.flaws.end());
    return has;
}

/// Fills in the assessment and the sites. Gives the results without the sites whose logs could flatter it.
std::vector<Alternative> verifySites(Verification& made, const Assessment& located,
                                     const VerifySettings& settings, Job& job)
{
    const std::shared_ptr<const SiteLogs> logs = readSites(*located.recording, settings, job);
    Fleet fleet = assessFleet(located, logs, {}, settings, job);
    made.sites = examineSites(fleet.aggregate, fleet.assessment, settings.rule, job);
    const std::vector<bool> isOutsized = whichHave(made.sites, {SiteFlaw::OutOfScale});
    const bool setsAside = !settings.keepsOutsizedSites && std::ranges::count(isOutsized, true) > 0;
    if (setsAside) {
        // They have also distorted the shape with which the others were compared.
        fleet = assessFleet(located, logs, isOutsized, settings, job);
        const std::vector<SiteResult> before =
            std::exchange(made.sites, examineSites(fleet.aggregate, fleet.assessment, settings.rule, job));
        for (std::size_t site = 0; site < before.size(); ++site) {
            if (isOutsized[site]) {
                made.sites[site].flaws = {SiteFlaw::OutOfScale};
                made.sites[site].remark = before[site].remark + ' ' + Tr::tr("It was set aside.");
            }
        }
    }
    made.assessment = fleet.assessment;
    std::ranges::copy(logs->warnings, std::back_inserter(made.assessment.warnings));
    made.sitesAreSynthetic = logs->synthetic;
    made.siteCount = settings.siteCount.value_or(fleet.aggregate.usable);

    std::vector<Alternative> alternatives;
    const auto addWithout = [&](SiteFlaw flaw, const QString& label) {
        const std::vector<bool> isLeftOut =
            whichHave(made.sites, {flaw, setsAside ? SiteFlaw::OutOfScale : flaw});
        if (const auto count = std::ranges::count(whichHave(made.sites, {flaw}), true);
            count > 0 && count < fleet.aggregate.usable)
            addTrials(alternatives.emplace_back(Alternative{Aspect::Sites, label, {}, {}}),
                      assessFleet(located, logs, isLeftOut, settings, job).assessment);
    };
    if (!setsAside)
        addWithout(SiteFlaw::OutOfScale, Tr::tr("Without those out of scale"));
    addWithout(SiteFlaw::SlowLog, Tr::tr("Without the slow logs"));
    return alternatives;
}

} // namespace

Verification verify(const RecordingPtr& recording, const VerifySettings& settings, Job& job)
{
    Verification made;
    made.ruleText = ruleSetText(settings.rules);
    const RuleSet rules = parseRuleSet(made.ruleText, settings.rules);
    const Assessment located = locateEvent(recording, rules, settings);
    std::vector<Alternative> withoutSites;
    if (settings.sites.isEmpty()) {
        requirePower(*recording);
        made.assessment = assess(recording, rules, settings);
        made.siteCount = settings.siteCount;
    } else {
        withoutSites = verifySites(made, located, settings, job);
    }
    VerifySettings used = settings;
    used.siteCount = made.siteCount;
    made.fit = fitDroop(made.assessment, settings.deadbandHz, job);
    made.lead = findLead(made.assessment, settings);
    made.alternatives = findAlternatives(made.assessment, used, made.lead, job);
    std::ranges::move(withoutSites, std::back_inserter(made.alternatives));
    return made;
}

Conclusion conclude(const Verification& verification, const VerifySettings& settings)
{
    const Assessment& assessment = verification.assessment;
    Conclusion made{verification, settings,
                    static_cast<std::size_t>(&assessment.rules.service(settings.service) -
                                             assessment.rules.services.data())};
    if (const auto fault = units::beyondCapacity(units::usualRangeMw(assessment.measured), settings.capacityMw))
        throw assessment.recording->error(fault->text, fault->settingKey);
    const ServiceResult& shown = made.shown();
    if (settings.enabledMw && shown.trial)
        made.judgement = judge(*shown.trial, *settings.enabledMw, settings.tolerance);
    if (made.verdict() == Verdict::Short)
        made.reasons = made.diagnosis.emplace(diagnose(assessment, shown, settings)).reasons;
    made.outcomes = outcomesOf(verification.alternatives, shown, settings);
    return made;
}

QString Conclusion::obstacle() const
{
    const ServiceResult& result = shown();
    return judgement ? judgement->obstacle : result.trial ? result.trial->obstacle : result.obstacle;
}

bool goesWrongWay(const ServiceResult& result)
{
    return result.deliveredMw.value_or(result.windows.front().meanMw.value_or(0)) < -1e-9 &&
           (!result.trial || result.trial->tested() != 0);
}

} // namespace fcas::verify
