#include "core/studies/sampling/ExplainFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/RuleOutline.h"

#include <array>
#include <cmath>

namespace fcas::sampling {
namespace {

TimeSpan shownSpan(const SamplingView& view)
{
    const TimeSpan window = view.profile().universalWindow();
    const double marginS = std::max(0.25 * window.lengthS(), 1.5 * view.intervalS);
    return {window.fromS - marginS, window.toS + marginS};
}

Ink inkOf(Window kind)
{
    return kind == Window::Relative ? Ink::Purple : Ink::Blue;
}

void addWindowBars(Figure& figure, const SamplingView& view, bool labelled)
{
    const Polls polls = view.profile().polls(view.intervalS, view.phaseS());
    for (const Window kind : allOf<Window>()) {
        const bool isStudied = kind == Window::Universal || std::ranges::count(view.settings.windows, kind) > 0;
        if (const std::optional<TimeSpan> window =
                isStudied ? view.profile().window(kind, polls) : std::nullopt) {
            figure.layers.emplace_back(
                Span{.label = labelled ? Tr::tr("%1 window").arg(labelOf(kind)) : QString(),
                     .extent = {window->fromS, window->toS},
                     .ink = inkOf(kind),
                     .barRow = static_cast<int>(kind)});
        }
    }
}

void addPolls(Figure& figure, const SamplingView& view, const std::function<double(double)>& reading,
              bool labelled)
{
    const Polls polls = view.profile().polls(view.intervalS, view.phaseS());
    Points points{labelled ? Tr::tr("Polls") : QString(), {}, {}};
    const TimeSpan span = shownSpan(view);
    for (int poll = polls.firstFrom(span.fromS);
         poll <= polls.lastUntil(span.toS) && span.lengthS() < 1000 * polls.intervalS; ++poll) {
        points.x.push_back(polls.timeS(poll));
        points.y.push_back(reading(points.x.back()));
    }
    figure.layers.emplace_back(std::move(points));
    const std::vector<double> phases = view.profile().phasesS(view.intervalS);
    if (phases.size() > 1) {
        figure.layers.emplace_back(
            Marker{labelled ? Tr::tr("Polling phase") : QString(),
                   Along::X,
                   polls.originS,
                   {Ink::Foreground, Dash::Dashed},
                   Drag{"show-phase", phases[1], view.profile().event().startS, {0, phases.back()}}});
    }
}

/// The regions where the credit is beyond, and short of, the response within the universal window.
std::array<Area, 2> differences(const Profile& profile, const Area& credited)
{
    const TimeSpan truth = profile.universalWindow();
    const IndexRange samples = profile.recording().power().within(truth);
    const auto sampleTimes = profile.recording().power().timesS().subspan(samples.first, samples.size());
    std::vector<double> edges(sampleTimes.begin(), sampleTimes.end());
    edges.insert(edges.end(), credited.x.begin(), credited.x.end());
    edges.insert(edges.end(), {truth.fromS, truth.toS});
    std::ranges::sort(edges);

    const double sign = signOf(profile.event().direction);
    std::array<Area, 2> areas{Area{Tr::tr("Over-credited"), Ink::Vermilion, true},
                              Area{Tr::tr("Under-credited"), Ink::Green, true}};
    for (std::size_t edge = 1; edge < edges.size(); ++edge) {
        if (edges[edge] - edges[edge - 1] < timeToleranceS)
            continue;
        // Both curves jump, so each end of a strip takes the piece that the middle lies on.
        const double middleS = (edges[edge - 1] + edges[edge]) / 2;
        const auto next =
            static_cast<std::size_t>(std::ranges::upper_bound(credited.x, middleS) - credited.x.begin());
        for (const double timeS : {edges[edge - 1], edges[edge]}) {
            const double delivered =
                middleS > truth.fromS && middleS < truth.toS ? profile.responseMw(timeS) : 0;
            const double credit =
                next == 0 || next == credited.x.size()
                    ? 0
                    : std::lerp(credited.upper[next - 1], credited.upper[next],
                                (timeS - credited.x[next - 1]) / (credited.x[next] - credited.x[next - 1]));
            const bool isOver = sign * (credit - delivered) > 0;
            areas[0].add(timeS, delivered, isOver ? credit : delivered);
            areas[1].add(timeS, delivered, isOver ? delivered : credit);
        }
    }
    return areas;
}

} // namespace

Figure pollsFigure(const SamplingView& view)
{
    const Recording& recording = view.profile().recording();
    Figure figure = frequencyFigure(recording, shownSpan(view));
    figure.title = Tr::tr("%1: a meter polls every %2, first %3 after frequency leaves the band")
                       .arg(recording.name, format::duration(view.intervalS), format::duration(view.phaseS()));
    addWindowBars(figure, view, true);
    // One time in seconds would not suit several records.
    if (view.sweep.profiles.size() == 1)
        figure.layers.emplace_back(disturbanceMarker(recording, view.profile().event().startS));
    addPolls(figure, view, [&](double timeS) { return recording.frequency().at(timeS); }, true);
    return figure;
}

Figure creditFigure(const SamplingView& view, Window kind)
{
    const Profile& profile = view.profile();
    const Polls polls = profile.polls(view.intervalS, view.phaseS());
    const std::optional<TimeSpan> window = profile.window(kind, polls);
    Figure figure{"credit-" + keyOf(kind),
                  Tr::tr("%1 window: this meter never sees the event").arg(labelOf(kind)),
                  timeAxis(shownSpan(view), profile.recording().clock),
                  {Tr::tr("Response (MW)")}};
    if (window) {
        const double energyMws = profile.energiesMws({view.rule}, polls, *window).front();
        figure.title = Tr::tr("%1 window: credited energy is out by %2")
                           .arg(labelOf(kind), format::signedPercent(profile.errorOf(energyMws)));
        figure.note = Tr::tr("Credited %1 MWs; delivered %2 MWs.")
                          .arg(format::significant(energyMws), format::significant(profile.referenceMws()));
        Area credited = ruleOutline(
            view.rule, polls, *window, [&](int poll) { return profile.responseMw(polls.timeS(poll)); },
            window->lengthS() < 70 * polls.intervalS);
        credited.label = labelOf(view.rule);
        credited.ink = Ink::Sky;
        figure.layers.emplace_back(credited);
        for (Area& area : differences(profile, credited))
            figure.layers.emplace_back(std::move(area));
    }
    const Trace power =
        profile.recording().power().slice({shownSpan(view).fromS - 60, shownSpan(view).toS + 60});
    figure.layers.emplace_back(
        Line{Tr::tr("Full rate"), power.mapped([&](double, double mw) { return mw - profile.baselineMw(); })});
    addWindowBars(figure, view, false);
    addPolls(figure, view, [&](double timeS) { return profile.responseMw(timeS); }, false);
    return figure;
}

} // namespace fcas::sampling
