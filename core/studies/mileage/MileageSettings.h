#pragma once

#include "core/settings/Settings.h"
#include "core/studies/mileage/Meter.h"

namespace fcas::mileage {

enum class MileageOn { Power, Signal };
enum class SignalUnit { Megawatts, PerUnit };
enum class Shift { Bills, Ranking };
Names<MileageOn> namesOf(MileageOn);
Names<SignalUnit> namesOf(SignalUnit);
Names<Shift> namesOf(Shift);

/// The paper's grid.
struct GridSettings {
    qint64 stations = 100;
    double coupling = 10;
    double lengthS = 600;
    qint64 seed = 1;
    double gridHz = 60;
    double stationMw = 1;
    double startUpS = 8;
    double admittance = 2;
    double leastDroop = 0;
    double mostDroop = 30;
    double disturbance = 0.005;
    double filterS = 3;
    double stepS = 0.05;
    double deadbandHz = 0;
};

struct MileageSettings : GridSettings {
    double tauS = 0.5;
    WeightForm form = WeightForm::Truncated;
    std::optional<std::vector<double>> ownWeights;
    std::optional<double> periodS;

    std::optional<std::vector<double>> capacitiesMw;
    QString columns;
    QString loads;
    QString signal;
    SignalUnit signalUnit = SignalUnit::Megawatts;
    MileageOn mileageOn = MileageOn::Power;
    std::optional<double> baselineMw;
    double droop = 0.05;

    bool robustness = false;
    qint64 trials = 40;
    double trialLengthS = 120;
    std::vector<double> intervalsS{0.05, 0.1, 0.2, 0.5};
    std::vector<double> frequencyNoisesHz{0.0001, 0.001};
    std::vector<double> powerNoises{0.0001};
    std::vector<double> resolutionsHz{0.001, 0.01};
    std::vector<double> deadbandsHz{0.005, 0.015};
    Shift shift = Shift::Bills;
    double tolerance = 0.1;
    std::optional<qint64> shownCell;

    Weights weights(double sampleStepS) const;
    /// Whether the weights would start too far back to see a response.
    bool isTooCoarseToWeight(double sampleStepS) const { return !ownWeights && sampleStepS > 1.001 * tauS; }
};

Settings declareSettings();

/// Hides the settings that have no effect on a simulation, or on recordings.
std::vector<Offer> applicability(const MileageSettings& settings, bool isSimulated);

} // namespace fcas::mileage
