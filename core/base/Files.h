#pragma once

#include <QByteArray>
#include <QFile>
#include <QString>

#include <memory>

namespace fcas {

/// Opens a file for reading, or throws an InputError that says why not.
std::unique_ptr<QFile> openFile(const QString& path);

/// Replaces the file in one step, so a failed write leaves the earlier file whole. Throws InputError.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace fcas
