#pragma once

#include "core/studies/mileage/Accounts.h"

namespace fcas::mileage {

/// Shifts cannot judge a record that is one large event, because each keeps much of the overlap. There, a
/// station helped or harmed if a controller explains nearly all of its movement. Any other verdict is returned
/// as it is.
Verdict judgeLoneEvent(const Station& station, Verdict byShifts, const Job& job);

} // namespace fcas::mileage
