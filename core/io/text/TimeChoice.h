#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

struct TimeColumns {
    std::optional<std::size_t> time = {};
    /// Where these have columns to themselves.
    std::optional<std::size_t> date = {};
    std::optional<std::size_t> meridiem = {};
};

/// The columns that say when each row was measured, by their headings and their first rows. Throws an
/// InputError if the user has named one that is not there.
TimeColumns findTimeColumns(const Layout& layout, Reading& reading);

} // namespace fcas::text
