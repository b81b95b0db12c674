#pragma once

#include "core/io/comtrade/Config.h"

namespace fcas::comtrade {

/// What each sample says about when it was taken. Either may be `missing`.
struct SampleTimes {
    std::vector<double> numbers;
    std::vector<double> stamps;
};

/// Gives a table whose rows are the samples its times, and the step beyond which there is a gap. Stated rates
/// govern, except that a recorder may pause or lose samples, which only the stamps and numbers show.
void timeSamples(RawTable& table, SampleTimes samples, const Config& config, Reading& reading);

} // namespace fcas::comtrade
