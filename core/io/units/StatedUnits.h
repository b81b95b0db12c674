#pragma once

#include "core/io/Reading.h"

/// Units that a file states somewhere other than in a column's own heading.
namespace fcas::units {

/// The unit in each cell of a row that holds nothing but units, apart perhaps from a label in its first cell.
/// Empty for any other row.
QStringList unitsOfRow(const QStringList& cells);

/// The unit in the name of a series or of a group of columns. The 5 MW of "Solar 5 MW" is a rating, and is not
/// one.
QString unitOfName(const QString& name);

/// A line of free text above a table.
struct Note {
    qint64 line = 0;
    QString text;
};

struct NotedUnit {
    QString unit;
    qint64 line = 0;
};

/// The unit that such notes give to the quantity of which `example` is a unit, if they give just one.
std::optional<NotedUnit> unitInNotes(const std::vector<Note>& notes, const QString& example);

/// In a table of one series, gives its column of readings the unit in the series' name, such as "export_kw".
void applySeriesName(RawTable& table, const QString& name);

} // namespace fcas::units
