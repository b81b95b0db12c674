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

struct Tried {
    std::vector<Source> members;
    LoadedSourcePtr first = {};
};

Tried tryReading(const Source& source, const Study& study, Job& job)
{
    if (study.takes == Takes::Archive)
        return {{}, loadFor(study, source, job)};
    Tried tried{membersOf(source)};
    if (tried.members.size() == 1)
        return {{}, load(source, job)};
    std::optional<Message> firstFailure;
    for (const Source& member : tried.members) {
        try {
            tried.first = load(member, job);
            return tried;
        } catch (const InputError& error) {
            firstFailure = firstFailure.value_or(error.message());
        }
    }
    throw InputError(firstFailure->text, firstFailure->settingKey);
}

} // namespace

Library::Library(QObject* parent) : QObject(parent)
{
    connect(&m_runner, &JobRunner::failed, this, [this](const Message& message) {
        const Source source = m_queue.front().first;
        m_queue.pop_front();
        readNext();
        emit failed(source, message);
    });
}

void Library::open(const QStringList& paths, const Study& study)
{
    QStringList absolute;
    for (const QString& path : paths)
        absolute << QFileInfo(path).absoluteFilePath();
    read({.paths = absolute, .import = recall(absolute), .isNewlyOpened = true}, study);
}

void Library::read(const Source& source, const Study& study)
{
    m_queue.emplace_back(source, &study);
    if (m_queue.size() == 1)
        readNext();
}

void Library::readNext()
{
    if (m_queue.empty())
        return;
    m_runner.submit([next = m_queue.front()](Job& job) { return tryReading(next.first, *next.second, job); },
                    [this](const Tried& tried) {
                        constexpr std::size_t mostHeld = 3;
                        const Source source = m_queue.front().first;
                        m_queue.pop_front();
                        readNext();
                        remember(source);
                        m_recent.push_front(tried.first);
                        m_recent.resize(std::min(m_recent.size(), mostHeld));
                        emit opened(source, tried.members);
                    });
}

void Library::cancel()
{
    m_queue.clear();
    m_runner.cancel();
}

LoadedSourcePtr Library::find(const Source& source) const
{
    const auto known = std::ranges::find(m_recent, source, &LoadedSource::source);
    return known != m_recent.end() ? *known : nullptr;
}

} // namespace fcas
