#pragma once

#include "core/studies/settle/Audit.h"
#include "core/study/Report.h"

namespace fcas::settle {

QString auditFinding(const Audit& audit);
Table auditTable(const Audit& audit);
/// What SCADA reads beyond the meter, against the meter, with the fitted line.
Figure auditFigure(const Audit& audit, const Ledger& ledger);
QJsonObject toJson(const Audit& audit);

} // namespace fcas::settle
