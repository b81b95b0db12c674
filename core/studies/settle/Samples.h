#pragma once

#include "core/studies/settle/MarketData.h"
#include "core/study/Study.h"

namespace fcas::settle {

std::vector<Example> examples();

/// An invented day of prices and output, by the key of its example.
MarketData sampleData(const QString& key);

} // namespace fcas::settle
