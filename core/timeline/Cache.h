#pragma once

#include <QString>

/// What the program keeps on disk so that it need not read an unchanged file twice. All of it can be deleted.
namespace fcas::timeline {

/// Where to keep what was made of a file as it now is. `purpose` holds all else that this depends on.
QString cachePathFor(const QString& file, const QString& purpose);

/// Keeps it from being cleared out for a while.
void markAsUsed(const QString& cachePath);

/// Removes what has not been used for two months, and the least recently used beyond 4 GB. What was used within
/// the last day stays, since another window may be reading it.
void clearOutCache();

} // namespace fcas::timeline
