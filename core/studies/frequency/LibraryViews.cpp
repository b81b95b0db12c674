#include "core/studies/frequency/LibraryViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/frequency/TimeViews.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::frequency {
namespace {

/// No more than so many of these events, the deepest first.
std::vector<std::size_t> deepestAmong(std::vector<std::size_t> places, std::size_t most,
                                      const Assessment& assessment)
{
    std::ranges::stable_sort(places, std::greater(),
                             [&](std::size_t place) { return std::abs(assessment.events[place].deviationHz); });
    places.resize(std::min(places.size(), most));
    return places;
}

Table tableOf(const std::vector<std::size_t>& places, const Assessment& assessment, const JudgedEvent* shown)
{
    const bool hasNames = std::ranges::any_of(
        places, [&](std::size_t place) { return !assessment.events[place].entry.name.isEmpty(); });
    Table table{"events",
                Tr::tr("Events against their limits"),
                {{Tr::tr("Event"), 0},
                 {Tr::tr("Start")},
                 {Tr::tr("Extreme (Hz)"), 3},
                 {Tr::tr("Outside the band (s)"), 1},
                 {Tr::tr("Category")},
                 {Tr::tr("Verdict")},
                 {Tr::tr("Mean before (Hz)"), 3},
                 {Tr::tr("Extreme after (s)"), 1},
                 {Tr::tr("RoCoF (Hz/s)"), 3},
                 {Tr::tr("Stabilised after (s)"), 1},
                 {Tr::tr("Recovered after (s)"), 1}}};
    if (hasNames)
        table.columns.insert(table.columns.begin() + 2, {Tr::tr("Name")});
    double longestOverS = 0;
    for (const std::size_t place : places) {
        const JudgedEvent& event = assessment.events[place];
        const timeline::MeasuredEvent& measured = *event.measured;
        Row& row = table.rows.emplace_back(
            Row{{static_cast<double>(event.number), assessment.facts().timeText(measured.startS),
                 measured.extremeHz, measured.timeOutsideS(), labelOf(event.entry.category), outcomeText(event),
                 measured.beforeHz, measured.extremeS - measured.startS, measured.rocofHzPerS,
                 measured.stabilisedAfterS > 0 ? measured.stabilisedAfterS : missing, measured.recoveredAfterS},
                {{"show-event", QString::number(event.number)}},
                &event == shown});
        if (hasNames)
            row.cells.insert(row.cells.begin() + 2, event.entry.name);
        longestOverS = std::fmax(longestOverS, measured.rocofOverS);
    }
    table.note =
        longestOverS > 0.5
            ? Tr::tr("RoCoF is the largest rate of change of frequency over 500 ms, or over one step of up to "
                     "%1 where the readings are further apart.")
                  .arg(format::duration(longestOverS))
            : Tr::tr("RoCoF is the largest rate of change of frequency over 500 ms.");
    return table;
}

/// The furthest that frequency may be at each moment, on the event's own side.
Trace limitLine(const Assessment& assessment, const JudgedEvent& event, TimeSpan shown)
{
    const EventLimits& limits = assessment.standard().limitsOf(event.entry.category);
    const double startS = event.measured->startS;
    const auto atDistance = [&](double distanceHz) {
        return assessment.band().nominalHz + std::copysign(distanceHz, event.deviationHz);
    };
    std::vector timesS{startS};
    std::vector limitsHz{atDistance(event.deviationHz < 0 ? limits.belowHz : limits.aboveHz)};
    for (const auto& [afterS, distanceHz] :
         {std::pair{limits.stabiliseS, assessment.standard().stabilisationBandHz},
          {limits.recoverS, assessment.band().halfWidthHz}}) {
        if (afterS && startS + *afterS > timesS.back()) {
            timesS.push_back(startS + *afterS);
            limitsHz.push_back(atDistance(distanceHz));
        }
    }
    timesS.push_back(std::max(shown.toS, timesS.back() + 1));
    limitsHz.push_back(limitsHz.back());
    return {std::move(timesS), std::move(limitsHz)};
}

double toTwoFigures(double value)
{
    const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
    return std::round(value / unit) * unit;
}

} // namespace

