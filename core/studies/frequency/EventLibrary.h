#pragma once

#include "core/rules/OperatingStandard.h"
#include "core/study/WrittenTime.h"

/// What the user knows about the events of an archive, and the readings do not show.
namespace fcas::frequency {

struct LibraryEntry {
    /// Any instant of the event. It is found by this and not by its number, so that the entry stays with it
    /// when files are added or the band is changed.
    WrittenTime at;
    QString name = {};
    EventCategory category = EventCategory::Unassigned;
    /// Of the generation or load that was lost.
    std::optional<double> sizeMw = {};
    QString notes = {};

    bool operator==(const LibraryEntry&) const = default;
    bool isBlank() const { return *this == LibraryEntry{at}; }
};
using EventLibrary = std::vector<LibraryEntry>;

inline constexpr double largestLossMw = 1e6;

/// Throws an InputError that names `name` and the line.
EventLibrary parseLibrary(const QString& text, const QString& name);
QString toToml(const EventLibrary& library);

/// By a glance at its start.
bool isLibraryFile(const QString& path);

} // namespace fcas::frequency
