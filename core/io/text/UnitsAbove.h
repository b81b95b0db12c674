#pragma once

#include "core/io/text/Layout.h"
#include "core/io/units/StatedUnits.h"

namespace fcas::text {

struct Header {
    qint64 line = 0;
    QStringList names;
    /// The row below, if it gives units.
    QStringList units;
    /// The row above, which may say what each column belongs to.
    QStringList groups = {};
};

/// All that the lines above the data say of units.
class UnitsAbove {
public:
    UnitsAbove(const Header& header, const Layout& layout, const std::vector<Line>& head);

    /// The row of units comes first, then the heading, and then what stands above the heading.
    QString of(qsizetype column) const;
    /// Gives columns that still have no unit the one that a note states, and says so.
    void applyNotes(std::vector<ColumnLayout>& columns, Reading& reading) const;

private:
    const Header& m_header;
    /// Rows of units, the nearest to the data first.
    QList<QStringList> m_rows;
    /// For each column, the unit in the name of its group.
    QStringList m_groupUnits;
    std::vector<units::Note> m_notes;
};

} // namespace fcas::text
