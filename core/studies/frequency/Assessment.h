#pragma once

#include "core/studies/frequency/EventLibrary.h"
#include "core/studies/frequency/FrequencySettings.h"
#include "core/study/Study.h"
#include "core/timeline/Survey.h"

/// A survey set against the standard, with what the user has said about its events.
namespace fcas::frequency {

/// The slow part, which no filter or entry in the library affects.
struct Surveyed {
    TimelinePtr timeline;
    OperatingStandard standard;
    QByteArray standardFile;
    timeline::Survey survey;
    Envelope line;
    std::vector<Message> failures = {};
};

/// Throws a UsageError if the periods cannot be divided where the settings say.
timeline::Criteria criteriaFor(const timeline::Facts& facts, const OperatingStandard& standard,
                               const FrequencySettings& settings);

enum class Outcome { Met, Missed, Unknown };

struct Breaches {
    bool ofContainment = false;
    bool ofStabilisation = false;
    bool ofRecovery = false;

    bool any() const { return ofContainment || ofStabilisation || ofRecovery; }
};
/// Only those that the readings show for certain.
Breaches breachesOf(const timeline::MeasuredEvent& event, const EventLimits& limits, double nominalHz);

struct JudgedEvent {
    /// From 1, in order of time.
    qint64 number = 0;
    const timeline::MeasuredEvent* measured = nullptr;
    LibraryEntry entry = {};
    /// Its place in the library, if it has an entry.
    std::optional<std::size_t> place = {};
    /// Of its extreme.
    double deviationHz = 0;
    Breaches breaches = {};
    Outcome outcome = Outcome::Unknown;
    /// It broke a limit, has no category yet, and would keep to the limits of some category.
    bool mayBeExcused = false;

    bool isContingency() const { return entry.category > EventCategory::None; }
    /// What its size implies. Both are rough, and `missing` where they cannot be had.
    double inertiaMws(double nominalHz) const;
    double responseMwPerHz() const;
};

/// The whole archive, or one of two periods.
struct Period {
    TimeSpan span;
    const timeline::Tally* tally = nullptr;
    /// Of the time in the normal band, apart from the events that the user has called contingencies.
    double shareWithoutEvents = missing;
    /// The one of the two shares that the standard tests.
    double testedShare = missing;
    bool meetsShare = false;
    /// It would meet the share if every event that has no category were a contingency.
    bool mayMeetShare = false;
    qint64 events = 0;
    qint64 breaches = 0;
    qint64 excusable = 0;
    qint64 unjudged = 0;
    qint64 unassigned = 0;
    Outcome outcome = Outcome::Unknown;

    double missingS() const;
    /// Less than about a day says little of a share of time.
    bool isBrief() const { return tally->coveredS < 23 * 3600; }
};

struct Assessment {
    std::shared_ptr<const Surveyed> surveyed;
    EventLibrary library;
    std::vector<JudgedEvent> events = {};
    /// Places in `events`: those that pass the filter, and those of them that are selected.
    std::vector<std::size_t> listed = {};
    std::vector<std::size_t> selected = {};
    Period whole = {};
    /// None, or two.
    std::vector<Period> periods = {};
    /// The times of entries that belong to no event, or to one that already has an entry.
    QStringList strayEntries = {};

    const timeline::Facts& facts() const { return surveyed->timeline->facts(); }
    const timeline::Survey& survey() const { return surveyed->survey; }
    const OperatingStandard& standard() const { return surveyed->standard; }
    Band band() const { return survey().criteria.bandOf(facts()); }
    /// The step at which much of the archive was sampled, if that is too long to show an excursion.
    std::optional<double> coarseStepS() const;
    bool isBrief() const { return whole.isBrief(); }
    /// Its name, or else its time.
    QString titleOf(const JudgedEvent& event) const;
};

/// Throws an Error for a library or a filter that cannot be used.
Assessment assess(const std::shared_ptr<const Surveyed>& surveyed, const FrequencySettings& settings);

/// "Within its limits", or which of them it broke.
QString outcomeText(const JudgedEvent& event);

} // namespace fcas::frequency
