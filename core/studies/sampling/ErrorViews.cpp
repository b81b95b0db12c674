#include "core/studies/sampling/ErrorViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/DistributionViews.h"

#include <cmath>

namespace fcas::sampling {
namespace {

Axis intervalAxis(const Sweep& sweep)
{
    Axis axis{Tr::tr("Sampling interval")};
    for (const double intervalS : sweep.intervalsS)
        axis.categories << format::duration(intervalS);
    return axis;
}

Axis errorAxis()
{
    return {Tr::tr("Energy error (%)")};
}

Style styleOf(Window window)
{
    return window == Window::Relative ? Style{Ink::Purple, Dash::Dashed, Symbol::Square}
                                      : Style{Ink::Blue, Dash::Solid, Symbol::Circle};
}

double summarised(const SamplingView& view, Meter meter)
{
    if (view.settings.summary == PhaseSummary::Chosen)
        return view.sweep.errors(view.swept(), meter)[view.phaseIndex(meter.intervalS)];
    const Distribution errors = view.sweep.distribution(view.swept(), meter);
    return view.settings.summary == PhaseSummary::Mean ? errors.mean() : errors.furthestFromZero();
}

} // namespace

Figure pooledFigure(const SamplingView& view)
{
    const std::vector<Window>& windows = view.settings.windows;
    Figure figure{"pooled",
                  Tr::tr("Energy error over all responses and sample timings: %1").arg(labelOf(view.rule)),
                  intervalAxis(view.sweep),
                  errorAxis(),
                  {},
                  boxNote()};
    for (std::size_t series = 0; series < windows.size(); ++series) {
        Boxes boxes{Tr::tr("%1 window").arg(labelOf(windows[series])),
                    {},
                    groupedWidth(windows.size()),
                    styleOf(windows[series]).ink};
        for (std::size_t group = 0; group < view.sweep.intervalsS.size(); ++group) {
            const Meter meter{view.sweep.intervalsS[group], view.rule, windows[series]};
            boxes.boxes.push_back(
                boxOf(view.sweep.pooled(meter), groupedPosition(group, series, windows.size()), boxes.label));
            boxes.boxes.back().mean = 100 * view.sweep.meanOfProfiles(meter, &Distribution::mean);
            boxes.boxes.back().onClick = chooseMeter(meter);
        }
        figure.layers.emplace_back(std::move(boxes));
    }
    return figure;
}

Figure rulesFigure(const SamplingView& view, Window window)
{
    Figure figure{"rules-" + keyOf(window),
                  Tr::tr("Mean absolute energy error (%): %1").arg(windowText(window)),
                  intervalAxis(view.sweep),
                  {}};
    HeatMap map{errorClasses(), {}, "profiles-" + keyOf(window)};
    for (const Rule rule : view.settings.rules) {
        figure.y.categories << labelOf(rule);
        map.rows.emplace_back();
        for (const double intervalS : view.sweep.intervalsS) {
            const Meter meter{intervalS, rule, window};
            const double error = view.sweep.meanOfProfiles(meter, &Distribution::meanAbsolute);
            map.rows.back().push_back({format::fixed(100 * error, 2), errorClass(error),
                                       Tr::tr("Mean %1").arg(format::signedPercent(
                                           view.sweep.meanOfProfiles(meter, &Distribution::mean))),
                                       meter == view.meter(window), chooseMeter(meter)});
        }
    }
    figure.layers.emplace_back(std::move(map));
    return figure;
}

Figure profilesFigure(const SamplingView& view, Window window)
{
    Figure figure{
        "profiles-" + keyOf(window),
        Tr::tr("Energy error of each profile at %1: %2, %3")
            .arg(format::duration(view.intervalS), format::inSentence(labelOf(view.rule)), windowText(window)),
        {},
        errorAxis(),
        {},
        boxNote()};
    Boxes boxes{{}, {}, 0.44, intervalStyle(view.intervalS).ink};
    Points points{Tr::tr("One polling phase"), {}, {}, {Ink::Grey, Dash::None, Symbol::Circle}};
    for (const SweptProfile& swept : view.sweep.profiles) {
        const auto position = static_cast<double>(boxes.boxes.size());
        const Distribution errors = view.sweep.distribution(swept, view.meter(window));
        figure.x.categories << swept.profile.recording().name;
        boxes.boxes.push_back(boxOf(errors, position - 0.1, figure.x.categories.back()));
        boxes.boxes.back().onClick = {{"show-profile", QString::number(boxes.boxes.size())}};
        for (const double error : errors.sorted()) {
            points.x.push_back(position + 0.28);
            points.y.push_back(100 * error);
        }
    }
    figure.layers = {std::move(boxes), std::move(points)};
    return figure;
}

Figure phaseFigure(const SamplingView& view)
{
    Figure figure{"phases",
                  Tr::tr("%1: error by polling phase at %2, %3")
                      .arg(view.profile().recording().name, format::duration(view.intervalS),
                           format::inSentence(labelOf(view.rule))),
                  {Tr::tr("Time from the disturbance to the next poll (s)")},
                  errorAxis()};
    const std::vector<double> phases = view.profile().phasesS(view.intervalS);
    for (const Window window : view.settings.windows) {
        const Trace errors(phases, view.sweep.errors(view.swept(), view.meter(window)));
        figure.layers.emplace_back(Line{Tr::tr("%1 window").arg(labelOf(window)),
                                        errors.mapped([](double, double error) { return 100 * error; }),
                                        styleOf(window)});
    }
    return figure;
}

Table rulesTable(const SamplingView& view, Window window, TableUnit unit)
{
    const bool isEnergy = unit == TableUnit::Energy;
    const double referenceMws = view.profile().referenceMws();
    Table table{(isEnergy ? "energy-" : "error-") + keyOf(window),
                (isEnergy ? Tr::tr("Credited energy (MWs): %1") : Tr::tr("Energy error (%): %1"))
                    .arg(windowText(window)),
                {{Tr::tr("Rule")}}};
    table.note = Tr::tr("%1; %2.").arg(view.profile().recording().name,
                                       format::inSentence(labelOf(view.settings.summary)));
    if (isEnergy)
        table.note += ' ' + Tr::tr("Reference %1 MWs.").arg(format::significant(referenceMws, 6));
    for (const QString& interval : intervalAxis(view.sweep).categories)
        table.columns.push_back({interval, isEnergy ? decimalsFor(referenceMws, 5) : 2});
    for (const Rule rule : view.settings.rules) {
        Row row{{labelOf(rule)}, {{"show-rule", keyOf(rule)}}, rule == view.rule};
        for (const double intervalS : view.sweep.intervalsS) {
            const double error = summarised(view, {intervalS, rule, window});
            row.cells.emplace_back(isEnergy ? referenceMws * (1 + error) : 100 * error);
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table pooledTable(const SamplingView& view)
{
    Table table{"pooled",
                Tr::tr("Energy error over all responses and sample timings"),
                {{Tr::tr("Window")},
                 {Tr::tr("Interval")},
                 {Tr::tr("Rule")},
                 {Tr::tr("Mean (%)")},
                 {Tr::tr("Mean absolute (%)")},
                 {Tr::tr("Median (%)")},
                 {Tr::tr("Minimum (%)")},
                 {Tr::tr("Maximum (%)")},
                 {Tr::tr("Phases"), 0},
                 {Tr::tr("Missed"), 0}}};
    table.note = Tr::tr(
        "Each profile counts once in the means. Phases that miss the event are left out of every statistic.");
    for (const Meter& meter : view.sweep.meters) {
        const Distribution errors = view.sweep.pooled(meter);
        table.rows.push_back(
            {{labelOf(meter.window), format::duration(meter.intervalS), labelOf(meter.rule),
              100 * view.sweep.meanOfProfiles(meter, &Distribution::mean),
              100 * view.sweep.meanOfProfiles(meter, &Distribution::meanAbsolute), 100 * errors.quantile(0.5),
              100 * errors.least(), 100 * errors.most(), static_cast<double>(errors.size()),
              static_cast<double>(view.sweep.missedPhases(meter))},
             chooseMeter(meter),
             meter == view.meter(meter.window)});
    }
    return table;
}

Table profilesTable(const SamplingView& view)
{
    Table table{"profiles",
                Tr::tr("Profiles, with their mean error at %1: %2")
                    .arg(format::duration(view.intervalS), format::inSentence(labelOf(view.rule))),
                {{Tr::tr("Profile")},
                 {Tr::tr("Service")},
                 {Tr::tr("Recorded at")},
                 {Tr::tr("Disturbance (s)")},
                 {Tr::tr("Baseline (MW)"), 3},
                 {Tr::tr("Reference (MWs)"), 3}}};
    for (const Window window : view.settings.windows)
        table.columns.push_back({Tr::tr("%1 (%)").arg(labelOf(window))});
    for (const SweptProfile& swept : view.sweep.profiles) {
        const Profile& profile = swept.profile;
        Row row{{profile.recording().name, labelOf(profile.event().direction),
                 format::duration(profile.recording().powerStepS), profile.event().startS, profile.baselineMw(),
                 profile.referenceMws()},
                {{"show-profile", QString::number(table.rows.size() + 1)}},
                &swept == &view.swept()};
        for (const Window window : view.settings.windows)
            row.cells.emplace_back(100 * view.sweep.distribution(swept, view.meter(window)).mean());
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace fcas::sampling
