#pragma once

#include "core/nem/Tables.h"

/// Files of offers and dispatch, for tests and benchmarks.
namespace fcas::testing {

using NamedFiles = std::vector<std::pair<QString, QByteArray>>;

/// The five tables as NEMOSIS saves them.
NamedFiles offerFilesOf(const nem::Tables& tables);
/// Writes them into a new folder, and gives its path.
QString writeOffers(const QString& folder, const nem::Tables& tables);
/// The same rows in AEMO's own layout.
QByteArray asAemoReport(const QByteArray& table, const QString& name);

/// One unit in every interval of a small market that is written out in full.
struct SmallMarketUnit {
    QString name;
    /// "MW@price" for each band, with spaces between them.
    QString raise6s = {};
    double enabledMw = 0;
    QString energy = {};
    double energyMw = 0;
    /// Enablement minimum, the two breakpoints, and enablement maximum.
    QString trapezium = "0,0,1000,1000";
    double raiseRegulationMw = 0;
    QString kind = "GENERATOR";
    QString region = "SA1";
    double rampMwPerH = 0;
};
/// The intervals end from 2022-01-01 12:05, one for each published price of raise 6 s.
NamedFiles smallMarket(const std::vector<SmallMarketUnit>& units, const std::vector<double>& publishedPrices);

} // namespace fcas::testing
