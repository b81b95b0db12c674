#pragma once

#include "core/base/Error.h"

#include <QByteArray>
#include <QFile>
#include <QString>

#include <functional>
#include <memory>

class QTemporaryDir;

namespace fcas {

/// Opens a file for reading, or throws an InputError that says why not.
std::unique_ptr<QFile> openFile(const QString& path);

/// Replaces the file in one step, so a failed write leaves the earlier file whole. Throws InputError.
void writeFile(const QString& path, const QByteArray& bytes);
/// The same for a file that is written in parts. `write` returns false if it failed.
void writeFile(const QString& path, const std::function<bool(QIODevice&)>& write);

/// What to throw when a file cannot be written. `cause` is the system's.
InputError writeFailure(const QString& path, const QString& cause);
InputError writeFailure(const QString& path, const QFileDevice& file);
InputError diskIsFull(const QString& path);

/// Throws an InputError if it could not be made. Its path would then be that of the current folder.
void requireTemporaryFolder(const QTemporaryDir& folder);

/// To the end, a megabyte at a time. Throws an InputError that names `path`.
void readInBlocks(QIODevice& device, const QString& path, const std::function<void(const QByteArray&)>& take);

/// Makes the folder if it is not there. Throws InputError.
void makeFolder(const QString& path);

/// Where the program keeps its logs, its recovery copies and the bundles that it has unpacked.
QString ownDataFolder();

} // namespace fcas
