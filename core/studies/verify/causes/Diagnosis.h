#pragma once

#include "core/studies/verify/Verdict.h"

namespace fcas::verify {

/// Power that moves before the registered controller would have moved it, and what could explain that.
struct Lead {
    /// By how much the clock of power would be early. The plant's own delay hides some of it.
    std::optional<double> clockEarlyS = {};
    std::optional<double> inertiaMws = {};
    /// The controller may instead act nearer to nominal than is registered.
    bool mayActSooner = false;
};

/// Empty if power does not lead.
std::optional<Lead> findLead(const Assessment& assessment, const VerifySettings& settings);

struct Diagnosis {
    /// The costliest first. Empty if the cause is not identified.
    std::vector<Reason> reasons;
    /// The first two reasons are rivals, between which the record cannot choose.
    bool isEitherOr = false;
    /// What else a reader should know, in whole sentences.
    QStringList remarks = {};
    /// The response as it was compared, and the nearest model of it.
    Trace measuredMw = {};
    Trace modelMw = {};
};

/// For a service that has fallen short.
Diagnosis diagnose(const Assessment& assessment, const ServiceResult& result, const VerifySettings& settings);

} // namespace fcas::verify
