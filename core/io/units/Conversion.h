#pragma once

#include <QString>

#include <optional>

namespace fcas::units {

/// What to multiply by to go from one unit to another, if they measure the same thing.
std::optional<double> conversion(const QString& from, const QString& to);

} // namespace fcas::units
