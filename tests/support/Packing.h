#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

/// Archives written with zlib alone, and so independently of the reader.
namespace fcas::testing {

QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& members);
QByteArray gzipOf(const QByteArray& bytes);
/// The least workbook for a sheet's XML. Its shared strings are "time" and "frequency", and style 1 is a date.
QByteArray workbookAround(const QByteArray& sheet);

} // namespace fcas::testing
