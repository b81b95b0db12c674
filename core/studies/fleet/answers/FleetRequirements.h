#pragma once

#include "core/studies/fleet/FleetView.h"
#include "core/study/RunSummary.h"

/// The fleet that each interval needs, in one run or in all of many.
namespace fcas::fleet {

/// What one run says about one measure of one scheme.
struct FleetRequirement {
    SizeCurve curve;
    MinimumFleetSize least;
    /// The smallest adequate size among those listed.
    std::optional<qint64> listedSites;
    /// At the largest size listed. It settles ties.
    double meanAbsoluteError = 0;
    /// What mainly keeps the error up, as it stands in a sentence. Empty if there is none to name.
    QString cause;
    bool isBlamedOnDelay = false;
    std::optional<Cause> source = {};
};

struct SchemeKey {
    Method method;
    double intervalS = 0;

    bool operator==(const SchemeKey&) const = default;
};

/// What one run says of dollars, for the method and the fleet size on show.
struct Pricing {
    struct AtInterval {
        double intervalS = 0;
        double meanError = 0;
        /// In dollars a year. Empty if there is no cost for the interval.
        std::optional<double> metering = {};
    };

    qint64 sites = 0;
    double yearlyPayment = 0;
    /// The sentences that state the fleet, the hours and the price.
    QString terms = {};
    std::vector<AtInterval> intervals = {};
};

/// The little that a conclusion needs of one run.
struct Digest {
    struct Entry {
        SchemeKey key;
        bool isTooFine = false;
        std::vector<FleetRequirement> needs;
    };

    std::vector<Entry> entries;
    std::vector<qint64> sizes;
    Method shown;
    Measure measure = Measure::Energy;
    std::vector<Measure> judged;
    QString standard;
    qint64 sitesToRegister = 1;
    Crediting crediting;
    bool mustAllPass = false;
    /// Which groups of a mixed fleet the interval does not apply to.
    QString fixedIntervals = {};
    bool comparesWithDelivered = false;
    bool isOfSimulatedEvent = false;
    std::optional<Pricing> pricing = {};
    /// Of the groups that keep their own interval: their share of the fleet, and the range of their intervals.
    double fixedShare = 0;
    double fastestFixedS = 0;
    double slowestFixedS = 0;

    static Digest of(const FleetView& view);
};

/// One or more runs, and the schemes and measures that they all have.
class FleetRequirements {
public:
    struct Run {
        const Digest* digest;
        /// Null for a run that stands alone.
        const RunSummary* summary = nullptr;

        const Digest::Entry* entry(SchemeKey key) const;
        const FleetRequirement& need(SchemeKey key, Measure measure) const;
    };

    /// The run and measure that call for the largest fleet.
    struct Binding {
        const Run* run;
        Measure measure;
        const FleetRequirement* need;
    };

    explicit FleetRequirements(std::vector<Run> runs);

    const std::vector<Run>& runs() const { return m_runs; }
    const Digest& first() const { return *m_runs.front().digest; }
    const std::vector<SchemeKey>& schemes() const { return m_schemes; }
    /// Those of the method on show, by interval.
    std::vector<SchemeKey> shownSchemes() const;
    const std::vector<Measure>& measures() const { return m_measures; }
    Measure shownMeasure() const;
    /// The measures that the proposed rule covers.
    std::vector<Measure> judged() const;

    Binding binding(SchemeKey key, const std::vector<Measure>& measures) const;
    MinimumFleetSize least(SchemeKey key, const std::vector<Measure>& measures) const;
    double discountAt(SchemeKey key, const std::vector<Measure>& measures, qint64 sites) const;
    qint64 sitesToRegister() const;
    /// The slowest sampling of the method on show at which some fleet is sure to be enough.
    std::optional<SchemeKey> slowestThatPasses() const;

    /// "within ±2% in 95% of trials"
    QString standard() const;
    /// With a dagger if it is finer than one of the recordings.
    QString intervalLabel(SchemeKey key) const;
    /// "47 sites*", "None" or "Too close to call"; and its interval, "42 to 53".
    QString fleetText(const MinimumFleetSize& least) const;
    static QString rangeText(const MinimumFleetSize& least);
    QString fleetWithRange(const MinimumFleetSize& least) const;
    /// Explains the asterisk and the dagger, as far as they can occur.
    QString marksNote() const;
    QString tooFineNote() const;

private:
    std::vector<Run> m_runs;
    std::vector<SchemeKey> m_schemes;
    std::vector<Measure> m_measures;
};

QJsonObject toJson(const MinimumFleetSize& least, qint64 sitesToRegister);

} // namespace fcas::fleet
