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
    std::vector<LoadedSourcePtr> entries{loaded};
    const std::vector<RecordingPtr>& recordings = loaded->inputs.recordings;
    for (const RecordingPtr& member :
         recordings.size() + loaded->inputs.failures.size() > 1 ? recordings : std::vector<RecordingPtr>())
        entries.push_back(std::make_shared<const LoadedSource>(
            LoadedSource{{nullptr, {member->path}, loaded->source.import}, member->name, {{member}}}));

    LoadedSourcePtr replaced;
    for (const LoadedSourcePtr& entry : entries) {
        const auto known = std::ranges::find_if(m_entries, [&](const LoadedSourcePtr& other) {
            return !entry->source.paths.isEmpty() && other->source.paths == entry->source.paths;
        });
        if (entry == loaded && known != m_entries.end())
            replaced = *known;
        if (known != m_entries.end())
            *known = entry;
        else
            m_entries.push_back(entry);
    }
    emit added(loaded, replaced);
}

void Library::remove(LoadedSourcePtr loaded)
{
    if (std::erase(m_entries, loaded) > 0)
        emit removed(loaded);
}

} // namespace fcas
