#pragma once

#include "core/studies/verify/DroopFit.h"

/// Whether a plant gave what an event asked of it, and if not, why. This test is our own, not a rule of the
/// market.
namespace fcas::verify {

enum class Verdict { Meets, Short };
Names<Verdict> namesOf(Verdict);

struct Judgement {
    double askedMw = missing;
    /// Empty if the trial has an obstacle.
    std::optional<Verdict> verdict = {};
    std::optional<double> shortfallMw = {};
};

Judgement judge(const Trial& trial, double enabledMw, double tolerance);

/// The response that would have delivered just what was asked. Empty if that is not known.
Trace askedResponse(const Assessment& assessment, const Trial& trial, double enabledMw);

enum class Cause { Late, TooLittle, NotSustained, OtherDroop };
Names<Cause> namesOf(Cause);

struct Reason {
    Cause cause;
    /// A whole sentence, with the numbers behind it.
    QString text;
};

/// At least one, for a service whose verdict is short.
std::vector<Reason> explainShortfall(const Assessment& assessment, const ServiceResult& result,
                                     const std::optional<DroopFit>& fit, const VerifySettings& settings);

/// Whether the response is close to a mirror image of what was asked, as when a meter counts consumption.
bool mirrorsDemand(const Assessment& assessment, const ServiceResult& result);

} // namespace fcas::verify
