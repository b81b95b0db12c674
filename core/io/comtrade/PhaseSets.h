#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

/// Which waveforms of a record belong together, and to which phases.
namespace fcas::comtrade {

/// Phases are numbered from 0. A voltage with no `to` is measured to neutral.
struct Terminals {
    int from = 0;
    std::optional<int> to = {};

    bool operator==(const Terminals&) const = default;
};

enum class PhaseSource { Stated, Name, Order };

struct Waveform {
    const Channel* channel = nullptr;
    Waveforms::Wiring wiring;
    /// Turns its readings into primary volts or amperes.
    double toPrimary = 1;
    std::optional<Terminals> terminals = {};
    PhaseSource source = PhaseSource::Order;
    /// Its name and its phase field disagree about whether it is measured between lines.
    bool isContradicted = false;

    /// Whether it is mostly a sine wave near nominal frequency then, and too large to be noise.
    bool isLiveAt(double timeS, double nominalHz) const;
    bool isEverLive(double nominalHz) const;
};

using PhaseSet = std::vector<Waveform>;

/// The channels in "V" or in "A", with the phases that their fields state or, failing that, their names
/// suggest.
PhaseSet waveformsIn(const Recording& recording, const Waveforms& waveforms, const QString& unit);

/// Sets that are live at some time, in the order of the record: three phases, or else two of a three-wire
/// connection. Channels that say nothing of their phases are a set if three neighbours are balanced.
std::vector<PhaseSet> liveSets(const PhaseSet& all, double nominalHz);

/// 1 or -1 for three balanced waveforms, by the way that their phases turn when they are largest; otherwise 0.
int rotationOf(const PhaseSet& set, double nominalHz);

QString channelNames(const PhaseSet& set);

} // namespace fcas::comtrade
