#pragma once

#include "core/io/Recording.h"
#include "core/signal/Envelope.h"
#include "core/stats/Distribution.h"
#include "core/studies/imbalance/ImbalanceSettings.h"
#include "core/studies/imbalance/Swing.h"

namespace fcas::imbalance {

/// A frequency trace, and how it stands against the no-event band.
struct Quality {
    QString key;
    QString label;
    Envelope frequencyHz;
    Distribution deviationsHz;

    // By the mainland standard's limits for when there is no event.
    double shareInBand() const;
    double shareContained() const;
    bool complies() const;
};

struct Imbalance {
    RecordingPtr recording;
    RecordingPtr compared;
    Grid grid;
    Envelope powerMw;
    Distribution power;
    /// The size of the imbalance outside events: that of the cause, if the governors were described.
    Distribution normalSizesMw;
    Envelope synthesisedHz;
    double largestMisfitHz = 0;
    Quality measured;
    std::optional<Quality> whatIf;
    std::optional<Quality> second;
    TimeSpan period = {};
    std::vector<TimeSpan> events = {};
    double resolutionHz = 0;
    double roughnessHz = 0;
    std::optional<TimeSpan> freeze = {};
    /// As used for `normalSizesMw`.
    double normalSmoothingS = 0;
    /// The imbalance with the existing governors' response taken out, if they were described.
    std::optional<Envelope> causeMw = {};
    Distribution cause = {};
    /// If no inertia was given: how many times as large the imbalance would be with twice the inertia.
    std::optional<double> growthWithInertia = {};
};

Imbalance findImbalance(const RecordingPtr& recording, const ImbalanceSettings& settings, Job& job);

} // namespace fcas::imbalance
