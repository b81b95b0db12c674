#include "core/studies/fleet/TraceFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/RuleOutline.h"

#include <cmath>

namespace fcas::fleet {
namespace {

TimeSpan shownSpan(const Site& site)
{
    const double marginS = std::max(1.0, 0.2 * site.window().lengthS());
    return {std::max(0.0, site.window().fromS - marginS),
            std::min(site.recording().durationS, site.window().toS + marginS)};
}

/// A plot of one site's power, in kW for a household battery and in MW for anything large.
struct PowerPlot {
    double perMw;
    Figure figure;

    PowerPlot(const Site& site, const QString& id, const QString& title)
        : perMw(signOf(site.event().direction) * (site.ratingMw() < 0.1 ? 1000 : 1)),
          figure{id,
                 title,
                 timeAxis(shownSpan(site)),
                 {site.ratingMw() < 0.1 ? Tr::tr("Power per site (kW)") : Tr::tr("Power per site (MW)")}}
    {
        figure.layers.emplace_back(Span{{}, Along::X, {site.window().fromS, site.window().toS}, Ink::Grey});
    }

    Trace response(const Site& site, double delayS) const
    {
        const TimeSpan span = shownSpan(site);
        const Polls grid{site.window().fromS, gridStepS};
        std::vector<double> times;
        std::vector<double> values;
        for (int step = grid.firstFrom(span.fromS); step <= grid.lastUntil(span.toS); ++step) {
            times.push_back(grid.timeS(step));
            values.push_back(perMw * site.targetMw(times.back() - delayS));
        }
        return {std::move(times), std::move(values)};
    }
};

} // namespace

Figure windowFigure(const FleetView& view)
{
    const Site& site = view.result.site;
    Figure figure = frequencyFigure(site.recording(), shownSpan(site));
    figure.layers.emplace_back(Span{Tr::tr("Assessment window"),
                                    Along::X,
                                    {site.window().fromS, site.window().toS},
                                    Ink::Blue,
                                    Drag{"start", gridStepS},
                                    "length"});
    return figure;
}

Figure responseFigure(const FleetView& view)
{
    const Site& site = view.result.site;
    PowerPlot plot(site, "response",
                   Tr::tr("Target and metered response of a large fleet: %1")
                       .arg(format::inSentence(view.method().label())));
    for (CellIndex cell = {view.chosen.method, 0, 0}; cell.interval < view.result.meters.size();
         ++cell.interval) {
        const double intervalS = view.result.meters[cell.interval].intervalS;
        std::vector<double> values = view.result.table(cell).meanReadingsMw;
        for (double& value : values)
            value *= plot.perMw;
        const bool isSparse = values.size() <= 40;
        plot.figure.layers.emplace_back(
            Line{format::duration(intervalS),
                 Trace(evenTimes(site.window().fromS, intervalS, values.size()), values),
                 intervalStyle(intervalS, isSparse)});
    }
    plot.figure.layers.emplace_back(Line{Tr::tr("Target"), plot.response(site, 0)});
    plot.figure.layers.emplace_back(disturbanceMarker(site.recording(), site.event().startS));
    return std::move(plot.figure);
}

double shownPhaseS(const FleetView& view)
{
    const double wantedS = view.settings.shownPhaseS.value_or(0.48 * view.meter().intervalS);
    return std::ranges::min(view.meter().phasesS, {},
                            [&](double phaseS) { return std::abs(phaseS - wantedS); });
}

Figure singleSiteFigure(const FleetView& view)
{
    const Site& site = view.result.site;
    const Meter& meter = view.meter();
    const Method& method = view.method();
    const double phaseS = shownPhaseS(view);
    const SiteReadings readings(site, meter, phaseS, method.aggregation);
    const Polls stamps{site.window().fromS, meter.intervalS};
    const Quadrature rule = quadrature(method.rule, stamps, site.window());
    const double error = rule.apply([&](int stamp) { return readings.readingMw(stamp); }) /
                             site.referenceEnergyMws(method.rule) -
                         1;
    PowerPlot plot(
        site, "single-site",
        Tr::tr("One faultless meter polling every %1 at phase %2: energy error %3")
            .arg(format::duration(meter.intervalS), format::duration(phaseS), format::signedPercent(error)));

    const Ink ink = intervalStyle(meter.intervalS).ink;
    const bool isSparse = rule.weightsS.size() <= 80;
    const auto filed = [&](int stamp) { return plot.perMw * readings.readingMw(stamp); };
    Area credited = ruleOutline(method.rule, stamps, site.window(), filed, isSparse);
    credited.label = Tr::tr("Credited (%1)").arg(format::inSentence(method.label()));
    credited.ink = ink;
    plot.figure.layers.emplace_back(std::move(credited));
    const Trace actual = plot.response(site, meter.delayS);
    plot.figure.layers.emplace_back(Line{Tr::tr("Actual response"), actual});

    if (rule.weightsS.size() <= 400) {
        Points polled{Tr::tr("Polls"), {}, {}};
        Points stamped{Tr::tr("Readings at the stamps"), {}, {}, {ink, Dash::None, Symbol::Square}};
        for (int stamp = rule.firstPoll; stamp <= rule.lastPoll(); ++stamp) {
            polled.x.push_back(stamps.timeS(stamp) + readings.pollOffsetS());
            polled.y.push_back(plot.perMw * site.targetMw(polled.x.back() - meter.delayS));
            stamped.x.push_back(stamps.timeS(stamp));
            stamped.y.push_back(filed(stamp));
        }
        plot.figure.layers.emplace_back(std::move(stamped));
        plot.figure.layers.emplace_back(std::move(polled));
    }
    if (meter.phasesS.size() > 1) {
        const double originS = method.aggregation ? site.window().fromS : site.event().startS;
        plot.figure.layers.emplace_back(
            Marker{Tr::tr("Polling phase"),
                   Along::X,
                   originS + phaseS,
                   {Ink::Foreground, Dash::Dashed},
                   Drag{"show-phase", meter.phasesS[1], originS, {0, meter.phasesS.back()}}});
    }
    return std::move(plot.figure);
}

} // namespace fcas::fleet
