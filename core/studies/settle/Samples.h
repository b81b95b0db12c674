#pragma once

#include "core/studies/settle/MarketData.h"
#include "core/study/Study.h"

namespace fcas::settle {

std::vector<Example> examples();

/// An invented day of prices and output, by the key of its example.
MarketData sampleData(const QString& key);

/// Its revenue meter; null for an example whose SCADA error is modelled.
std::shared_ptr<const MarketData> sampleMeter(const QString& key);

} // namespace fcas::settle
