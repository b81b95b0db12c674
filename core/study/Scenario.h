#pragma once

#include "core/study/Source.h"

namespace fcas {

/// All that is needed to run a study again and get the same numbers.
struct Scenario {
    const Study* study = nullptr;
    Source source;
    Settings settings;

    /// A study on one of its examples, with that example's own settings.
    static Scenario ofExample(const Study& study, const Example& example);

    /// The files that its settings name.
    QStringList settingFiles() const;
    /// The version, inputs and every setting, one to a line, for the metadata of exports.
    QString describe() const;
};

/// Reads, analyses and reports in one go.
Report run(const Scenario& scenario, Job& job);

} // namespace fcas
