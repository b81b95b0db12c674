#pragma once

#include <QStringList>

namespace fcas::cli {

/// Runs the command line, less the program's name, and returns the exit code: 0 when done, 1 if the input
/// cannot be analysed, 2 for wrong usage.
int run(const QStringList& arguments);

} // namespace fcas::cli
