#pragma once

#include "core/io/Clock.h"

#include <QStringList>

/// What the name of a column says about it, in any letter case.
namespace fcas::headings {

/// The standard spelling of a unit that we know ("KW" gives "kW"), or empty.
QString knownUnit(const QString& text);
/// The unit wherever it stands, as in "Power (kW) avg", "'P_[W]'", "P/kW" or "power_kw". One that we do not
/// know is given as it is written. Empty if there is none.
QString unitOf(const QString& heading);
/// Without the unit or the brackets that end it, if there are any.
QString withoutUnit(const QString& heading);
/// The unit in a cell that holds nothing else, such as "[kW]" or "in kW avg", if we know it.
QString loneUnit(const QString& cell);
/// A unit of the price of energy, such as "c/kWh", as it is written anywhere in a text.
QString priceUnitIn(const QString& text);
/// The words in lower case with single spaces, whether they were written inCamelCase or with_marks.
QString wordsOf(const QString& heading);
/// The same, without the words of its unit.
QString wordsWithoutUnit(const QString& heading);

bool suggestsTime(const QString& heading);
bool suggestsDate(const QString& heading);
/// A row or sample number, which looks like time and is not.
bool suggestsCounter(const QString& heading);
bool suggestsFrequency(const QString& heading);
bool suggestsPower(const QString& heading);

/// What a plant was told to do, as opposed to what it did.
bool suggestsTarget(const QString& heading);
bool suggestsPrice(const QString& heading);
/// A deviation from nominal, as opposed to frequency itself.
bool suggestsDeviation(const QString& heading);
/// A machine's speed, which follows frequency.
bool suggestsSpeed(const QString& heading);
/// Something that is neither frequency nor power, whatever its readings: a flag, a state of charge, a voltage.
bool suggestsOtherQuantity(const QString& heading);
/// Whose each row is: a site, a unit, a tag.
bool suggestsKey(const QString& heading);
/// Something said about a row, which does not say whose it is.
bool suggestsRemark(const QString& heading);
/// A piece of a stamp that has a column to itself, such as the milliseconds or the frame.
bool suggestsPartOfTime(const QString& heading);
/// When a row was stored, as opposed to measured.
bool suggestsBookkeeping(const QString& heading);
StampsMark stampsMarkOf(const QString& heading);
/// How far ahead of UTC a heading or a note says that times are, as in "Time (AEDT)" or "UTC+09:30".
std::optional<int> zoneIn(const QString& text);
/// The 60 of "f60_US01".
std::optional<double> nominalIn(const QString& heading);

/// Stands between the two parts of a name that came from two heading rows: "Gen B · P in MW". The other
/// functions here look only at the second.
inline constexpr QStringView groupMark = u" · ";
QString ownPart(const QString& heading);

/// AEMO's columns of time, the one that says most exactly when a row was measured first.
const QStringList& aemoTimeColumns();

/// Blank names become "Column 3", and repeats "Power (2)".
QStringList madeDistinct(const QStringList& names);

} // namespace fcas::headings
