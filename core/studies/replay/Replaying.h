#pragma once

#include "core/nem/Stack.h"
#include "core/studies/replay/ReplaySettings.h"

/// The published prices worked out again from the offers, and then with a change made.
namespace fcas::replay {

/// A what-if, with its names looked up. The added offer is the unit after the last of the files.
class Change {
public:
    /// Throws an InputError for a unit that the files do not have.
    Change(const nem::Tables& tables, const ReplaySettings& settings);

    /// `isHome` for the regions that take the added offer and the extra requirement.
    nem::Stack applied(nem::Stack stack, std::span<const nem::UnitState> units, bool isHome) const;

private:
    /// The share of each unit's MW that still counts, unless it is that of an aggregator.
    std::vector<std::optional<double>> m_kept;
    double m_keptOfAggregators = 1;
    std::vector<NewOffer> m_offers;
    double m_extraMw = 0;
};

/// How a published price stands to the stack.
enum class Match {
    ToTheCent,
    /// It is the price of no band, so dispatch must have weighed this service against something else.
    BetweenBands,
    /// It is the price of a band other than the marginal one.
    OtherBand,
    /// The offers in the files come to less than was enabled.
    TooFewOffers,
};
Names<Match> namesOf(Match);

/// One service in one interval, in the regions that had one price for it.
struct Replayed {
    /// Its place in the period.
    std::size_t interval = 0;
    nem::Service service = nem::Service::Raise6s;
    nem::Regions regions;
    /// No other group has more regions.
    bool isMain = false;
    /// It has the region that the user chose, or else it is the main one.
    bool isHome = false;
    double enabledMw = 0;
    double publishedPrice = 0;
    double price = 0;
    Match match = Match::ToTheCent;
    std::optional<nem::UnitId> marginalUnit = {};
    /// A unit that was enabled up to the edge of its trapezium. It is sought only for a miss.
    std::optional<nem::UnitId> limitedUnit = {};
    double whatIfMw = 0;
    double whatIfPrice = 0;
    /// What the changed stack lacks, beyond what the recorded one did.
    double whatIfShortMw = 0;
    /// What was enabled uses up the marginal band, so one more MW would have a higher price.
    bool isAtEndOfBand = false;
};

struct Earnings {
    double dollars = 0;
    double whatIfDollars = 0;

    Earnings& operator+=(const Earnings& other);
};

struct Count {
    qint64 compared = 0;
    qint64 matched = 0;
};

struct ServiceTotals {
    /// Sums over the intervals, in the home regions. The cost is that of all regions.
    qint64 intervals = 0;
    qint64 matched = 0;
    double publishedPrices = 0;
    double prices = 0;
    double whatIfPrices = 0;
    Earnings cost = {};

    double mean(double sum) const { return sum / static_cast<double>(intervals); }
};

struct ReplayResult {
    nem::Period period;
    Change change;
    bool hasChange = false;
    /// In order of interval, then service. There is at least one.
    std::vector<Replayed> replays = {};
    /// For each unit of the files, and then for the added offer.
    std::vector<Earnings> earnings = {};
    nem::ByService<ServiceTotals> services = {};
    Count main = {};
    /// Of regions that had a price of their own.
    Count local = {};
    Earnings cost = {};
    Earnings localCost = {};
    /// Empty unless the user chose one.
    QString homeRegion = {};

    const nem::Tables& tables() const { return *period.tables; }
    QString nameOf(std::size_t unit) const;
    /// The recorded stack and the changed one.
    std::pair<nem::Stack, nem::Stack> stacksOf(const Replayed& replayed) const;
};

/// Throws an InputError.
ReplayResult replayPrices(const ReplaySettings& settings, Job& job);

} // namespace fcas::replay
