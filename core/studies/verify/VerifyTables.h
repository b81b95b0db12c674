#pragma once

#include "core/studies/verify/Verification.h"
#include "core/study/Table.h"

namespace fcas::verify {

/// What binds a service, or why it cannot be assessed.
QString outcomeText(const ServiceResult& result);

Table servicesTable(const Assessment& assessment, const ServiceResult& shown, std::optional<double> enabledMw,
                    double tolerance = VerifySettings().tolerance);
/// The present assessment, and each with one choice made differently.
Table firmnessTable(const Conclusion& conclusion);
/// What was required and what is credited, in each window of one service.
Table judgedTable(const Assessment& assessment, const Judgement& judgement);
Table windowsTable(const Assessment& assessment);
/// Every rule of the set, with its standing and source.
Table rulesTable(const RuleSet& rules, const VerifySettings& settings);
Table fitTable(const DroopFit& fit, double capacityMw, double nominalHz);

} // namespace fcas::verify
