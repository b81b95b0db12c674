#include "core/studies/frequency/EventLibrary.h"

#include "core/io/Toml.h"

namespace fcas::frequency {

EventLibrary parseLibrary(const QString& text, const QString& name)
{
    const TomlValue root = TomlValue::parse(text.toUtf8(), name);
    root.allowOnly({"event"});
    EventLibrary library;
    for (const TomlValue& table : root.itemsOf("event")) {
        table.allowOnly({"at", "name", "category", "size_mw", "notes"});
        LibraryEntry& entry = library.emplace_back();
        try {
            entry.at = WrittenTime::parse(table["at"].text());
        } catch (const UsageError& error) {
            throw table["at"].error(error.message().text);
        }
        entry.name = table.textOr("name").simplified();
        if (const std::optional<TomlValue> category = table.find("category"))
            entry.category = category->oneOf<EventCategory>();
        entry.sizeMw = table.optionalNumber("size_mw", {0.001, largestLossMw});
        entry.notes = table.textOr("notes");
    }
    return library;
}

QString toToml(const EventLibrary& library)
{
    QStringList tables;
    for (const LibraryEntry& entry : library) {
        if (entry.isBlank())
            continue;
        QString& text = tables.emplace_back("[[event]]\nat = " + tomlString(entry.at.text) + '\n');
        if (!entry.name.isEmpty())
            text += "name = " + tomlString(entry.name) + '\n';
        if (entry.category != EventCategory::Unassigned)
            text += "category = " + tomlString(keyOf(entry.category)) + '\n';
        if (entry.sizeMw)
            text += "size_mw = " + tomlNumber(*entry.sizeMw) + '\n';
        if (!entry.notes.isEmpty())
            text += "notes = " + tomlString(entry.notes) + '\n';
    }
    return tables.join('\n');
}

bool isLibraryFile(const QString& path)
{
    return isTomlWithTables(path, "event");
}

} // namespace fcas::frequency
