#pragma once

#include "core/settings/Settings.h"
#include "core/signal/Polling.h"

namespace fcas::sampling {

/// How the phases of one profile are summed up in a table.
enum class PhaseSummary { Mean, Worst, Chosen };
Names<PhaseSummary> namesOf(PhaseSummary);

struct SamplingSettings {
    std::vector<double> intervalsS{0.1, 0.2, 1};
    std::vector<Rule> rules = allOf<Rule>();
    std::vector<Window> windows{Window::Relative, Window::Universal};
    double lengthS = 6;
    std::optional<qint64> event;

    std::optional<qint64> shownProfile;
    std::optional<Rule> shownRule;
    std::optional<double> shownIntervalS;
    std::optional<double> shownPhaseS;
    PhaseSummary summary = PhaseSummary::Mean;

    std::optional<double> disturbanceS = {};
    QString ruleSet = "mass-6";
    QString service = {};
    bool sharesWindow = false;
    std::optional<std::vector<double>> clockErrorsS = {};
    /// A sinusoid added to each profile, as a share of its response.
    double stress = 0;
    double stressPeriodS = 0.6;
};

Settings declareSettings();

} // namespace fcas::sampling
