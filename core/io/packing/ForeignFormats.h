#pragma once

#include <QStringList>

#include <optional>

/// Formats that the workbench knows by sight and does not read. Each refusal says what to do instead.
namespace fcas::packing {

/// `head` is the first 512 bytes.
std::optional<QString> foreignFormat(const QString& name, const QByteArray& head);

/// The same for a zip that is really a document, by the names of its members.
std::optional<QString> foreignArchive(const QStringList& members);

} // namespace fcas::packing