const JudgedEvent* eventToShow(const Assessment& assessment, std::optional<qint64> number)
{
    if (number && *number > std::ssize(assessment.events))
        throw InputError(Tr::tr("There is no event %1. The number of events is %2.")
                             .arg(*number)
                             .arg(assessment.events.size()),
                         "show-event");
    const std::vector<std::size_t> deepest = deepestAmong(assessment.listed, 1, assessment);
    return number            ? &assessment.events[static_cast<std::size_t>(*number - 1)]
           : deepest.empty() ? nullptr
                             : &assessment.events[deepest.front()];
}

Table eventTable(const Assessment& assessment, const JudgedEvent* shown)
{
    Table table = tableOf(assessment.listed, assessment, shown);
    if (assessment.listed.size() < assessment.events.size())
        table.note = Tr::tr("%1 of the %2 events are listed.")
                         .arg(format::count(std::ssize(assessment.listed)),
                              format::count(std::ssize(assessment.events))) +
                     ' ' + table.note;
    return table;
}

Table deepestEventTable(const Assessment& assessment)
{
    constexpr std::size_t mostShown = 20;
    std::vector<std::size_t> places = deepestAmong(assessment.listed, assessment.listed.size(), assessment);
    const auto broke = [&](std::size_t place) { return assessment.events[place].breaches.any(); };
    std::ranges::stable_partition(places, broke);
    places.resize(std::min(places.size(), mostShown));
    std::ranges::sort(places);
    Table table = tableOf(places, assessment, nullptr);
    table.id = "deepest-events";
    table.title = Tr::tr("Events and their verdicts");
    if (places.size() < assessment.listed.size())
        table.title = (std::ranges::any_of(places, broke)
                           ? Tr::tr("%1 of the %2 events: those that broke a limit, and then the deepest")
                           : Tr::tr("The %1 deepest of %2 events"))
                          .arg(format::count(std::ssize(places)), format::count(std::ssize(assessment.listed)));
    return table;
}

Table responseTable(const Assessment& assessment)
{
    Table table{"responses",
                Tr::tr("Rough estimates of inertia and frequency response"),
                {{Tr::tr("Event"), 0},
                 {Tr::tr("Name")},
                 {Tr::tr("Size (MW)"), 0},
                 {Tr::tr("Initial RoCoF (Hz/s)"), 3},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Mean before (Hz)"), 3},
                 {Tr::tr("Mean from 20 s to 52 s (Hz)"), 3},
                 {Tr::tr("Response (MW/Hz)"), 0}}};
    table.note =
        Tr::tr("Both are rough. A local swing can steepen the first slope, and fast response or slow sampling "
               "can flatten it. The response includes load relief and any load that was shed.");
    for (const std::size_t place : assessment.listed) {
        const JudgedEvent& event = assessment.events[place];
        if (event.entry.sizeMw)
            table.rows.push_back(
                {{static_cast<double>(event.number), assessment.titleOf(event), *event.entry.sizeMw,
                  event.measured->initialRocofHzPerS,
                  toTwoFigures(event.inertiaMws(assessment.band().nominalHz)), event.measured->beforeHz,
                  event.measured->settledHz, toTwoFigures(event.responseMwPerHz())}});
    }
    return table;
}

Figure eventFigure(const Assessment& assessment, const JudgedEvent& event)
{
    const timeline::Facts& facts = assessment.facts();
    const timeline::MeasuredEvent& measured = *event.measured;
    const double allowedS = assessment.standard().limitsOf(event.entry.category).recoverS.value_or(0);
    const double lengthS = 1.08 * std::max({60.0, std::min(allowedS, 600.0), measured.endS - measured.startS});
    const TimeSpan shown{std::max(0.0, measured.startS - std::min(55.0, lengthS / 10)),
                         std::min(facts.durationS, measured.startS + lengthS)};
    const EventCategory category = event.entry.category;
    Figure figure{
        "event",
        Tr::tr("Event %1 against its limits: %2").arg(QString::number(event.number), assessment.titleOf(event)),
        archiveAxis(shown, facts),
        frequencyAxis(facts.band.nominalHz),
        {normalBand(assessment.band()),
         Line{{}, timeline::traceOf(*assessment.surveyed->timeline, {shown.fromS - 60, shown.toS + 300})},
         Line{category == EventCategory::Unassigned
                  ? Tr::tr("Limit for a generation or load event")
                  : Tr::tr("Limit: %1").arg(format::inSentence(labelOf(category))),
              limitLine(assessment, event, shown),
              {Ink::Vermilion, Dash::Dashed},
              true}}};
    if (category == EventCategory::Multiple && assessment.standard().exemptsEvents)
        figure.note =
            Tr::tr("For a multiple contingency, the mainland standard asks only for reasonable endeavours.");
    return figure;
}

