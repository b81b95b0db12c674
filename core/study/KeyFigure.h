#pragma once

#include "core/signal/Trace.h"

#include <QString>

namespace fcas {

enum class Worse { Neither, Higher, Lower, FurtherFromZero };

/// One of the few numbers that sum up a result.
struct KeyFigure {
    /// The same in every language, and ending in its unit.
    QString key;
    QString label;
    /// "MW", "%" or "$/h". Empty for a plain number.
    QString unit;
    double value = missing;
    Worse worse = Worse::Neither;
    /// What it was taken on, where settings choose that: "1 s, 200 sites".
    QString basis = {};
    /// Of a Monte Carlo estimate.
    double standardError = 0;
    /// How a fall and a rise are put, if there are better words than the usual: "%1 cheaper".
    QString fall = {};
    QString rise = {};

    /// "Cost ($/h)"
    QString heading() const;
    /// Any amount in its unit: "$1,222/h".
    QString text(double amount, int decimals) const;
};

} // namespace fcas
