#pragma once

#include "core/io/Recording.h"
#include "core/timeline/Timeline.h"

/// Events as recordings of their own, which no longer need the archive.
namespace fcas::timeline {

/// Throws an InputError if the span has fewer than two readings.
Recording cutOut(const Timeline& timeline, TimeSpan span, Band band, const QString& name);

/// With its clock, in a form that every study reads.
QByteArray cutOutAsCsv(const Recording& recording);

/// All of a cut-out but its names, compressed, for a saved study.
QByteArray packCutOut(const Recording& recording);
/// Nothing if the bytes are damaged.
std::optional<Recording> unpackCutOut(const QByteArray& packed, const QString& name, const QString& cutFrom);

} // namespace fcas::timeline
