#pragma once

#include "core/io/Reading.h"

/// What the spacing of a table's times says about the clock that stamped them.
namespace fcas::series {

struct ClockChange {
    /// The first row after it.
    std::size_t row = 0;
    bool isForward = true;
};

/// A jump of an hour in the small hours of a Sunday on which Australia, New Zealand, Europe or North America
/// changes its clocks. Only stamps without a zone can show one.
std::optional<ClockChange> findClockChange(std::span<const double> timesS, const Clock& clock);

/// Whether one step of a wall clock, in seconds since 1970, is such a jump, among steps of the usual length.
bool isClockChange(TimeSpan step, double usualStepS);

/// Throws an InputError if the rows come in brief bunches, as when a logger stamps them on arrival, and warns
/// if the steps are as uneven as a simulator's. Times rise from zero, and longer steps than `longestStepS` are
/// gaps.
void checkSpacing(const RawTable& table, double longestStepS, Reading& reading);

/// Whether the readings of rows that share a stamp jump about, and are smooth from one stamp to the next.
bool interleavesUnlabelledSeries(const RawTable& table);

} // namespace fcas::series
