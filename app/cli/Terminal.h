#pragma once

#include "core/base/Error.h"
#include "core/base/Job.h"

#include <thread>

namespace fcas::cli {

/// Standard output. A failure does not stop the work, so files are still written.
void print(const QString& text);
/// Throws an InputError if something could not be printed, unless its reader had stopped reading.
void requireOutputWritten();
/// Standard error, with the flag that would settle the matter.
void printProblem(const QString& kind, const Message& message);

/// Breaks at spaces, indenting every line after the first.
QString wrapped(const QString& text, int indent = 0);

/// Shows a job's progress for as long as it exists, if a person is watching.
class ProgressLine {
public:
    explicit ProgressLine(const Job& job);

private:
    std::jthread m_watcher;
};

} // namespace fcas::cli