Figure depthFigure(const Assessment& assessment)
{
    const EventLimits& limits = assessment.standard().limitsOf(EventCategory::Unassigned);
    const Style limitStyle{Ink::Vermilion, Dash::Dashed};
    Figure figure{"depths",
                  Tr::tr("How far and how long each event went"),
                  {.label = Tr::tr("Time outside the normal band (s)"), .logarithmic = true},
                  frequencyAxis(assessment.band().nominalHz),
                  {normalBand(assessment.band()),
                   Marker{Tr::tr("Limits for a generation or load event"), Along::Y,
                          assessment.band().nominalHz - limits.belowHz, limitStyle},
                   Marker{{}, Along::Y, assessment.band().nominalHz + limits.aboveHz, limitStyle}}};
    if (limits.recoverS)
        figure.layers.emplace_back(Marker{{}, Along::X, *limits.recoverS, limitStyle});
    std::array marks{Points{Tr::tr("Within its limits"), {}, {}, {Ink::Blue, Dash::None, Symbol::Circle}},
                     Points{Tr::tr("Broke a limit"), {}, {}, {Ink::Vermilion, Dash::None, Symbol::Diamond}},
                     Points{Tr::tr("Not wholly recorded"), {}, {}, {Ink::Grey, Dash::None, Symbol::Cross}}};
    for (const std::size_t place : assessment.listed) {
        const JudgedEvent& event = assessment.events[place];
        Points& points = marks.at(static_cast<std::size_t>(event.outcome));
        points.x.push_back(std::max(event.measured->timeOutsideS(), 0.01));
        points.y.push_back(event.measured->extremeHz);
        points.onClick.push_back({{"show-event", QString::number(event.number)}});
    }
    std::ranges::copy_if(marks, std::back_inserter(figure.layers),
                         [](const Points& points) { return !points.x.empty(); });
    return figure;
}

Figure overlayFigure(const Assessment& assessment)
{
    constexpr std::size_t mostOverlaid = 40;
    constexpr std::size_t mostNamed = 6;
    const Band band = assessment.band();
    Figure figure{
        "overlay",
        Tr::tr("The selected events, overlaid"),
        {.label = Tr::tr("Time from leaving the normal band (s)"), .range = Interval{-15, 90}, .linked = true},
        {Tr::tr("Deviation from nominal (Hz)")},
        {normalBand({0, band.halfWidthHz})}};
    const std::vector<std::size_t> places = deepestAmong(assessment.selected, mostOverlaid, assessment);
    for (std::size_t rank = places.size(); rank-- > 0;) {
        const JudgedEvent& event = assessment.events[places[rank]];
        const double startS = event.measured->startS;
        const Trace trace = timeline::traceOf(*assessment.surveyed->timeline, {startS - 60, startS + 660})
                                .shifted(-startS)
                                .mapped([&](double, double hz) { return hz - band.nominalHz; });
        figure.layers.emplace_back(
            rank < mostNamed
                ? Line{assessment.titleOf(event), trace, seriesStyle(rank)}
                : Line{rank == mostNamed ? Tr::tr("Other events") : QString(), trace, {Ink::Grey}});
    }
    if (places.size() < assessment.selected.size())
        figure.note =
            Tr::tr("The %1 deepest of the %2 selected events are drawn.")
                .arg(format::count(std::ssize(places)), format::count(std::ssize(assessment.selected)));
    return figure;
}

} // namespace fcas::frequency
