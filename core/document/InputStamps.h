#pragma once

#include <QStringList>

#include <map>
#include <vector>

namespace fcas {

/// The sizes and times of change of the files behind some paths, as they were at one moment.
class InputStamps {
public:
    InputStamps() = default;
    /// This looks at the disk, which may be slow.
    explicit InputStamps(const QStringList& paths);

    QStringList paths() const;
    /// The paths that both have, and that differ between them.
    QStringList changedSince(const InputStamps& earlier) const;
    /// For a path whose earlier contents are still in use.
    void keep(const QString& path, const InputStamps& earlier);

private:
    std::map<QString, std::vector<qint64>> m_stamps;
};

} // namespace fcas
