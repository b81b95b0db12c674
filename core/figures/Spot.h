#pragma once

#include "core/settings/Settings.h"
#include "core/study/Opening.h"

#include <QRectF>

namespace fcas {

/// A place in a drawn figure at which there is something to read out.
struct Spot {
    QRectF place;
    /// Plain text.
    QString reading;
    SettingChanges onClick = {};
    Opening opens = {};
};

/// A figure for a web page. The places of its spots are shares of its width and height.
struct Drawing {
    QByteArray svg;
    std::vector<Spot> spots = {};
};

} // namespace fcas
