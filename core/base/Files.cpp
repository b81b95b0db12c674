#include "core/base/Files.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QSaveFile>

namespace fcas {

std::unique_ptr<QFile> openFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw fileError(path, 0, Tr::tr("there is no such file."));
    if (info.isDir())
        throw fileError(path, 0, Tr::tr("this is a folder, and a file is needed here."));
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw fileError(path, 0, Tr::tr("the file cannot be opened (%1).").arg(file->errorString()));
    return file;
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    // Qt 6.4's commit() overlooks a failure to flush, such as a full disk.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit())
        throw fileError(path, 0, Tr::tr("the file cannot be written (%1).").arg(file.errorString()));
}

} // namespace fcas
