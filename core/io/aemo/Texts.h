#pragma once

#include "core/io/Archive.h"
#include "core/io/text/LineStream.h"

namespace fcas::aemo {

/// Visits every text that could be a report: the file itself, each one in its zips, or each sheet of a
/// workbook.
void forEachText(Reading& reading, const std::function<void(text::LineStream&, const QString& name)>& visit,
                 Archive::Part part = {});

/// Seconds on the market's clock as "2020-01-04 15:30".
QString marketTime(double timeS);

} // namespace fcas::aemo
