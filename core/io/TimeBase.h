#pragma once

#include "core/io/Reading.h"

namespace fcas {

struct TimeBase {
    /// Duration over steps, gaps left out.
    double stepS = 0;
    /// Rows further apart than this have a gap between them.
    double longestStepS = 0;
};

/// Leaves the table's times rising strictly from zero. It supplies them from a given step, turns newest-first
/// files round, sorts stray rows, drops duplicates and spreads stamps that were rounded too coarsely, noting
/// each. What it cannot mend with confidence is an InputError.
TimeBase settleTimeBase(RawTable& table, Reading& reading);

/// The median size of the steps that are not zero; zero if there are none.
double typicalStep(std::span<const double> times);
bool runsBackwards(std::span<const double> times);
bool sameReadings(const RawTable& table, std::size_t row, std::size_t other);

/// Puts times that count from zero onto a round step, if only rounding can be keeping them off it.
void evenOutRounding(std::vector<double>& timesS);

} // namespace fcas
