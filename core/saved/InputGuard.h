#pragma once

#include <QFileInfo>
#include <QMultiHash>

namespace fcas {

/// Keeps exports from replacing the files that a result was made from, or that the user has edited.
class InputGuard {
public:
    /// Takes files and folders.
    explicit InputGuard(const QStringList& inputs);

    /// By whatever name or link it is reached.
    bool isInput(const QString& path) const;
    /// `path`, unless that is an input. Otherwise the first such as "name-2.csv" that is not.
    QString freePath(const QString& path) const;
    /// The same for a file that is meant to be edited, such as a rule set, which must not replace other
    /// contents.
    QString freePath(const QString& path, const QByteArray& contents) const;

private:
    /// By their sizes, so that few have to be compared.
    QMultiHash<qint64, QFileInfo> m_files;
};

} // namespace fcas
