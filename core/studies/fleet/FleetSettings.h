#pragma once

#include "core/settings/Settings.h"
#include "core/signal/Polling.h"

namespace fcas::fleet {

using fcas::Aggregation;
using fcas::namesOf;

enum class Response { Droop, Switching, Recorded, Profile };
/// Where the line of a droop controller starts. From nominal, the response jumps at the edge of the deadband.
enum class DroopLine { FromEdge, FromNominal };
enum class Reference { Target, Delivered };
/// Credit is the MW of a service under a rule set, and is measured only if a service is chosen.
enum class Measure { Energy, Power, Credit };
enum class Statistic { MeanAbsolute, Mean, StandardDeviation, Worst };
enum class MeterKind { Instant, Average };
enum class LostFill { Hold, Zero };
/// What can be drawn once for a whole fleet.
enum class Shared { Phase, Gain, Clock, Delay };
/// The NEM's markets for contingency FCAS.
enum class PricedService { Raise1s, Raise6s, Raise60s, Raise5min, Lower1s, Lower6s, Lower60s, Lower5min };

Names<Response> namesOf(Response);
Names<Reference> namesOf(Reference);
Names<Measure> namesOf(Measure);
Names<Statistic> namesOf(Statistic);
Names<MeterKind> namesOf(MeterKind);
Names<LostFill> namesOf(LostFill);
Names<Shared> namesOf(Shared);
Names<DroopLine> namesOf(DroopLine);
Names<PricedService> namesOf(PricedService);

/// A share of a site's rating, at a time from the disturbance.
struct ProfilePoint {
    double timeS = 0;
    double share = 0;
};

/// What one site's metering costs in a year at a sampling interval.
struct MeterCost {
    double intervalS = 0;
    double dollars = 0;
};

/// One way of turning a fleet's polls into a credited response.
struct Method {
    Rule rule = Rule::Right;
    /// Empty under a relative window, where sites share no time stamps.
    std::optional<Aggregation> aggregation;

    Window window() const { return aggregation ? Window::Universal : Window::Relative; }
    QString key() const;
    QString label() const;
    bool operator==(const Method&) const = default;
};

struct FleetSettings {
    std::vector<double> intervalsS{0.02, 0.05, 0.1, 0.2, 0.5, 1};
    std::vector<qint64> sites{1, 10, 25, 50, 200, 500, 1000};
    qint64 trials = 500;
    qint64 seed = 1;

    std::vector<Rule> rules{Rule::Right};
    std::vector<Window> windows{Window::Universal};
    std::vector<Aggregation> aggregations{Aggregation::Truncated, Aggregation::Rounded};
    Reference reference = Reference::Target;

    std::optional<qint64> event;
    std::optional<double> startS;
    double lengthS = 15;

    std::optional<Response> response;
    std::optional<double> delayS;
    std::optional<double> deadbandHz;
    double fullResponseHz = 0.5;
    double triggerHz = 0.25;
    bool latching = true;
    std::optional<double> ratingMw;
    double gainError = 0.02;
    double offsetError = 0;
    bool alignedFiftyMs = true;

    double tolerance = 0.02;
    double share = 0.95;
    Measure measure = Measure::Energy;
    Statistic statistic = Statistic::MeanAbsolute;
    QString shownMethod;
    std::optional<double> shownIntervalS;
    std::optional<qint64> shownSites;
    std::optional<double> shownPhaseS;

    /// Every combination of the chosen rules, windows and aggregations, and the method of the answer.
    std::vector<Method> methods() const;
    /// Energy and power, and credit if a service is chosen.
    std::vector<Measure> measures() const;
    std::optional<double> disturbanceS = {};

    double clockErrorS = 0;
    double delaySpreadS = 0;
    MeterKind meter = MeterKind::Instant;
    double loss = 0;
    LostFill lostFill = LostFill::Hold;
    double loadDriftMw = 0;
    std::vector<Shared> shared = {};

    QString ruleSet = "mass-6";
    QString service = {};
    double shortBy = 0.1;
    double verdictTolerance = 0.05;
    std::vector<Measure> judged{Measure::Energy, Measure::Power, Measure::Credit};

    /// The method that the answer is about. Whatever is left out comes from the first of those compared.
    std::optional<Rule> answerRule = {};
    std::optional<Window> answerWindow = {};
    std::optional<Aggregation> answerAggregation = {};

    /// Empty if none of those three is set.
    std::optional<Method> answerMethod() const;

    /// The text of a fleet file. If it is empty, all sites are of one kind.
    QString fleet = {};
    QString shownGroup = {};
    double unavailable = 0;
    double outageChance = 0;
    double outageShare = 0;

    DroopLine droopLine = DroopLine::FromEdge;
    double raiseGain = 1;
    double lowerGain = 1;
    double lagS = 0;
    double rampTimeS = 0;
    std::vector<ProfilePoint> profile = {};

    /// In dollars for each MW and hour.
    std::optional<double> price = {};
    QString priceFiles = {};
    QString region = {};
    std::optional<PricedService> pricedService = {};
    std::optional<double> enabledMw = {};
    double hoursEnabled = 8760;
    std::vector<MeterCost> meterCosts = {};

    /// The grid on which an event is simulated.
    double inertiaMws = 100'000;
    double contingencyMw = 750;
    double loadMw = 20'000;
    double loadRelief = 0.5;
    double governorGainMwPerHz = 3000;
    double governorDeadbandHz = 0.015;
    double governorLagS = 6;
};

Settings declareSettings();

} // namespace fcas::fleet
