#include "core/timeline/Survey.h"

#include "core/base/Format.h"
#include "core/base/Pipeline.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/signal/Extremes.h"
#include "core/timeline/Serial.h"

#include <cmath>

namespace fcas::timeline {

static void transfer(Serial& io, Day& day)
{
    io(day.number, day.tally);
    Serial::require(std::abs(qint64{day.number}) < 1'000'000);
}

namespace {

constexpr double hourS = 3600;

struct Outline {
    std::vector<double> timesS;
    std::vector<double> frequencyHz;

    void add(double timeS, double hz)
    {
        timesS.push_back(timeS);
        frequencyHz.push_back(hz);
    }

    /// Two points for each so many rows. The line breaks only at a gap that is wider than they are.
    void add(const Readings& readings, std::span<const TimeSpan> gaps, std::size_t rowsEach)
    {
        const std::span times = readings.ownTimesS();
        const std::span hz = readings.ownHz();
        auto gap = gaps.begin();
        for (std::size_t first = 0, last = 0; first < times.size(); first = last) {
            last = std::min(times.size(), first + rowsEach);
            const double widthS = (times[last - 1] - times[first]) / 2;
            while (gap != gaps.end() &&
                   (gap->fromS < times[first] || (gap->fromS <= times[last - 1] && gap->lengthS() < widthS)))
                ++gap;
            const bool breaks = gap != gaps.end() && gap->fromS <= times[last - 1];
            if (breaks)
                last = static_cast<std::size_t>(std::ranges::upper_bound(times, gap->fromS) - times.begin());
            const Envelope::Extremes range = extremesOf(hz.subspan(first, last - first));
            const bool falls = hz[first] > hz[last - 1];
            add(times[first], range.isEmpty() ? missing : falls ? range.most : range.least);
            if (last - first > 1)
                add(times[last - 1], range.isEmpty() ? missing : falls ? range.least : range.most);
            if (breaks)
                add(times[last - 1] + 0.5 / microseconds, missing);
        }
    }
};

/// The readings of one hour of the wall clock, on one side of the split.
struct HourTally {
    qint64 hour = 0;
    std::size_t period = 0;
    Tally tally = {};
};

/// What one thread makes of a piece of the timeline.
struct Piece {
    IndexRange rows;
    Readings readings = {};
    std::vector<HourTally> hours = {};
    std::vector<TimeSpan> gaps = {};
    Outline outline = {};
};

std::vector<HourTally> tallyHours(const Readings& readings, const Facts& facts, const Criteria& criteria)
{
    constexpr double roundingS = 0.5 / microseconds;
    const std::span timesS = readings.ownTimesS();
    const double splitS = criteria.splitS.value_or(longestTimeS) - roundingS;
    std::vector<HourTally> hours;
    for (std::size_t first = 0, last = 0; first < timesS.size(); first = last) {
        const double wallS = facts.wallS(timesS[first]) + roundingS;
        const double hour = std::floor(wallS / hourS);
        const bool isAfterSplit = timesS[first] >= splitS;
        const double endS =
            std::min(timesS[first] + (hour + 1) * hourS - wallS, isAfterSplit ? longestTimeS : splitS);
        last = std::max(first + 1,
                        static_cast<std::size_t>(std::ranges::lower_bound(timesS, endS) - timesS.begin()));
        hours.emplace_back(HourTally{static_cast<qint64>(hour), isAfterSplit ? 1U : 0U})
            .tally.add(readings.ownHz().subspan(first, last - first),
                       std::span(readings.heldS).subspan(readings.own.first + first, last - first),
                       criteria.bandOf(facts));
    }
    return hours;
}

/// Joins the pieces, in order.
class Surveyor {
public:
    Surveyor(const Timeline& timeline, const Criteria& criteria)
        : m_timeline(timeline), m_survey{criteria}, m_finder(criteria.bandOf(timeline.facts()))
    {
        constexpr std::size_t mostRuns = 131'072;
        m_survey.rowsInOutline = timeline.size() <= 2 * mostRuns ? 1 : timeline.size() / mostRuns + 1;
    }

    void work(Piece& piece) const
    {
        piece.readings = m_timeline.read(piece.rows);
        piece.hours = tallyHours(piece.readings, m_timeline.facts(), m_survey.criteria);
        piece.gaps = piece.readings.gaps();
        piece.outline = {};
        piece.outline.add(piece.readings, piece.gaps, m_survey.rowsInOutline);
    }

