#pragma once

#include "core/base/Job.h"
#include "core/study/Figure.h"

namespace fcas {

/// The numbers behind a figure as CSV, with a row for each point. A trace gives every sample within the x
/// axis's range, not the few that are drawn. The first row of each series has the title and `source`.
QByteArray figureCsv(const Figure& figure, const QString& source);
QByteArray figureCsv(const Figure& figure, const QString& source, Job& job);

} // namespace fcas
