#pragma once

#include <QStringList>

/// What the name of a column says about it, in any letter case.
namespace fcas::headings {

/// The standard spelling of a unit that we know ("KW" gives "kW"), or empty.
QString knownUnit(const QString& text);
/// The unit in "Power (kW)", "P [MW]", "P/kW" or "power_kw"; empty if there is none.
QString unitOf(const QString& heading);
QString withoutUnit(const QString& heading);

bool suggestsTime(const QString& heading);
bool suggestsDate(const QString& heading);
/// A row or sample number, which looks like time and is not.
bool suggestsCounter(const QString& heading);
bool suggestsFrequency(const QString& heading);
bool suggestsPower(const QString& heading);

/// Blank names become "Column 3", and repeats "Power (2)".
QStringList madeDistinct(const QStringList& names);

} // namespace fcas::headings
