#include "core/document/InputStamps.h"

#include "core/study/Source.h"

namespace fcas {

InputStamps::InputStamps(const QStringList& paths)
{
    for (const QString& path : paths) {
        if (!m_stamps.contains(path))
            m_stamps[path] = stampsOf({.paths = {path}});
    }
}

QStringList InputStamps::paths() const
{
    QStringList all;
    for (const auto& [path, stamps] : m_stamps)
        all << path;
    return all;
}

QStringList InputStamps::changedSince(const InputStamps& earlier) const
{
    QStringList changed;
    for (const auto& [path, stamps] : m_stamps) {
        if (const auto before = earlier.m_stamps.find(path);
            before != earlier.m_stamps.end() && before->second != stamps)
            changed << path;
    }
    return changed;
}

void InputStamps::keep(const QString& path, const InputStamps& earlier)
{
    m_stamps[path] = earlier.m_stamps.at(path);
}

} // namespace fcas
