#include "core/base/Files.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QTemporaryDir>

namespace fcas::testing {

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString writeScratch(const QString& name, const QByteArray& bytes)
{
    const QString path = scratchPath(name);
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write a scratch file");
    return path;
}

QByteArray readBytes(const QString& path)
{
    return openFile(path)->readAll();
}

} // namespace fcas::testing
