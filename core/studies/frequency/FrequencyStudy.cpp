#include "core/studies/frequency/FrequencyStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"
#include "core/studies/frequency/DataProblems.h"
#include "core/studies/frequency/ExampleArchive.h"
#include "core/studies/frequency/FrequencyAnswer.h"
#include "core/studies/frequency/FrequencyJson.h"
#include "core/studies/frequency/LibraryViews.h"
#include "core/studies/frequency/TimeViews.h"
#include "core/timeline/CutOut.h"
#include "core/timeline/Extract.h"
#include "core/timeline/Joining.h"

#include <QRegularExpression>

namespace fcas::frequency {
namespace {

using AssessmentPtr = std::shared_ptr<const Assessment>;

/// Recordings that are already in memory are joined as files would be.
TimelinePtr timelineOf(const Inputs& inputs, const Job& job)
{
    if (inputs.archive)
        return inputs.archive;
    if (inputs.recordings.empty())
        throw InputError(inputs.failures.front());
    std::vector<timeline::FileCopy> files;
    for (const RecordingPtr& recording : inputs.recordings)
        files.push_back(timeline::copyRecording(*recording));
    const Recording& first = *inputs.recordings.front();
    return timeline::join(std::move(files),
                          inputs.recordings.size() == 1 ? first.name
                                                        : Tr::tr("%1 recordings").arg(inputs.recordings.size()),
                          first.options, job);
}

Surveyed survey(const Inputs& inputs, const FrequencySettings& settings, Job& job)
{
    const TimelinePtr archive = timelineOf(inputs, job);
    const QByteArray standardFile = standardText(settings.standard);
    const OperatingStandard standard = parseStandard(standardFile, settings.standard);
    timeline::Survey found =
        timeline::takeSurvey(*archive, criteriaFor(archive->facts(), standard, settings), job);
    if (!(found.whole.coveredS > 0))
        throw fileError(archive->facts().title, 0, Tr::tr("it has no two readings of frequency in a row."));
    if (found.criteria.splitS && std::ranges::min(found.periods, {}, &timeline::Tally::coveredS).coveredS <= 0)
        throw InputError(Tr::tr("One of the two periods has no readings."), "split-at");
    const Envelope line = timeline::zoomableLine(archive, found);
    return {archive, standard, standardFile, std::move(found), line, inputs.failures};
}

QString sourceOf(const Assessment& assessment, Report& report)
{
    const timeline::Facts& facts = assessment.facts();
    const OperatingStandard& standard = assessment.standard();
    const Provenance& provenance = standard.provenance;
    const QString tested =
        provenance.standing == RuleSource::User ? Tr::tr("Standard: %1, set by the user.").arg(standard.name)
        : provenance.standing == RuleSource::Papers
            ? Tr::tr("Standard: %1, from %2; not checked against the current one.")
                  .arg(standard.name, provenance.source)
            : Tr::tr("Standard: %1, not confirmed against %2.").arg(standard.name, provenance.source);
    report.provisos = {tested};
    if (!facts.synthetic)
        report.marks = tested;
    const QString input =
        facts.column.isEmpty() ? facts.title : Tr::tr("%1, column %2").arg(facts.title, facts.column);
    return (facts.synthetic ? Tr::tr("Synthetic data: %1") : Tr::tr("Archive: %1")).arg(input) + ". " + tested;
}

void addEventSections(const Assessment& assessment, const FrequencySettings& settings, Report& report)
{
    const JudgedEvent* shown = eventToShow(assessment, settings.shownEvent);
    if (shown == nullptr)
        return;
    const QString tab = Tr::tr("Events");
    const TablePtr table = panel(eventTable(assessment, shown));
    report.sections.push_back({Tr::tr("One event"), {{panel(eventFigure(assessment, *shown))}, {table}}, tab});
    if (!assessment.selected.empty())
        report.sections.push_back({Tr::tr("Overlaid"), {{panel(overlayFigure(assessment))}}, tab});
    report.sections.push_back({Tr::tr("Depth and length"), {{panel(depthFigure(assessment))}}, tab});
    report.summary.push_back(panel(deepestEventTable(assessment)));
    if (assessment.whole.breaches > 0 && assessment.periods.empty())
        report.answer = report.summary.back()->id;
    if (Table responses = responseTable(assessment); !responses.rows.empty())
        report.sections.push_back({Tr::tr("Inertia and response"),
                                   {{report.summary.emplace_back(panel(std::move(responses)))}},
                                   tab});

    constexpr std::size_t mostOffered = 200;
    Offer& offer = report.offers.emplace_back(Offer{"show-event"});
    const auto choiceOf = [&](const JudgedEvent& event) {
        return Choice{QString::number(event.number),
                      Tr::tr("%1: %2").arg(QString::number(event.number), assessment.titleOf(event))};
    };
    offer.resolved = choiceOf(*shown).label;
    for (const std::size_t place :
         std::span(assessment.listed).first(std::min(mostOffered, assessment.listed.size())))
        offer.choices.push_back(choiceOf(assessment.events[place]));
}

void addSections(const Assessment& assessment, const FrequencySettings& settings,
                 const std::optional<Slice>& focus, Report& report)
{
    const std::vector<Slice> months = monthsOf(assessment);
    const std::vector<Slice> days = daysOf(assessment);
    const std::vector<Slice> hours = hoursOf(assessment);
    const FigurePtr histogram = panel(histogramFigure(assessment, focus));
    report.summary = {panel(periodTable(assessment))};

    Section overTime{Tr::tr("Over time"), {{panel(archiveFigure(assessment))}}};
    if (days.size() > 2)
        overTime.rows.push_back({panel(dailyFigure(assessment))});
    report.sections = {overTime, {Tr::tr("Distribution"), {{histogram}, {report.summary.front()}}}};
    if (!assessment.periods.empty())
        std::ranges::reverse(report.sections);
    addEventSections(assessment, settings, report);

    const QString tab = Tr::tr("Months, days and hours");
    if (months.size() > 1) {
        report.summary.insert(report.summary.begin() + 1,
                              panel(sliceTable("months", Tr::tr("Frequency in each month"), Tr::tr("Month"),
                                               months, assessment, settings.focus)));
        report.sections.push_back({Tr::tr("By month"), {{histogram}, {report.summary[1]}}, tab});
    }
    if (days.size() > 1)
        report.sections.push_back({Tr::tr("By day"),
                                   {{histogram},
                                    {panel(sliceTable("days", Tr::tr("Frequency on each day"), Tr::tr("Day"),
                                                      days, assessment, settings.focus))}},
                                   tab});
    if (hours.size() > 1)
        report.sections.push_back(
            {Tr::tr("By time of day"),
             {{panel(timeOfDayFigure(assessment)), histogram},
              {panel(sliceTable("hours", Tr::tr("Frequency in each hour of the day"), Tr::tr("Hour from"),
                                hours, assessment, settings.focus))}},
             tab});
    Section& files =
        report.sections.emplace_back(Section{Tr::tr("Files and gaps"), {{panel(fileTable(assessment))}}});
    if (Table problems = problemTable(assessment); !problems.rows.empty())
        files.rows.insert(files.rows.begin(), {panel(std::move(problems))});

    Offer& offer = report.offers.emplace_back(Offer{"histogram-of", Tr::tr("none")});
    for (const std::vector<Slice>* slices : {&months, &hours}) {
        for (const Slice& slice : *slices)
            offer.choices.push_back({slice.name, slice.name});
    }
}

CutOuts cutOutsOf(const AssessmentPtr& assessment)
{
    const std::size_t count = assessment->selected.size();
    return {Tr::tr("%1 events of %2").arg(format::count(static_cast<qint64>(count)), assessment->facts().title),
            count,
            [assessment](std::size_t index) {
                const JudgedEvent& event = assessment->events[assessment->selected.at(index)];
                return timeline::cutOut(*assessment->surveyed->timeline, event.measured->surroundings,
                                        assessment->band(), assessment->titleOf(event));
            },
            [assessment](std::size_t index) {
                static const QRegularExpression unfit(R"([^\p{L}\p{N}]+)");
                const JudgedEvent& event = assessment->events[assessment->selected.at(index)];
                const int digits = static_cast<int>(QString::number(assessment->events.size()).size());
                return QString("event-%1-").arg(event.number, digits, 10, QChar('0')) +
                       assessment->titleOf(event).left(60).replace(unfit, " ").trimmed().replace(' ', '-');
            }};
}

/// Any study that takes recordings, and has what it needs in these.
std::vector<Link> destinationsOf(const Assessment& assessment, const std::vector<Study>& studies)
{
    std::vector<Link> links;
    for (const Study& other : assessment.selected.empty() ? std::span<const Study>() : std::span(studies)) {
        if (other.takes != Takes::NoRecording && other.takes != Takes::Archive &&
            (!other.needsPower || assessment.facts().hasPower))
            links.push_back({.label = other.title, .command = other.command, .takesCutOuts = true});
    }
    return links;
}

Report report(const std::shared_ptr<const Surveyed>& surveyed, const FrequencySettings& settings,
              const std::vector<Study>& studies)
{
    const auto assessment = std::make_shared<const Assessment>(assess(surveyed, settings));
    const std::optional<Slice> focus = sliceNamed(settings.focus, *assessment);
    Report made;
    addAnswer(*assessment, made);
    addWarnings(*assessment, settings, made);
    addSections(*assessment, settings, focus, made);
    made.source = sourceOf(*assessment, made);
    made.json = toJson(*assessment, focus);
    made.offers.insert(made.offers.end(), {{"normal-band", format::hertz(assessment->band().halfWidthHz)},
                                           {"category", Tr::tr("any")},
                                           {"events", Tr::tr("all that are listed")}});
    made.attachments = {{Tr::tr("Save a copy of the standard to edit…"), "standard.toml",
                         [surveyed] { return surveyed->standardFile; }, "standard"}};
    if (!settings.library.isEmpty())
        made.attachments.push_back({{}, "library.toml", [text = settings.library] { return text.toUtf8(); }});

    made.cutOuts = cutOutsOf(assessment);
    const std::vector<Link> destinations = destinationsOf(*assessment, studies);
    for (const Link& link : destinations) {
        const Study& other = *std::ranges::find(studies, link.command, &Study::command);
        if (other.conclude && other.defaults.playing(Role::Event) != nullptr)
            made.links.emplace_back(link).label =
                made.cutOuts.count == 1
                    ? Tr::tr("Send the event to %1").arg(other.title)
                    : Tr::tr("Send %1 events to %2")
                          .arg(format::count(static_cast<qint64>(made.cutOuts.count)), other.title);
    }
    made.digest = LibraryContents{assessment, destinations};
    return made;
}

QByteArray condense(const Inputs& inputs, std::span<const Settings> wanted, Job& job)
{
    std::vector<timeline::Survey> surveys;
    for (const Settings& each : wanted) {
        const auto& settings = each.as<FrequencySettings>();
        const timeline::Criteria criteria =
            criteriaFor(inputs.archive->facts(),
                        parseStandard(standardText(settings.standard), settings.standard), settings);
        if (std::ranges::count(surveys, criteria, &timeline::Survey::criteria) == 0)
            surveys.push_back(timeline::takeSurvey(*inputs.archive, criteria, job));
    }
    return timeline::writeExtract(*inputs.archive, surveys, job);
}

QString openLibrary(const QString& path, Job&)
{
    const QString text = QString::fromUtf8(readDocument(path));
    parseLibrary(text, path);
    return text;
}

} // namespace

Study study(StudyList everyStudy)
{
    const auto analyse = [everyStudy](const Inputs& inputs, const Settings& settings, Job& job) -> Analysis {
        const auto surveyed =
            std::make_shared<const Surveyed>(survey(inputs, settings.as<FrequencySettings>(), job));
        return
            [=](const Settings& view) { return report(surveyed, view.as<FrequencySettings>(), everyStudy()); };
    };
    return {.command = "frequency",
            .title = Tr::tr("Frequency quality"),
            .question =
                Tr::tr("Did frequency meet the operating standard, and which events are in this archive?"),
            .usage = "archive/ --split-at 2020-10-01",
            .takes = Takes::Archive,
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .liveSettings = {"standard", "normal-band", "split-at", "show-event"},
            .hasUseFor = hasFrequency,
            .purpose = Purpose::Frequency,
            .mainSettings = {"standard", "normal-band", "split-at", "side", "deeper-than", "category",
                             "show-event"},
            .documentFile = DocumentFile{"library", isLibraryFile, openLibrary},
            .condense = condense};
}

} // namespace fcas::frequency
