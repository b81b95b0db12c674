#pragma once

#include "core/report/Typography.h"

namespace fcas::page {

/// Part of a line, in one face.
struct Piece {
    QString text;
    Face face;
    /// From the start of the line.
    double x = 0;
};

/// Breaks at spaces, and within a word only if that is wider than a line. There is always one line.
std::vector<std::vector<Piece>> breakLines(const Prose& prose, const Face& face, double room,
                                           const Measure& measure);

} // namespace fcas::page
