#include "core/base/Files.h"

#include "core/base/Sharing.h"
#include "core/base/Tr.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QStorageInfo>
#include <QTemporaryDir>

namespace fcas {
namespace {

InputError heldElsewhere(const QString& path)
{
    return fileError(
        path, 0, Tr::tr("another program, such as Excel, has this file open. Close it there and try again."));
}

/// A failed write gives back what it had taken, so a little may be free again.
bool isNearlyFull(const QString& folder)
{
    constexpr qint64 littleBytes = 100'000;
    const QStorageInfo disk(folder);
    return disk.isValid() && !disk.isReadOnly() && disk.bytesTotal() > 0 && disk.bytesAvailable() < littleBytes;
}

} // namespace

std::unique_ptr<QFile> openFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw fileError(path, 0, Tr::tr("there is no such file."));
    if (info.isDir())
        throw fileError(path, 0, Tr::tr("this is a folder, and a file is needed here."));
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw isHeldByAnotherProgram(path)
            ? heldElsewhere(path)
            : fileError(path, 0, Tr::tr("the file cannot be opened (%1).").arg(file->errorString()));
    return file;
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    writeFile(path, [&](QIODevice& device) { return device.write(bytes) == bytes.size(); });
}

void writeFile(const QString& path, const std::function<bool(QIODevice&)>& write)
{
    QSaveFile file(path);
    // Qt 6.4's commit() overlooks a failure to flush, such as a full disk.
    if (!file.open(QIODevice::WriteOnly) || !write(file) || !file.flush() || !file.commit())
        throw writeFailure(path, file);
}

InputError writeFailure(const QString& path, const QFileDevice& file)
{
    return file.error() == QFileDevice::ResourceError && file.isOpen() ? diskIsFull(path)
                                                                       : writeFailure(path, file.errorString());
}

InputError diskIsFull(const QString& path)
{
    return fileError(path, 0, Tr::tr("the file cannot be written, because the disk is full."));
}

void requireTemporaryFolder(const QTemporaryDir& folder)
{
    // Qt 6.4 gives no path for a temporary folder that does not exist, and then uses the root of the disk.
    const QString parent = QDir::tempPath();
    if (!folder.isValid() || parent.isEmpty())
        throw fileError(parent.isEmpty() ? qEnvironmentVariable("TMPDIR") : parent, 0,
                        isNearlyFull(parent)
                            ? Tr::tr("this temporary folder is needed, and its disk is full.")
                            : Tr::tr("this temporary folder is needed, and cannot be written to."));
}

InputError writeFailure(const QString& path, const QString& cause)
{
    if (isNearlyFull(QFileInfo(path).absolutePath()))
        return diskIsFull(path);
    return isHeldByAnotherProgram(path)
               ? heldElsewhere(path)
               : fileError(path, 0, Tr::tr("the file cannot be written (%1).").arg(cause));
}

void readInBlocks(QIODevice& device, const QString& path, const std::function<void(const QByteArray&)>& take)
{
    QByteArray block(1 << 20, Qt::Uninitialized);
    while (const qint64 bytes = device.read(block.data(), block.size())) {
        if (bytes < 0)
            throw fileError(path, 0, Tr::tr("the file cannot be read (%1).").arg(device.errorString()));
        take(QByteArray::fromRawData(block.constData(), bytes));
    }
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw fileError(path, 0,
                        isNearlyFull(QFileInfo(path).absolutePath())
                            ? Tr::tr("the folder cannot be made, because the disk is full.")
                            : Tr::tr("the folder cannot be made."));
}

QString ownDataFolder()
{
    // Qt heeds this variable on Linux alone.
    const QString chosen = qEnvironmentVariable("XDG_DATA_HOME");
    return (QDir::isAbsolutePath(chosen)
                ? QDir::fromNativeSeparators(chosen)
                : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) +
           "/fcas-workbench";
}

} // namespace fcas
