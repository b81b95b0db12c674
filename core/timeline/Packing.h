#pragma once

#include "core/timeline/Serial.h"
#include "core/timeline/Timeline.h"

/// Readings as they are saved, in a form that is the same on every machine.
namespace fcas::timeline {

/// They are written as the change from each row to the next, which compresses well.
struct PackedRows : Rows {};
void transfer(Serial& io, PackedRows& rows);

/// Its own rows. Power is left out if none of them has any.
Rows rowsOf(const Readings& readings);

QByteArray deflated(const QByteArray& bytes);
/// Throws Damaged, also for bytes that would expand beyond the limit of a saved study.
QByteArray inflated(const QByteArray& packed);

} // namespace fcas::timeline
