#pragma once

#include <QString>

#include <memory>

#ifdef Q_OS_WIN
namespace fcas::testing {

enum class OthersMay { Read, Nothing };
/// Keeps a file open for writing until the result is dropped. Excel does so, and lets others read.
std::shared_ptr<void> holdOpen(const QString& path, OthersMay others);

/// Runs fcas in a console with the old code page 437, and gives what the screen then shows.
QString shownInConsole(const QString& arguments);

} // namespace fcas::testing
#endif