    void join(const Piece& piece)
    {
        for (const HourTally& each : piece.hours)
            addHour(each);
        findEventsIn(piece);
        for (const TimeSpan gap : piece.gaps)
            addGap(gap);
        noteFreezes(piece.readings);
        const std::vector<double>& glitchesS = piece.readings.glitchesS;
        if (m_survey.glitchCount == 0 && !glitchesS.empty())
            m_survey.firstGlitchS = glitchesS.front();
        m_survey.glitchCount += std::ssize(glitchesS);
        std::ranges::copy(piece.outline.timesS, std::back_inserter(m_survey.outlineS));
        std::ranges::copy(piece.outline.frequencyHz, std::back_inserter(m_survey.outlineHz));
    }

    Survey finish(const Job& job)
    {
        (m_survey.whole += m_survey.periods[0]) += m_survey.periods[1];
        keepLongestGaps();
        endFreeze();
        std::vector<Event>& events = m_finder.events();
        m_survey.marginalExcursions = static_cast<qint64>(std::erase_if(events, [this](const Event& event) {
            return event.isGraze && event.endS - event.startS < m_survey.criteria.longestMarginalS;
        }));
        m_survey.events.resize(events.size());
        job.forEach(events.size(), [&](std::size_t index) {
            m_survey.events[index] = measure(events[index], index > 0 ? events[index - 1].endS : -1, m_timeline,
                                             m_survey.criteria, job);
        });
        return std::move(m_survey);
    }

private:
    static constexpr std::size_t mostGaps = 1000;

    void addHour(const HourTally& each)
    {
        if (each.tally.leastHz > each.tally.mostHz)
            return;
        const auto day = static_cast<int>(std::floor(static_cast<double>(each.hour) / 24));
        if (m_survey.days.empty() || m_survey.days.back().number < day)
            m_survey.days.push_back({day});
        m_survey.days.back().tally += each.tally;
        m_survey.hours.at(static_cast<std::size_t>(each.hour - qint64{24} * day)) += each.tally;
        m_survey.periods.at(each.period) += each.tally;
    }

    void findEventsIn(const Piece& piece)
    {
        // Frequency that is outside the band on both sides of a longer gap is not taken for one event.
        constexpr double longestBridgedS = 600;
        std::span timesS = piece.readings.ownTimesS();
        std::span hz = piece.readings.ownHz();
        for (const TimeSpan gap : piece.gaps) {
            if (gap.lengthS() <= longestBridgedS)
                continue;
            const auto before =
                static_cast<std::size_t>(std::ranges::upper_bound(timesS, gap.fromS) - timesS.begin());
            m_finder.add(timesS.first(before), hz.first(before));
            m_finder.interrupt();
            timesS = timesS.subspan(before);
            hz = hz.subspan(before);
        }
        m_finder.add(timesS, hz);
        if (m_finder.events().size() > limits::excursions)
            throw fileError(
                m_timeline.facts().title, 0,
                Tr::tr("frequency leaves the band more often than the limit of %1 times. The band may "
                       "be too narrow for this grid.")
                    .arg(format::count(limits::excursions)),
                "normal-band");
    }

    void addGap(TimeSpan gap)
    {
        if (!m_survey.gaps.empty() && m_survey.gaps.back().toS == gap.fromS) {
            m_survey.gaps.back().toS = gap.toS;
            return;
        }
        if (m_survey.gaps.size() == 2 * mostGaps)
            keepLongestGaps();
        m_survey.gaps.push_back(gap);
        ++m_survey.gapCount;
    }

    void keepLongestGaps()
    {
        std::ranges::stable_sort(m_survey.gaps, std::greater(), &TimeSpan::lengthS);
        m_survey.gaps.resize(std::min(m_survey.gaps.size(), mostGaps));
        std::ranges::sort(m_survey.gaps, {}, &TimeSpan::fromS);
    }

    /// A few readings in each minute are enough to find where a meter stands still.
    void noteFreezes(const Readings& readings)
    {
        constexpr std::size_t stride = 16;
        for (std::size_t row = readings.own.first; row < readings.own.last;) {
            const std::size_t count = std::min(stride, readings.own.last - row);
            const std::span hz = readings.frequencyHz.values().subspan(row, count);
            if (std::ranges::all_of(hz, [this](double each) { return each == m_stillHz; })) {
                for (const double heldS : std::span(readings.heldS).subspan(row, count))
                    m_stillForS += heldS;
            } else {
                endFreeze();
                m_stillHz = hz.back();
                m_stillFromS = readings.frequencyHz.timesS()[row + count - 1];
            }
            row += count;
        }
    }

    void endFreeze()
    {
        constexpr double shortestFreezeS = 900;
        if (const double lengthS = std::exchange(m_stillForS, 0); lengthS >= shortestFreezeS) {
            m_survey.firstFrozenS = std::fmin(m_survey.firstFrozenS, m_stillFromS);
            m_survey.frozenS += lengthS;
        }
    }

