#pragma once

#include <QStringList>

namespace fcas {

/// Stops a line from breaking between a number and its unit.
QString keepingUnits(QString text);

QStringList sentencesOf(const QString& text);

} // namespace fcas
