#pragma once

#include "core/io/Reading.h"

#include <QFile>

namespace fcas {

namespace packing {
struct Content;
} // namespace packing

/// What a file of some format is good for.
enum class FileUse {
    Recording,
    /// The configuration of a COMTRADE record, whose readings are in another file.
    HalfOfRecord,
    /// An archive or a compressed file, which holds others.
    Packing,
    /// It may well hold readings, so the user is told how to convert it.
    Refused,
};

/// By its suffix. Empty for a file that a folder or an archive is not searched for.
std::optional<FileUse> useOfFileNamed(const QString& name);

std::unique_ptr<QFile> openWithinLimit(const Reading& reading);

/// Recognises a file by its content, and hands it to the reader for its format.
RawTable readAnyFormat(Reading& reading);

/// Reads one file, which may be in a zip, in constant memory where its format allows: long text comes as one
/// table after another. With a row limit, only the first comes.
void readInSlabs(const packing::Content& content, Reading& reading,
                 const std::function<void(RawTable)>& onSlab);

} // namespace fcas
