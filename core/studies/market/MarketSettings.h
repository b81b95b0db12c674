#pragma once

#include "core/settings/Settings.h"
#include "core/studies/market/Payments.h"
#include "core/study/WrittenTime.h"

namespace fcas::market {

enum class SweepKind { None, Inertia, Contingency };
Names<SweepKind> namesOf(SweepKind);

struct MarketSettings {
    /// The case travels as its text, so that undo and saved studies cover it like any other setting.
    QString caseText;
    QString caseName;

    bool refine = true;
    std::optional<double> normalBandMw;
    InertiaPayment inertiaPayment = InertiaPayment::Committed;
    QString shownContingency;

    bool compare = false;
    double mandatedShare = 0.1;
    SweepKind sweep = SweepKind::None;
    double sweepFrom = 0.4;
    double sweepTo = 1.6;
    qint64 sweepSteps = 13;

    bool whole = true;
    double timeLimitS = 10;
    std::optional<double> wholeGap = {};

    // With real offers, the case holds only what is assumed and added.
    QString sample = {};
    QString files = {};
    std::optional<WrittenTime> from = {};
    std::optional<WrittenTime> to = {};
    QString region = {};
    QString inertiaTable = {};
    QString addedUnits = {};
    std::optional<double> lossMw = {};
    double rateLimitHzPerS = 1;
    double loadRelief = 0;
    std::optional<WrittenTime> shownInterval = {};

    bool isDay() const { return !sample.isEmpty() || !files.isEmpty(); }
};

Settings declareSettings();

} // namespace fcas::market
