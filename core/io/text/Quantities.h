#pragma once

#include "core/io/ImportOptions.h"

#include <string_view>

/// Cells that carry their unit, as in "50.0 Hz" or "$12.50".
namespace fcas::text {

struct Quantity {
    std::string_view number;
    /// In its standard spelling.
    QString unit;
};

/// Nothing unless the cell is digits and a unit that we know.
std::optional<Quantity> splitQuantity(std::string_view cell);

/// What to multiply by to go from one unit to another, if they measure the same thing.
std::optional<double> conversion(const QString& from, const QString& to);

/// A cell with a unit, in `unit`.
std::optional<double> parseQuantity(std::string_view cell, DecimalMark mark, const QString& unit);

/// Whether somebody reading the cell would take it for a number, however it is dressed.
bool looksNumeric(std::string_view cell);

} // namespace fcas::text
