#include "app/window/Library.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QSettings>

namespace fcas {
namespace {

/// Choices are kept for each path, and never carried to another file: a wrong step or unit would go unseen.
QString memoryKey(const QStringList& paths)
{
    return "import/" + QCryptographicHash::hash(paths.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex();
}

void remember(const Source& source)
{
    QSettings store;
    store.remove(memoryKey(source.paths));
    store.beginGroup(memoryKey(source.paths));
    const Settings defaults = importSettings();
    for (const Setting& setting : defaults.declared()) {
        if (source.import.text(setting.key) != defaults.text(setting.key))
            store.setValue(setting.key, source.import.text(setting.key));
    }
}

Settings recall(const QStringList& paths)
{
    QSettings store;
    store.beginGroup(memoryKey(paths));
    SettingChanges changes;
    for (const QString& key : store.childKeys())
        changes.push_back({key, store.value(key).toString()});
    try {
        return importSettings().with(changes);
    } catch (const UsageError&) {
        // Left by another version.
        return importSettings();
    }
}

auto findInput(auto& entries, const Source& source)
{
    return std::ranges::find_if(
        entries, [&](const LoadedSourcePtr& entry) { return entry->source.isSameInput(source); });
}

} // namespace

Library::Library(QObject* parent) : QObject(parent)
{
    connect(&m_runner, &JobRunner::failed, this, [this](const Message& message) {
        const Source source = m_queue.front();
        m_queue.pop_front();
        readNext();
        emit failed(source, message);
    });
}

void Library::open(const QStringList& paths)
{
    QStringList absolute;
    for (const QString& path : paths)
        absolute << QFileInfo(path).absoluteFilePath();
    read({nullptr, absolute, recall(absolute)});
}

void Library::read(const Source& source)
{
    m_queue.push_back(source);
    if (m_queue.size() == 1)
        readNext();
}

void Library::readNext()
{
    if (m_queue.empty())
        return;
    m_runner.submit([source = m_queue.front()](Job& job) { return load(source, job); },
                    [this](const LoadedSourcePtr& loaded) {
                        m_queue.pop_front();
                        readNext();
                        remember(loaded->source);
                        add(loaded);
                    });
}

void Library::cancel()
{
    m_queue.clear();
    m_runner.cancel();
}

void Library::add(const LoadedSourcePtr& loaded)
{
    include(loaded);
    emit added(loaded);
}

void Library::include(const LoadedSourcePtr& loaded)
{
    std::vector<LoadedSourcePtr> entries{loaded};
    const std::vector<RecordingPtr>& recordings = loaded->inputs.recordings;
    for (const RecordingPtr& member :
         recordings.size() + loaded->inputs.failures.size() > 1 ? recordings : std::vector<RecordingPtr>())
        entries.push_back(
            member->path.isEmpty()
                ? loadGenerated({member})
                : std::make_shared<const LoadedSource>(LoadedSource{
                      {nullptr, {member->path}, loaded->source.import}, member->name, {{member}}}));

    for (const LoadedSourcePtr& entry : entries) {
        if (const auto known = findInput(m_entries, entry->source); known != m_entries.end())
            *known = entry;
        else
            m_entries.push_back(entry);
    }
}

LoadedSourcePtr Library::find(const Source& source) const
{
    const auto known = findInput(m_entries, source);
    return known != m_entries.end() && (*known)->source == source && !(*known)->isOutOfDate() ? *known
                                                                                              : nullptr;
}

void Library::remove(const Source& source)
{
    if (const auto known = findInput(m_entries, source); known != m_entries.end()) {
        const LoadedSourcePtr loaded = std::move(*known);
        m_entries.erase(known);
        emit removed(loaded);
    }
}

} // namespace fcas
