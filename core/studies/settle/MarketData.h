#pragma once

#include "core/base/Error.h"
#include "core/base/Job.h"
#include "core/base/Names.h"
#include "core/io/ImportOptions.h"
#include "core/signal/Trace.h"

#include <QStringList>

#include <map>

/// Prices and SCADA on the market's clock: seconds since 1970 in UTC+10, which has no daylight saving.
namespace fcas::settle {

inline constexpr double dispatchIntervalS = 300;
inline constexpr double tradingIntervalS = 1800;

struct MarketData {
    /// By region, each price at the end of its interval.
    std::map<QString, Trace> prices;
    /// AEMO's own half-hour trading prices, where the files have them as well.
    std::map<QString, Trace> tradingPrices;
    /// By unit, in MW at the instant of each reading.
    std::map<QString, Trace> output;
    std::vector<Message> warnings;
    bool synthetic = false;
    /// The outputs that are means over intervals, drawn as steps, with the length of those intervals.
    std::map<QString, double> intervalsS = {};
    /// The outputs whose file says which way energy flows, so that naming them as loads changes nothing.
    QStringList signedOutputs = {};
};

enum class Wanted { Prices, Scada, Meter, Registration };

enum class Readings { Snapshot, Mean };
Names<Readings> namesOf(Readings);

/// Which way the energy in a column headed "import" flows.
enum class ImportMeaning { Drawn, Sent };
Names<ImportMeaning> namesOf(ImportMeaning);

/// What the user says of files that do not say it themselves.
struct Spelling {
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;
    /// What its MW are. Energies are always those of their intervals.
    std::optional<Readings> readings = {};
    /// Of the output in a plain table.
    std::optional<PowerUnit> powerUnit = {};
    ImportMeaning importMeaning = ImportMeaning::Drawn;
};

/// Reads AEMO's reports, zipped or not, and plain tables, as one period. The last result for each kind is kept
/// while its files are unchanged, so that changing a setting does not read a month again.
std::shared_ptr<const MarketData> readMarketData(const QStringList& paths, Wanted wanted, Job& job,
                                                 const Spelling& spelling = {});

/// What a file holds, judged by its headers.
std::vector<Wanted> contentsOf(const QString& path, Job& job);

/// "2020-01-04 15:30"
QString marketTime(double timeS);

} // namespace fcas::settle
