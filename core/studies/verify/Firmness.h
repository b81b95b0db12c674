#pragma once

#include "core/base/Job.h"
#include "core/compat/RenamedTypes.h"
#include "core/studies/verify/causes/Diagnosis.h"
#include "core/study/Table.h"

/// How far a result rests on choices that could fairly have been made another way.
namespace fcas::verify {

enum class Aspect { DisturbanceTime, Baseline, Recovery, Rule, RuleSet, Discount, Peak, Sites, Clock, Inertia };

Names<Aspect> namesOf(Aspect);

/// The assessment with one choice made differently.
struct Alternative {
    Aspect aspect;
    /// Such as "100 ms earlier".
    QString label;
    /// What makes it the present assessment.
    SettingChanges changes;
    /// By service key, for those that can be assessed.
    QHash<QString, Trial> trials;
};

std::vector<Alternative> findAlternatives(const Assessment& assessment, const VerifySettings& settings,
                                          const Job& job);
/// The same, and also with whatever could explain a lead taken out.
std::vector<Alternative> findAlternatives(const Assessment& assessment, const VerifySettings& settings,
                                          const std::optional<Lead>& lead, const Job& job);
/// Adds the trial of each service that has one.
void addTrials(Alternative& alternative, const Assessment& assessment);

struct SensitivityResult {
    const Alternative* alternative = nullptr;
    double deliveredMw = 0;
    Judgement judgement = {};
    /// It has a verdict, and the opposite one.
    bool flips = false;
};

/// What the alternatives make of one service. They must outlive the result.
std::vector<SensitivityResult> outcomesOf(const std::vector<Alternative>& alternatives,
                                          const ServiceResult& result, const VerifySettings& settings);

} // namespace fcas::verify
