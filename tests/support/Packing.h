#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

/// Archives written with zlib alone, and so independently of the reader.
namespace fcas::testing {

QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& members);
QByteArray gzipOf(const QByteArray& bytes);

} // namespace fcas::testing
