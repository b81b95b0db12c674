#pragma once

#include "tests/support/Testing.h"

/// Archives of frequency whose every reading the test knows.
namespace fcas::testing {

struct Stamped {
    /// Since 1970, as the file's clock reads.
    qint64 timeMs = 0;
    /// NaN is written as a blank.
    double hz = 50;
};
using Log = std::vector<Stamped>;

qint64 millisecondsAt(const QString& dateAndTime);

/// To the millihertz. The curve takes the seconds from the first reading.
Log logOf(const QString& start, double durationS, qint64 stepMs, const Curve& frequencyHz);
/// With the heading "time,frequency".
QByteArray csvOf(std::span<const Stamped> log, const QString& stampFormat = "yyyy-MM-dd HH:mm:ss.zzz");

/// A new folder that holds these files.
QString folderOf(const std::vector<std::pair<QString, QByteArray>>& files);
Report runOnArchive(const QString& path, const SettingChanges& changes = {}, int threads = 0);

/// Straight down to its depth in `fallS`, level until `holdS`, and then straight back in 10 s. Zero before
/// `startS`.
double dipHz(double timeS, double startS, double depthHz, double fallS, double holdS);

} // namespace fcas::testing
