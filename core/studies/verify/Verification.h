#pragma once

#include "core/studies/verify/Firmness.h"
#include "core/studies/verify/sites/SiteFlaws.h"

namespace fcas::verify {

/// All the mathematics of one run. None of it depends on the enabled amount or the service shown.
struct Verification {
    QByteArray ruleText;
    Assessment assessment;
    std::optional<DroopFit> fit;
    std::vector<Alternative> alternatives;
    /// Empty unless sites were summed.
    std::vector<SiteResult> sites;
    bool sitesAreSynthetic = false;
    std::optional<qint64> siteCount;
    std::optional<Lead> lead = {};
};

Verification verify(const RecordingPtr& recording, const VerifySettings& settings, Job& job);

/// What a verification says about the service that is shown.
struct Conclusion {
    const Verification& verification;
    const VerifySettings& settings;
    std::size_t position = 0;
    /// Set if there is an enabled amount and the service can be assessed.
    std::optional<Judgement> judgement = {};
    std::vector<Reason> reasons = {};
    std::vector<SensitivityResult> outcomes = {};
    /// Set if it fell short.
    std::optional<Diagnosis> diagnosis = {};

    const Assessment& assessment() const { return verification.assessment; }
    const ServiceResult& shown() const { return verification.assessment.services[position]; }
    std::optional<Verdict> verdict() const { return judgement ? judgement->verdict : std::nullopt; }
    /// Why there is no verdict, if that is not merely for want of an enabled amount.
    QString obstacle() const;
};

/// Throws a UsageError if the rule set lacks the service. The arguments must outlive the result.
Conclusion conclude(const Verification& verification, const VerifySettings& settings);

/// Negative by more than rounding, although something was asked. If the service cannot be assessed, its first
/// window decides.
bool goesWrongWay(const ServiceResult& result);

} // namespace fcas::verify
