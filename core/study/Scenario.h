#pragma once

#include "core/study/Source.h"

namespace fcas {

using PathMap = std::function<QString(const QString& path)>;

/// All that is needed to run a study again and get the same numbers.
struct Scenario {
    const Study* study = nullptr;
    Source source;
    Settings settings;

    /// A study on one of its examples, with that example's own settings.
    static Scenario ofExample(const Study& study, const Example& example);

    /// As its page first opens.
    static Scenario atStart(const Study& study) { return ofExample(study, study.examples.front()); }

    bool operator==(const Scenario&) const = default;

    /// Every file and folder that it names, as an input or in a setting.
    QStringList paths() const;
    Scenario withPaths(const PathMap& map) const;
    /// The files that its settings name.
    QStringList settingFiles() const;
    /// The version, inputs and every setting, one to a line, for the metadata of exports.
    QString describe() const;
};

/// Reads, analyses and reports in one go.
Report run(const Scenario& scenario, Job& job);
/// The same for a source that has been read.
Report run(const Scenario& scenario, const LoadedSource& loaded, Job& job);

} // namespace fcas
