#include "core/studies/inspect/InspectStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetExamples.h"
#include "core/studies/inspect/InspectAnswer.h"
#include "core/studies/inspect/InspectTables.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::inspect {
namespace {

struct InspectSettings {
    std::optional<qint64> event;
    QString channel;
    std::optional<double> firstCursorS;
    std::optional<double> secondCursorS;
};

Settings declareSettings()
{
    const auto view = [](const QString& key, const QString& label, const QString& help) {
        return SettingInfo{key, label, help, Prominence::Common, Effect::View, Scope::Recording};
    };
    SettingList<InspectSettings> list;
    list.startGroup(Tr::tr("Figures"));
    list.add(&InspectSettings::event,
             codec::offered(codec::optionalOf(codec::whole(1, 10'000'000), Tr::tr("the whole recording"))),
             view("event", Tr::tr("Event"), Tr::tr("The event to zoom to, counted from 1.")), Role::Event);
    list.add(
        &InspectSettings::channel, codec::text(Editor::Offered, "COLUMN", Tr::tr("power")),
        view("channel", Tr::tr("Column to draw below"), Tr::tr("The channel to draw below the frequency.")));
    const auto cursor = codec::optionalOf(codec::instant(), Tr::tr("placed in view"));
    list.add(&InspectSettings::firstCursorS, cursor,
             view("cursor-a", Tr::tr("Cursor A"), Tr::tr("The time of the first cursor.")), Role::Cursor);
    list.add(&InspectSettings::secondCursorS, cursor,
             view("cursor-b", Tr::tr("Cursor B"), Tr::tr("The time of the second cursor.")), Role::Cursor);
    return list.defaults();
}

struct Plotted {
    QString id;
    QString channelName;
    QString axisLabel;
    Envelope envelope;
};

std::vector<Plotted> plottedChannels(const Survey& survey, const InspectSettings& settings)
{
    const Recording& recording = *survey.recording;
    std::vector<Plotted> plotted;
    if (recording.frequencyHz && survey.frequencyHz)
        plotted.push_back(
            {"frequency", recording.frequencyHz->channelName, Tr::tr("Frequency (Hz)"), *survey.frequencyHz});
    if (settings.channel.isEmpty() && recording.powerMw && survey.powerMw) {
        plotted.push_back({"power", recording.powerMw->channelName, Tr::tr("Power (MW)"), *survey.powerMw});
    } else if (!settings.channel.isEmpty() || plotted.empty()) {
        const Channel& channel = settings.channel.isEmpty() ? recording.channels.front()
                                                            : recording.channel(settings.channel, "channel");
        plotted.push_back({"channel", channel.name, channel.unit.isEmpty() ? Tr::tr("Reading") : channel.unit,
                           survey.envelopes[static_cast<std::size_t>(&channel - recording.channels.data())]});
    }
    return plotted;
}

Figure traceFigure(const Recording& recording, const Plotted& plotted, TimeSpan span, TimeSpan cursors)
{
    const QString title = plotted.id == "frequency" ? Tr::tr("Frequency over time")
                          : plotted.id == "power"   ? Tr::tr("Power over time")
                                                    : Tr::tr("Readings over time");
    Figure figure{
        plotted.id, recording.synthetic ? title : Tr::tr("%1, column %2").arg(title, plotted.channelName),
        timeAxis(span, recording.clock),
        plotted.id == "frequency" ? frequencyAxis(recording.band.nominalHz) : Axis{plotted.axisLabel}};
    if (plotted.id == "frequency")
        figure.layers.emplace_back(normalBand(recording.band));
    for (const Flaw& flaw : recording.flaws.all()) {
        if (!flaw.column.isEmpty() && flaw.column != plotted.channelName)
            continue;
        for (const Flaw::Place& place : flaw.places) {
            const TimeSpan where = place.span.value_or(TimeSpan());
            figure.layers.emplace_back(Span{&place == flaw.places.data() ? labelOf(flaw.kind) : QString(),
                                            Along::X,
                                            {where.fromS, where.toS},
                                            seriesStyle(static_cast<std::size_t>(flaw.kind) + 3).ink});
        }
    }
    figure.layers.emplace_back(Line{{}, plotted.envelope});
    figure.layers.emplace_back(Marker{Tr::tr("Cursor A"),
                                      Along::X,
                                      cursors.fromS,
                                      {Ink::Blue, Dash::Dashed},
                                      Drag{"cursor-a", recording.stepS, 0, {0, recording.durationS}}});
    figure.layers.emplace_back(Marker{Tr::tr("Cursor B"),
                                      Along::X,
                                      cursors.toS,
                                      {Ink::Orange, Dash::DashDot},
                                      Drag{"cursor-b", recording.stepS, 0, {0, recording.durationS}}});
    return figure;
}

/// Of the samples between two times, whichever comes first. Each counts equally.
std::array<double, 3> leastMostAndMean(const Envelope& envelope, TimeSpan cursors)
{
    const IndexRange range =
        envelope.trace().within({std::min(cursors.fromS, cursors.toS), std::max(cursors.fromS, cursors.toS)});
    const Envelope::Extremes extremes = envelope.extremes(range);
    double sum = 0;
    double count = 0;
    for (const double value : envelope.trace().values().subspan(range.first, range.last - range.first)) {
        sum += std::isnan(value) ? 0 : value;
        count += std::isnan(value) ? 0 : 1;
    }
    return count > 0 ? std::array{extremes.least, extremes.most, sum / count}
                     : std::array{missing, missing, missing};
}

Table cursorTable(const Recording& recording, const std::vector<Plotted>& plotted, TimeSpan cursors)
{
    Table table{"cursors",
                Tr::tr("Readings at and between the cursors"),
                {{Tr::tr("Quantity")},
                 {Tr::tr("A"), 3},
                 {Tr::tr("B"), 3},
                 {Tr::tr("B minus A"), 3},
                 {Tr::tr("Change per second"), 4},
                 {Tr::tr("Minimum"), 3},
                 {Tr::tr("Maximum"), 3},
                 {Tr::tr("Mean"), 3}}};
    if (recording.clock.kind != Clock::Kind::Elapsed)
        table.note = Tr::tr("Cursor A is at %1, and cursor B is at %2.")
                         .arg(recording.timeText(cursors.fromS), recording.timeText(cursors.toS));
    table.rows.push_back(
        {{Tr::tr("Time (s)"), cursors.fromS, cursors.toS, cursors.lengthS(), Cell(), Cell(), Cell(), Cell()}});
    for (const Plotted& each : plotted) {
        const double first = each.envelope.trace().at(cursors.fromS);
        const double second = each.envelope.trace().at(cursors.toS);
        const auto [least, most, mean] = leastMostAndMean(each.envelope, cursors);
        table.rows.push_back({{each.id == "channel" ? each.channelName : each.axisLabel, first, second,
                               second - first, (second - first) / cursors.lengthS(), least, most, mean}});
    }
    return table;
}

QStringList findings(const Survey& survey, const std::vector<Study>& studies)
{
    const Recording& recording = *survey.recording;
    QStringList found{Tr::tr("%1 rows, one every %2, over %3.")
                          .arg(format::count(static_cast<qint64>(recording.rows)),
                               format::duration(recording.stepS), format::duration(recording.durationS))};
    if (!recording.frequencyHz) {
        found << Tr::tr("No column looks like a frequency, so no events were looked for.");
        found << describeSuited(
            studies, [&](const Study& other) { return other.hasUseFor && other.hasUseFor(recording); });
        found.removeAll(QString());
    } else if (recording.events.empty()) {
        found << Tr::tr("Frequency stays within %1 of %2.")
                     .arg(format::hertz(recording.band.halfWidthHz), format::hertz(recording.band.nominalHz));
    } else {
        const Event deepest = std::ranges::max(recording.events, {}, [&](const Event& event) {
            return std::abs(event.extremeHz - recording.band.nominalHz);
        });
        const Event& first = recording.event(recording.eventNumberAt({}));
        const QString text =
            recording.events.size() == 1
                ? Tr::tr("Frequency leaves the band around %1 once, at %2, and reaches %3 at %4.")
                : Tr::tr("Frequency leaves the band around %1 first at %2, and goes furthest to %3 at %4.");
        found << text.arg(format::hertz(recording.band.nominalHz), recording.timeText(first.startS),
                          format::hertz(deepest.extremeHz), recording.timeText(deepest.extremeS));
        if (first.isGraze)
            found << Tr::tr("That is only a marginal excursion.");
        else if (first.passedGrazeS || recording.events.front().isGraze)
            found << Tr::tr("An earlier marginal excursion at %1 is ignored.")
                         .arg(recording.timeText(
                             recording.events.front().passedGrazeS.value_or(recording.events.front().startS)));
    }
    if (!survey.gaps.empty()) {
        found << Tr::tr("Gaps: %1, the longest %2.")
                     .arg(format::count(std::ssize(survey.gaps)),
                          format::duration(std::ranges::max(survey.gaps, {}, &TimeSpan::lengthS).lengthS()));
    }
    return {found.join(' ')};
}

/// Offers the event to each study that takes one.
std::vector<Link> links(const Recording& recording, qint64 event, const std::vector<Study>& studies)
{
    std::vector<Link> offered;
    for (const Study& other : studies) {
        const Setting* choice = other.defaults.playing(Role::Event);
        if (!recording.events.empty() && !other.defaults.holds<InspectSettings>() && choice != nullptr)
            offered.push_back({Tr::tr("Open event %1 in %2").arg(QString::number(event), other.title),
                               other.command,
                               {{choice->key, QString::number(event)}}});
    }
    return offered;
}

std::vector<KeyFigure> keyFigures(const Survey& survey, std::optional<qint64> chosen)
{
    const Recording& recording = *survey.recording;
    const double nominalHz = recording.band.nominalHz;
    double deviationHz = missing;
    double durationS = recording.durationS;
    if (chosen) {
        const Event& event = recording.event(*chosen);
        deviationHz = event.extremeHz - nominalHz;
        durationS = event.endS - event.startS;
    } else if (survey.frequencyHz) {
        const Envelope::Extremes extremes =
            survey.frequencyHz->extremes({0, survey.frequencyHz->trace().size()});
        deviationHz =
            (nominalHz - extremes.least > extremes.most - nominalHz ? extremes.least : extremes.most) -
            nominalHz;
    }
    const auto events = static_cast<double>(std::ranges::count(recording.events, false, &Event::isGraze));
    return {{"deviation_hz", Tr::tr("Largest deviation"), "Hz", deviationHz, Worse::FurtherFromZero},
            {"events",
             Tr::tr("Events, without marginal excursions"),
             {},
             recording.frequencyHz ? events : missing,
             Worse::Higher},
            {"duration_s", Tr::tr("Duration"), "s", durationS},
            {"step_s", Tr::tr("Time step"), "s", recording.stepS, Worse::Higher},
            {"gaps", Tr::tr("Gaps"), {}, static_cast<double>(survey.gaps.size()), Worse::Higher}};
}

Report report(const Survey& survey, const InspectSettings& settings, const std::vector<Study>& studies)
{
    const Recording& recording = *survey.recording;
    TimeSpan span{0, recording.durationS};
    TimeSpan cursors{recording.durationS / 4, 3 * recording.durationS / 4};
    if (settings.event) {
        const Event& event = recording.event(*settings.event);
        const double marginS = std::max({10.0, 5 * recording.stepS, 0.2 * (event.endS - event.startS)});
        span = {std::max(0.0, event.startS - marginS), std::min(recording.durationS, event.endS + marginS)};
        cursors = {event.startS, event.extremeS};
    }
    cursors = {settings.firstCursorS.value_or(cursors.fromS), settings.secondCursorS.value_or(cursors.toS)};

    Report made;
    made.findings = findings(survey, studies);
    addAnswer(survey, made);
    made.warnings = recordingWarnings(recording, Uses::FrequencyAndPower);
    if (!recording.frequencyHz && recording.frequencyObstacle)
        made.warnings.push_back({Tr::tr("%1: %2").arg(recording.name, recording.frequencyObstacle->text),
                                 recording.frequencyObstacle->settingKey});
    made.source = (recording.synthetic ? describeSource(recording) : recording.name) + '.';
    made.markFor({&survey.recording, 1});
    made.json = toJson(survey);
    made.keyFigures = keyFigures(survey, settings.event);
    if (settings.event)
        made.originS = recording.event(*settings.event).startS;
    made.links = links(recording, settings.event.value_or(recording.eventNumberAt({})), studies);

    const std::vector<Plotted> plotted = plottedChannels(survey, settings);
    Section trace{Tr::tr("Trace"), {}};
    for (const Plotted& each : plotted)
        trace.rows.push_back({panel(traceFigure(recording, each, span, cursors))});
    trace.rows.push_back({panel(cursorTable(recording, plotted, cursors))});
    made.summary = {panel(channelTable(survey))};
    Section contents{Tr::tr("Columns and data problems"), {{made.summary.back()}}};
    Section listed{Tr::tr("Events"), {trace.rows.front()}};
    if (!recording.events.empty())
        listed.rows.push_back({made.summary.emplace_back(panel(eventTable(recording, settings.event)))});
    if (!recording.flaws.all().empty())
        contents.rows.push_back({made.summary.emplace_back(panel(flawTable(recording)))});
    made.sections = {trace, contents};
    if (!recording.events.empty())
        made.sections.insert(made.sections.begin() + 1, listed);

    Offer events = eventOffer(recording, settings.event.value_or(0));
    events.resolved = Tr::tr("whole recording");
    events.applies = !recording.events.empty();
    const Offer channels = channelOffer(
        "channel", recording, plotted.back().id == "frequency" ? Tr::tr("none") : plotted.back().channelName);
    made.offers = {events,
                   channels,
                   {"cursor-a", format::seconds(cursors.fromS)},
                   {"cursor-b", format::seconds(cursors.toS)}};
    return made;
}

Analysis analyse(const Inputs& inputs, StudyList everyStudy, Job& job)
{
    const RecordingPtr& recording = inputs.recordings.front();
    const auto survey = inputs.memo->recall<std::shared_ptr<const Survey>>(
        [&](const auto& known) { return known->recording == recording; },
        [&] { return std::make_shared<const Survey>(recording, job); });
    return [=](const Settings& view) { return report(*survey, view.as<InspectSettings>(), everyStudy()); };
}

} // namespace

Study study(StudyList everyStudy)
{
    const std::vector<Example> ofFleet = fleet::examples();
    Example example = *std::ranges::find(ofFleet, QString("long-dip"), &Example::key);
    example.presets.clear();
    return {.command = "inspect",
            .title = Tr::tr("Trace viewer"),
            .question = Tr::tr("What does this file hold, and which events are in it?"),
            .usage = "event.csv --frequency NSW",
            .defaults = declareSettings(),
            .examples = {example},
            .analyse = [everyStudy](const Inputs& inputs, const Settings&,
                                    Job& job) { return analyse(inputs, everyStudy, job); },
            .liveSettings = {"event"},
            .purpose = Purpose::Frequency,
            .mainSettings = {"event", "channel", "cursor-a", "cursor-b"}};
}

} // namespace fcas::inspect
