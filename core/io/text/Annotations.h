#pragma once

#include "core/io/Reading.h"
#include "core/io/series/Labels.h"

/// What a table says about its own readings, in other columns or in the readings themselves.
namespace fcas::text {

/// A column of text, and the table's column of numbers that stands just before it.
struct Annotation {
    series::Labels labels;
    std::size_t column = 0;
};

bool holdsUnits(const series::Labels& labels);
/// Whether they say which way power flows, such as Import and Export.
bool holdsDirections(const series::Labels& labels);

/// Gives readings the unit or the direction that is written beside them, and takes out those that are marked as
/// bad or that are a logger's code for no reading, such as -9999.
void applyAnnotations(RawTable& table, const std::vector<Annotation>& annotations, Reading& reading);

} // namespace fcas::text
