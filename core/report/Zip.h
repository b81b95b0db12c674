#pragma once

#include "core/base/Job.h"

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
QByteArray zipped(const std::vector<ZipEntry>& entries, Job& job);

} // namespace fcas
