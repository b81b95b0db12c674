#pragma once

#include "core/io/Archive.h"
#include "core/io/text/LineStream.h"

/// What a file holds once its zips and compression are taken off, so that no reader has to know of them.
namespace fcas::packing {

struct Content {
    /// Without a closing .gz or .xz.
    QString name;
    QIODevice& device;
    /// Zero if it is not known.
    qint64 bytes = 0;
    /// Whether it is in a zip, where there may be others.
    bool isMember = false;
    /// Set if it is an xlsx file.
    Archive* workbook = nullptr;

    QString suffix() const { return name.section('.', -1).toLower(); }
};

/// Visits the file that `reading` names, or each file in it. Errors name the member that is being visited.
/// A file that is no zip of others belongs to the first part.
void forEachContent(Reading& reading, const std::function<void(const Content&)>& visit,
                    Archive::Part part = {});

/// A name without the .gz or .xz that it may end in.
QString withoutCompression(const QString& name);

using TextVisit = std::function<void(text::LineStream& stream, qint64 bytes)>;

/// Reads the text of a worksheet, on which the options for separator and encoding have no bearing.
void readSheetText(QByteArray text, Reading& reading, const TextVisit& visit);

} // namespace fcas::packing
