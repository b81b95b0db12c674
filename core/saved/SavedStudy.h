#pragma once

#include "core/study/Scenario.h"

#include <span>

namespace fcas {

struct SavedScenario {
    Scenario scenario;
    /// Empty for a study as the user left it. A scenario that was kept to come back to has a name.
    QString name = {};
    /// Its result is overlaid on the other results of its study.
    bool pinned = false;

    bool operator==(const SavedScenario&) const = default;
};

/// An input as it was when the study was saved.
struct Fingerprint {
    QString path;
    qint64 bytes = 0;
    QString sha256;
};

/// What a .fcas file holds. Paths are absolute here, and relative to the file's folder in its text.
struct SavedStudy {
    std::vector<SavedScenario> scenarios;
    /// Without any, the inputs are taken on trust.
    std::vector<Fingerprint> files = {};

    /// A copy with every path replaced.
    SavedStudy withPaths(const PathMap& map) const;
};

/// Raise it whenever an earlier release could not read what is written, and keep reading the earlier formats.
inline constexpr int savedFormat = 2;

/// TOML, with the paths as they are. Every setting is written, so a changed default never changes a result.
QByteArray toToml(const SavedStudy& saved);

/// Leaves the paths as they are written. Throws an InputError that names `name` and the line.
SavedStudy parseSavedStudy(const QByteArray& text, const QString& name, std::span<const Study> studies);

/// False for text that is no saved study at all.
bool isOfNewerFormat(const QByteArray& text);

} // namespace fcas
