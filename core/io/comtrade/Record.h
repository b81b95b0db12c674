#pragma once

#include "core/io/comtrade/Config.h"

#include <QIODevice>

namespace fcas::comtrade {

/// The configuration file that a .cfg or .dat path belongs with, or empty if it is not part of a record.
QString configPathFor(const QString& path);

/// Empty if it is not there.
QString dataPathFor(const QString& configPath);

/// A .cfg with its .dat beside it. The analogue channels are read; the digital ones are left out.
RawTable readPair(const QString& configPath, Reading& reading);

/// The two halves, wherever they are kept.
Config readConfig(QIODevice& text, Reading& reading);
RawTable readData(QIODevice& data, const Config& config, Reading& reading, qint64 linesBefore = 0);

bool startsAsCombinedFile(QIODevice& device);
/// A .cff, which holds both.
RawTable readCombined(QIODevice& device, Reading& reading);

} // namespace fcas::comtrade
