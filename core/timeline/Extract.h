#pragma once

#include "core/timeline/Survey.h"

/// What a bundle holds in place of an archive: its surveys, and the readings around their events.
namespace fcas::timeline {

inline constexpr const char* extractSuffix = ".events";
bool isExtractPath(const QString& path);

/// Throws an InputError if the events hold too many readings.
QByteArray writeExtract(const Timeline& timeline, const std::vector<Survey>& surveys, const Job& job);

/// Throws an InputError if the file is damaged or of a newer kind.
std::shared_ptr<const Timeline> readExtract(const QString& path, const Job& job);

} // namespace fcas::timeline
