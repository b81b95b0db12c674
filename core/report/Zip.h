#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace fcas {

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

/// The bytes of a zip of these. Throws InputError.
QByteArray zipped(const std::vector<ZipEntry>& entries);

} // namespace fcas
