#pragma once

#include "core/base/Job.h"
#include "core/nem/Tables.h"

namespace fcas::nem {

/// From files, zips and folders, in AEMO's layout or as NEMOSIS saves them. Only intervals that end within
/// `wanted` are kept. Throws an InputError.
Tables readTables(const QStringList& paths, TimeSpan wanted, Job& job);

/// Whether the names of these files, or of those in these folders, show that they hold offers.
bool namesOffers(const QStringList& paths);

} // namespace fcas::nem
