#pragma once

#include "core/studies/settle/Audit.h"
#include "core/studies/settle/Residual.h"
#include "core/studies/settle/Uncertainty.h"

#include <cmath>

namespace fcas::settle {

/// How the means of six dispatch prices compare with AEMO's own trading prices.
struct TradingCheck {
    int halfHours = 0;
    double largestDifference = 0;
};

/// All that one run of the study works out. Its shares point into it, so it is not copied.
struct Settlement {
    QString region;
    QStringList regionsOnOffer;
    QStringList unitsOnOffer;
    /// The chosen units, and then any that only take part in the residual.
    std::vector<Ledger> ledgers;
    std::size_t chosenUnits = 0;
    std::size_t shownUnit = 0;
    std::vector<Share> shares;
    std::optional<OutcomeGrid> uncertainty;
    TradingCheck tradingCheck;
    std::vector<Message> warnings;
    bool isSynthetic = false;
    QString source;
    /// The units that were settled at the first region's prices for want of knowing their own.
    QStringList unitsOfUnknownRegion = {};
    QStringList loads = {};
    QStringList meterPointsOnOffer = {};
    /// Of the shown unit, if there is a revenue meter.
    std::optional<Audit> audit = {};
    /// The texts of the warnings that cast doubt on the amounts.
    QStringList undermining = {};

    const Ledger& shown() const { return ledgers[shownUnit]; }
    std::span<const Ledger> chosen() const { return std::span(ledgers).first(chosenUnits); }
    Dollars dollars() const;
    /// Each method's errors against five-minute settlement, summed over half hours without their signs.
    Dollars absoluteErrors() const;
    bool knowsTruth() const { return !std::isnan(dollars().fiveMinute); }
};

/// Throws an InputError if the files do not allow a single trading interval to be settled.
std::shared_ptr<const Settlement> settleAll(const SettleSettings& settings, Job& job);

} // namespace fcas::settle
