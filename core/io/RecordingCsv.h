#pragma once

#include "core/io/Recording.h"

namespace fcas {

/// A recording's frequency and power as CSV. A synthetic one says so in a comment, which the reader picks up.
QByteArray toCsv(const Recording& recording);

} // namespace fcas
