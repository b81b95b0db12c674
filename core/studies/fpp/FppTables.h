#pragma once

#include "core/studies/fpp/FppView.h"

namespace fcas::fpp {

Table unitsTable(const FppView& view);
Table disagreementsTable(const FppView& view);
Table intervalsTable(const FppView& view, const UnitResult& unit);
Table samplesTable(const Assessment& assessment);
Table agreementsTable(const Published& published);
Table unitsBesideTable(const Published& published);
Table defaultsTable(const Published& published);

} // namespace fcas::fpp
