#include "core/saved/InputGuard.h"

#include "core/study/Source.h"

#include <QDir>

namespace fcas {
namespace {

QString firstNotTaken(const QString& path, const std::function<bool(const QString&)>& isTaken)
{
    const QFileInfo wanted(path);
    QString tried = path;
    for (int number = 2; isTaken(tried); ++number)
        tried = wanted.dir().filePath(
            QString("%1-%2.%3").arg(wanted.completeBaseName(), QString::number(number), wanted.suffix()));
    return tried;
}

} // namespace

InputGuard::InputGuard(const QStringList& inputs)
{
    for (const QString& input : inputs) {
        for (const QString& file : filesBehind(input)) {
            const QFileInfo info(file);
            m_files.insert(info.size(), info);
        }
    }
}

bool InputGuard::isInput(const QString& path) const
{
    const QFileInfo info(path);
    return info.exists() && m_files.contains(info.size(), info);
}

QString InputGuard::freePath(const QString& path) const
{
    return firstNotTaken(path, [this](const QString& tried) { return isInput(tried); });
}

QString InputGuard::freePath(const QString& path, const QByteArray& contents) const
{
    return firstNotTaken(path, [&](const QString& tried) {
        QFile file(tried);
        return file.exists() && (!file.open(QIODevice::ReadOnly) || file.read(contents.size() + 1) != contents);
    });
}

} // namespace fcas
