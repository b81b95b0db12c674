#pragma once

#include "core/study/Table.h"

namespace fcas::series {

struct PinnedTable {
    /// As it stands in a heading.
    QString name;
    const Table* table;
};

/// The columns of `present` that differ from the pinned tables, each followed by its change from each of those.
/// Rows are matched by their first cells, and one that is only in some says so. Empty if nothing differs, or if
/// the tables cannot be matched.
std::optional<Table> differenceTable(const Table& present, const std::vector<PinnedTable>& pinned);

} // namespace fcas::series
