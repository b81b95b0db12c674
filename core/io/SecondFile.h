#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

namespace fcas {

/// Whether power comes from a second file, or from other rows or another clock of the first.
bool readsPowerApart(const ImportOptions& options);

/// The options under which each file is read when power comes from a second.
ImportOptions optionsForFirstFile(ImportOptions options);
ImportOptions optionsForSecondFile(const ImportOptions& options);

/// What to add to the second clock's times to put them on the first. Empty if the two cannot be compared, and
/// no correction says how to.
std::optional<double> clockShiftS(const Clock& first, const Clock& second, std::optional<double> correctionS);

struct Alignment {
    double shiftS = 0;
    bool overlaps = false;
    /// Set if a date such as 3/5/2024 had to be read with the month first.
    std::optional<Message> note = {};
};
/// The same for two recordings, which should be of the same period.
std::optional<Alignment> align(const Recording& first, const Recording& second,
                               std::optional<double> correctionS);

/// Moves the second file's power and channels onto the first's clock. Each keeps its own samples. Throws an
/// InputError if the clocks cannot be related or the files do not overlap.
void joinPower(Recording& recording, const Recording& second, std::optional<double> correctionS);

} // namespace fcas
