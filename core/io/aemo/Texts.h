#pragma once

#include "core/io/text/LineStream.h"

namespace fcas::aemo {

/// Every `count`th file of an archive, from the one at `index`, so that threads can share it.
struct Part {
    std::size_t index = 0;
    std::size_t count = 1;
};

/// Visits every text that could be a report: the file itself, each one in its zips, or each sheet of a
/// workbook.
void forEachText(Reading& reading, const std::function<void(text::LineStream&, const QString& name)>& visit,
                 Part part = {});

/// Seconds on the market's clock as "2020-01-04 15:30".
QString marketTime(double timeS);

} // namespace fcas::aemo
