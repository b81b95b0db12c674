#pragma once

#include "core/study/Report.h"

/// Synthetic files of any size. Each has noisy frequency and power unless it says otherwise.
namespace fcas::benchmark {

inline constexpr int rowsInADay = 4'320'000;

/// At 20 ms, with date-time stamps: 38 bytes a row.
void writeText(const QString& path, int rows);
void writeGzip(const QString& path, int rows);
/// As Excel saves dates and numbers.
void writeWorkbook(const QString& path, int rows);
/// Six waveforms at 1 kHz, as one combined file.
void writeComtrade(const QString& path, int rows);
/// The rows of writeText() in no order.
void writeShuffled(const QString& path, int rows);
/// A month of five-minute energy for each meter.
void writeNem12(const QString& path, int meters);
/// A month of five-minute rows in AEMO's layout, one for each owner.
void writeMonth(const QString& path, const QByteArray& table, const QByteArray& columns, int owners);

struct ArchiveShape {
    int days = 1;
    /// 1 or 10.
    int rowsEachSecond = 1;
    int daysInFile = 1;
    bool hasPower = false;
};
/// A folder of frequency that wanders, with three contingencies a day.
void writeArchive(const QString& folder, const ArchiveShape& shape);

/// A result with a row for each site, as Verification gives.
TablePtr siteTable(int sites);

} // namespace fcas::benchmark
