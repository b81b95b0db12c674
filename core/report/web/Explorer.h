#pragma once

#include "core/report/web/Figures.h"

namespace fcas::web {

struct Explorer {
    QString html;
    /// What had to be left out to keep within the size. The page says so too.
    QStringList omissions = {};
};

/// The runs of a sweep or a batch, with a slider or a list for each thing that varies. It holds about
/// `mostBytes` at most. Throws an Error.
Explorer explorerOf(const Scenario& scenario, const QString& anchor, qint64 mostBytes, const Draw& draw,
                    Job& job);

} // namespace fcas::web
