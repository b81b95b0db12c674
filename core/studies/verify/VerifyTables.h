#pragma once

#include "core/studies/verify/DroopFit.h"
#include "core/study/Table.h"

namespace fcas::verify {

/// What binds a service, or why it cannot be assessed.
QString outcomeText(const ServiceResult& result);

Table servicesTable(const Assessment& assessment, const ServiceResult& shown, std::optional<double> enabledMw);
Table windowsTable(const Assessment& assessment);
/// Every rule of the set, with its standing and source.
Table rulesTable(const RuleSet& rules, const VerifySettings& settings);
Table fitTable(const DroopFit& fit, double capacityMw, double nominalHz);

} // namespace fcas::verify
