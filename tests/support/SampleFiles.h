#pragma once

#include "core/io/Recording.h"

/// Small files of each format, written independently of the readers.
namespace fcas::testing {

struct ComtradeFiles {
    QByteArray config;
    QByteArray data;

    QByteArray combined() const;
};

/// Three phases at 1 kHz behind transformers of 100:1 and 200:1, with a third harmonic and a DC offset. The
/// frequency is `startHz` falling by 0.125 Hz/s, and the active power 10 MW rising by 1 MW/s.
ComtradeFiles waveformRecord(const QByteArray& form, int revision, int samples, double startHz = 50);

/// A workbook whose first sheet is a cover and whose second, "Log", has a title above dated rows.
QByteArray workbookOf(const Recording& recording, bool from1904 = false);

/// An AEMO report with two versions of the price table, an intervention and rows out of order.
QByteArray aemoReport();

} // namespace fcas::testing
