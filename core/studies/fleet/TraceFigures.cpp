#include "core/studies/fleet/TraceFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/RuleOutline.h"

#include <cmath>

namespace fcas::fleet {
namespace {

/// It stays with the event for as long as the window does, so that moving the window does not move the axis.
TimeSpan shownSpan(const Site& site)
{
    const TimeSpan window = site.window();
    const double marginS = std::max(1.0, 0.2 * window.lengthS());
    const double fromS =
        std::abs(window.fromS - site.event().startS) < marginS ? site.event().startS : window.fromS;
    return {std::max(0.0, fromS - marginS),
            std::min(site.recording().durationS, fromS + window.lengthS() + marginS)};
}

/// The round times to which a dragged window snaps.
double snapS(const Site& site)
{
    const double lengthS = site.window().lengthS();
    return lengthS < 2 ? gridStepS : lengthS < 60 ? 0.1 : 1;
}

double nearestPhaseS(const Meter& meter, double wantedS)
{
    return std::ranges::min(meter.phasesS, {}, [&](double phaseS) { return std::abs(phaseS - wantedS); });
}

QString faultlessNote(const FleetView& view)
{
    const Group& group = view.shownGroup();
    return sentences({view.hasGroups() ? Tr::tr("Group: %1.").arg(group.name) : QString(),
                      group.conditions().isIdeal() ? QString() : Tr::tr("Field conditions are left out.")});
}

/// A plot of one site's power, in kW for a household battery and in MW for anything large.
struct PowerPlot {
    double perMw;
    Figure figure;

    PowerPlot(const Site& site, const QString& id, const QString& title)
        : perMw(signOf(site.event().direction) * (site.ratingMw() < 0.1 ? 1000 : 1)),
          figure{id,
                 title,
                 timeAxis(shownSpan(site), site.recording().clock),
                 {site.ratingMw() < 0.1 ? Tr::tr("Power per site (kW)") : Tr::tr("Power per site (MW)")}}
    {
        figure.layers.emplace_back(Span{{}, Along::X, {site.window().fromS, site.window().toS}, Ink::Grey});
    }

    Trace response(const Site& site, double delayS) const
    {
        return curve(site, [&](double timeS) { return site.targetMw(timeS - delayS); });
    }

    Trace curve(const Site& site, const std::function<double(double timeS)>& mwAt) const
    {
        const TimeSpan span = shownSpan(site);
        const Polls grid{site.window().fromS, gridStepS};
        std::vector<double> times;
        std::vector<double> values;
        for (int step = grid.firstFrom(span.fromS); step <= grid.lastUntil(span.toS); ++step) {
            times.push_back(grid.timeS(step));
            values.push_back(perMw * mwAt(times.back()));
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
                                    Drag{"start", snapS(site)},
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
        std::vector<double> values = view.result.scheme(cell).meanReadingsMw;
        for (double& value : values)
            value *= plot.perMw;
        const bool isSparse = values.size() <= 40;
        plot.figure.layers.emplace_back(
            Line{view.intervalLabel(cell.interval),
                 Trace(evenTimes(site.window().fromS, view.result.scheme(cell).stepS, values.size()), values),
                 intervalStyle(intervalS, isSparse)});
    }
    plot.figure.note = view.tooFineNote();
    const auto meanOf = [&](const std::function<double(const Group&, double)>& mwAt) {
        return plot.curve(site, [&](double timeS) {
            return view.mix().meanOf([&](const Group& group) { return mwAt(group, timeS); });
        });
    };
    plot.figure.layers.emplace_back(Line{
        Tr::tr("Target"), meanOf([](const Group& group, double timeS) { return group.site.targetMw(timeS); })});
    // The gap between these two is a shortfall in delivery, and only the rest is metering error.
    if (view.result.isMixed())
        plot.figure.layers.emplace_back(Line{Tr::tr("Actual response"),
                                             meanOf([](const Group& group, double timeS) {
                                                 return (1 - group.settings.unavailable) *
                                                        group.site.targetMw(timeS - group.site.delayS());
                                             }),
                                             {Ink::Grey}});
    plot.figure.layers.emplace_back(disturbanceMarker(site.recording(), site.event().startS));
    return std::move(plot.figure);
}

double shownPhaseS(const FleetView& view)
{
    const Meter meter = view.shownGroup().meterAt(view.meter().intervalS);
    return nearestPhaseS(meter, view.settings.shownPhaseS.value_or(0.48 * meter.intervalS));
}

Figure singleSiteFigure(const FleetView& view)
{
    const Site& site = view.shownGroup().site;
    const Meter meter = view.shownGroup().meterAt(view.meter().intervalS);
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

    plot.figure.note = faultlessNote(view);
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

Figure threeSitesFigure(const FleetView& view)
{
    const Site& site = view.shownGroup().site;
    const Meter meter = view.shownGroup().meterAt(view.meter().intervalS);
    const Polls stamps{site.window().fromS, meter.intervalS};
    PowerPlot plot(site, "three-sites",
                   Tr::tr("Three faultless meters polling every %1, and their mean: %2")
                       .arg(format::duration(meter.intervalS),
                            format::inSentence(view.method().aggregation ? labelOf(*view.method().aggregation)
                                                                         : Tr::tr("relative window"))));
    plot.figure.note = sentences(
        {Tr::tr("A fleet's reading is the sum; the mean keeps it on one site's scale."), faultlessNote(view)});
    plot.figure.layers.emplace_back(
        Line{Tr::tr("Actual response"), plot.response(site, meter.delayS), {Ink::Grey}});

    // Where polls are dense, it shows those in which the response gets under way.
    constexpr int mostStamps = 16;
    const int lastStamp = stamps.lastUntil(site.window().toS);
    int first = 1;
    while (first + mostStamps <= lastStamp &&
           site.targetMw(stamps.timeS(first + mostStamps / 2) - meter.delayS) < 0.2 * site.referencePeakMw())
        ++first;
    const auto count = static_cast<std::size_t>(std::min(mostStamps, lastStamp));
    if (lastStamp > mostStamps) {
        plot.figure.x.range = {stamps.timeS(first - 1), stamps.timeS(first + mostStamps)};
        plot.figure.x.linked = false;
    }

    const std::array<Style, 3> styles{{{Ink::Blue, Dash::None, Symbol::Circle},
                                       {Ink::Orange, Dash::None, Symbol::Triangle},
                                       {Ink::Green, Dash::None, Symbol::Diamond}}};
    std::vector<double> means(count);
    for (int number = 1; const Style& style : styles) {
        const double phaseS = nearestPhaseS(meter, (number - 0.6) / 3 * meter.intervalS);
        const SiteReadings readings(site, meter, phaseS, view.method().aggregation);
        Points polls{Tr::tr("Site %1, phase %2").arg(QString::number(number++), format::duration(phaseS)),
                     {},
                     {},
                     style};
        for (int stamp = first; double& mean : means) {
            polls.x.push_back(stamps.timeS(stamp) + readings.pollOffsetS());
            polls.y.push_back(plot.perMw * site.targetMw(polls.x.back() - meter.delayS));
            mean += plot.perMw * readings.readingMw(stamp++) / 3;
        }
        plot.figure.layers.emplace_back(std::move(polls));
    }
    plot.figure.layers.emplace_back(Line{Tr::tr("Mean at the stamps"),
                                         Trace(evenTimes(stamps.timeS(first), meter.intervalS, count), means),
                                         {Ink::Foreground, Dash::Dashed, Symbol::Square}});
    return std::move(plot.figure);
}

} // namespace fcas::fleet
