#pragma once

#include "core/settings/Settings.h"

namespace fcas {

/// A setting or an import option that takes several values, one in each run.
struct Variation {
    QString key;
    /// "0ms,120ms,240ms", "1..30", "0ms..500ms/11" or "all".
    QString values;

    bool operator==(const Variation&) const = default;
};

/// What is shown of a series or a comparison. None of it changes a run.
struct SeriesView {
    QString keyFigure;
    QString figure;
    std::optional<qint64> firstShown;
};

Settings seriesViewSettings();

/// The parts of a list of values. Semicolons part them if there are any, so that a value can hold commas.
QStringList splitValues(const QString& values);
QString joinValues(const QStringList& parts);

} // namespace fcas
