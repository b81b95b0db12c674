#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/Budget.h"
#include "core/studies/fleet/MinimumFleetSize.h"
#include "core/studies/fleet/mixed/MixedModel.h"

namespace fcas::fleet {

/// The errors of one interval, fleet size and method, as fractions.
struct CellErrors {
    Distribution energy;
    Distribution power;
    Moments exact;

    /// Energy is what is credited where there is no service; see FleetResult::errors().
    const Distribution& of(Measure measure) const { return measure == Measure::Power ? power : energy; }
};

/// The errors in a service's credit, for a sound fleet and for one that is truly short.
struct CreditErrors {
    Distribution sound;
    Distribution trulyShort;
};

/// What the trials of one cell say of the groups of a mixed fleet.
struct GroupErrors {
    /// What each group adds to the fleet's energy error. The means add up to the fleet's.
    std::vector<Moments> added;
    /// These have no error, and are left out of the distributions. If all are, those hold one error of zero.
    qint64 trialsWithoutResponse = 0;
};

/// What holds for one method at one interval, whatever the fleet's size.
struct Scheme {
    Budget budget;
    /// One for each of the settings' measures.
    std::vector<SizeCurve> curves;
    /// The mean reading of a site at each stamp of the window.
    std::vector<double> meanReadingsMw;
    /// Between those stamps.
    double stepS = 0;
    /// Empty unless the fleet is mixed.
    std::vector<GroupEnergy> groups = {};

    const SizeCurve& curve(Measure measure) const { return curves.at(static_cast<std::size_t>(measure)); }
};

/// Positions in the lists of a FleetResult.
struct CellIndex {
    std::size_t method = 0;
    std::size_t interval = 0;
    std::size_t size = 0;

    bool operator==(const CellIndex&) const = default;
};

struct FleetResult {
    /// In a mixed fleet, that of the first group that responds.
    Site site;
    std::vector<Method> methods;
    /// Both in rising order.
    std::vector<Meter> meters;
    std::vector<qint64> sizes;
    std::vector<PhaseTable> tables = {};
    std::vector<CellErrors> cells = {};
    Crediting crediting = {};
    /// One for each cell, and empty unless a service is credited.
    std::vector<CreditErrors> credits = {};
    std::vector<Scheme> schemes = {};
    Mix mix = {};
    /// One for each cell, and empty unless the fleet is mixed.
    std::vector<GroupErrors> groupErrors = {};

    /// Whether its sites are of several kinds, or can be unavailable or silent.
    bool isMixed() const { return !mix.groups.empty() && !mix.isUniform(); }
    /// Those of the sites if they are all alike, or else the study's own.
    const FleetSettings& siteSettings(const FleetSettings& study) const
    {
        return mix.groups.size() == 1 ? mix.groups.front().settings : study;
    }
    qint64 trialsWithoutResponse(CellIndex index) const
    {
        return groupErrors.empty() ? 0 : groupErrors[position(index)].trialsWithoutResponse;
    }
    /// Whether the moments that were calculated are exact, and not just right to first order.
    bool hasExactMoments() const;

    /// Of faultless meters, without field conditions. A mixed fleet's has only the share that is unseen.
    const PhaseTable& table(CellIndex index) const { return tables[schemePosition(index)]; }
    const Scheme& scheme(CellIndex index) const { return schemes[schemePosition(index)]; }
    std::size_t schemePosition(CellIndex index) const { return index.method * meters.size() + index.interval; }
    std::size_t position(CellIndex index) const { return schemePosition(index) * sizes.size() + index.size; }
    const CellErrors& cell(CellIndex index) const { return cells[position(index)]; }
    const CreditErrors& credit(CellIndex index) const { return credits[position(index)]; }
    const Distribution& errors(CellIndex index, Measure measure) const
    {
        return measure == Measure::Credit && crediting.isOn ? credit(index).sound : cell(index).of(measure);
    }
    /// Every cell, by method, then interval, then size.
    std::vector<CellIndex> indices() const;
    /// The first cell of each scheme, in their order.
    std::vector<CellIndex> schemeIndices() const;
    /// Throws an InputError if the recording does not cover what the method reads.
    FieldModel model(Method method, std::size_t interval, const FleetSettings& settings) const;
};

/// Draws every site of every trial. Methods share their draws, so comparisons between them are paired.
/// It then searches for the least adequate fleet, among all sizes.
FleetResult simulate(const RecordingPtr& recording, const FleetSettings& settings, Job& job);

} // namespace fcas::fleet
