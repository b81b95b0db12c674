#pragma once

#include "core/studies/fleet/Adequacy.h"
#include "core/study/Report.h"

namespace fcas::fleet {

/// A result together with the user's choice of what to look at. The parts of the report are made from it.
struct FleetView {
    const FleetResult& result;
    const FleetSettings& settings;
    /// The cell shown in detail. A choice that is not in the grid falls back to the default.
    CellIndex chosen;
    /// The error on show. Credit falls back to energy if there is no service.
    Measure measure;

    FleetView(const FleetResult& fleetResult, const FleetSettings& fleetSettings);

    Standard standard() const { return {settings.tolerance, settings.share}; }
    const Method& method() const { return result.methods[chosen.method]; }
    const Meter& meter() const { return result.meters[chosen.interval]; }
    qint64 sites() const { return result.sizes[chosen.size]; }
    const Mix& mix() const { return result.mix; }
    bool hasGroups() const { return mix().groups.size() > 1; }
    /// The group whose single sites are drawn. It is one that responds to the event.
    const Group& shownGroup() const;
    bool canRegister(qint64 size) const { return size >= sitesToRegister(result); }
    /// Whether no site responded in any of the cell's trials, so that it has no error.
    bool isVoid(CellIndex cell) const { return result.trialsWithoutResponse(cell) == settings.trials; }

    /// "Energy error (%)"
    QString errorAxisLabel() const;
    /// "1 s, 200 sites"
    QString describe(CellIndex cell) const;
    /// The changes that make a cell the chosen one.
    SettingChanges choose(CellIndex cell) const;
    /// Whether its polls fall between the recording's samples, so that its errors may be understated.
    bool isTooFine(std::size_t interval) const;
    /// Of the signal that drives the sites.
    double recordedStepS() const;
    /// With a dagger on those that are too fine, which tooFineNote() explains.
    QString intervalLabel(std::size_t interval) const;
    QStringList intervalLabels() const;
    QString tooFineNote() const;
    /// With an asterisk on the fleets that are too small to register, which smallFleetNote() explains.
    QString sizeLabel(qint64 size) const;
    QStringList sizeLabels() const;
    QString smallFleetNote() const;
    /// Both notes, as far as they apply.
    QString marksNote() const;
};

/// The sentences that are not empty, one after another.
QString sentences(QStringList parts);
QString daggerNote();
QString sitesText(qint64 sites);
double statisticOf(const Distribution& errors, Statistic statistic);
/// "Mean absolute energy error (%)"
QString statisticTitle(Measure measure, Statistic statistic);

} // namespace fcas::fleet