    const Timeline& m_timeline;
    Survey m_survey;
    EventFinder m_finder;
    double m_stillHz = missing;
    double m_stillFromS = 0;
    double m_stillForS = 0;
};

Survey keptSurvey(const Timeline& extract, const Criteria& criteria)
{
    for (Survey& kept : fromBytes<std::vector<Survey>>(extract.keptSurveys())) {
        if (kept.criteria == criteria)
            return std::move(kept);
    }
    throw fileError(
        extract.facts().title, 0,
        Tr::tr("this bundle holds the events and the results of the archive, and not its other "
               "readings. Open the archive itself to change the band, the standard or the periods."));
}

Trace traceOfRows(const Timeline& timeline, IndexRange rows)
{
    constexpr std::size_t mostAtOnce = 65'536;
    const std::size_t rowsEach = rows.size() <= mostAtOnce ? 1 : 4 * (rows.size() / mostAtOnce) + 4;
    Outline outline;
    for (std::size_t first = rows.first; first < rows.last; first += mostAtOnce) {
        const Readings readings = timeline.read({first, std::min(rows.last, first + mostAtOnce)});
        outline.add(readings, readings.gaps(), rowsEach);
    }
    return {std::move(outline.timesS), std::move(outline.frequencyHz)};
}

} // namespace

void transfer(Serial& io, Survey& survey)
{
    io(survey.criteria, survey.whole, survey.periods, survey.days, survey.hours, survey.events,
       survey.marginalExcursions, survey.gaps, survey.gapCount, survey.glitchCount, survey.firstGlitchS,
       survey.frozenS, survey.firstFrozenS, survey.outlineS, survey.outlineHz, survey.rowsInOutline);
    Serial::require(
        survey.outlineS.size() == survey.outlineHz.size() && !survey.days.empty() &&
        std::ranges::is_sorted(survey.outlineS) && std::ranges::is_sorted(survey.days, {}, &Day::number) &&
        std::ranges::all_of(survey.outlineS, [](double timeS) { return std::abs(timeS) < longestTimeS; }));
}

Survey takeSurvey(const Timeline& timeline, const Criteria& criteria, Job& job)
{
    if (timeline.isExtract())
        return keptSurvey(timeline, criteria);
    const std::vector<IndexRange> all = timeline.pieces();
    Surveyor surveyor(timeline, criteria);
    std::vector<Piece> pieces(pipelineSlots(job));
    std::size_t taken = 0;
    const auto take = [&](std::size_t slot) {
        job.checkpoint();
        job.setProgress(0.9 + 0.1 * static_cast<double>(taken) / static_cast<double>(all.size()));
        if (taken == all.size())
            return false;
        pieces[slot].rows = all[taken++];
        return true;
    };
    runPipeline(job, pieces.size(),
                {.take = take,
                 .work = [&](std::size_t slot) { surveyor.work(pieces[slot]); },
                 .join = [&](std::size_t slot) { surveyor.join(pieces[slot]); }});
    return surveyor.finish(job);
}

Trace traceOf(const Timeline& timeline, TimeSpan span)
{
    return traceOfRows(timeline, timeline.within(span));
}

Envelope zoomableLine(const std::shared_ptr<const Timeline>& timeline, const Survey& survey)
{
    const Trace outline(survey.outlineS, survey.outlineHz);
    if (survey.rowsInOutline == 1)
        return outline;
    const auto detail = [timeline, outline](TimeSpan span) -> std::optional<Trace> {
        // The outline serves while it has a point for each pixel, and reading more than this would stall a
        // drag.
        constexpr std::size_t enoughPoints = 1500;
        constexpr std::size_t mostRows = 2'000'000;
        if (outline.within(span).size() > enoughPoints)
            return std::nullopt;
        try {
            const IndexRange rows = timeline->within(span);
            if (rows.size() > mostRows)
                return std::nullopt;
            const Trace found = traceOfRows(*timeline, {rows.first - std::min<std::size_t>(rows.first, 1),
                                                        std::min(timeline->size(), rows.last + 1)});
            const bool isLacking =
                timeline->isExtract() && (rows.size() == 0 || !found.gaps(span).empty() ||
                                          found.span().fromS > span.fromS || found.span().toS < span.toS);
            return isLacking ? std::nullopt : std::optional(found);
        } catch (const InputError&) {
            // A figure cannot report a failure. The next run of the study will.
            return std::nullopt;
        }
    };
    return {outline, detail};
}

} // namespace fcas::timeline
