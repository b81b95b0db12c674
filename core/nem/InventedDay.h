#pragma once

#include "core/nem/Tables.h"

namespace fcas::nem {

struct InventedSize {
    std::size_t units = 24;
    /// At most five.
    std::size_t regions = 2;
    std::size_t intervals = 288;
    std::uint64_t seed = 1;
};

/// Invented plant with invented offers, dispatched in order of price. A few published prices are set off the
/// stack, as real ones are when FCAS is traded against energy.
Tables inventedDay(const InventedSize& size = {});

} // namespace fcas::nem
