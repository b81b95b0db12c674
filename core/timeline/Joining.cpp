#include "core/timeline/Joining.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/timeline/Clocks.h"
#include "core/timeline/Overlaps.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace fcas::timeline {
namespace {

double inSeconds(qint64 timeUs)
{
    return static_cast<double>(timeUs) / microseconds;
}

/// That of most files. The others are of another grid, and fail.
double commonNominalHz(std::vector<FileCopy>& files)
{
    std::map<double, int> counts;
    for (const FileCopy& file : files)
        counts[file.nominalHz] += file.failure ? 0 : 1;
    const double commonHz = std::ranges::max_element(counts, {}, &std::pair<const double, int>::second)->first;
    for (FileCopy& file : files) {
        if (!file.failure && file.nominalHz != commonHz)
            file.failure = fileError(file.name, 0,
                                     Tr::tr("it is from a grid of %1, and the other files are from one of %2.")
                                         .arg(format::hertz(file.nominalHz), format::hertz(commonHz)))
                               .message();
    }
    return commonHz;
}

/// Hundreds of files may share a fault, which is then told once, as the first has it.
void gatherWarnings(const std::vector<FileCopy>& files, Facts& facts)
{
    static const QRegularExpression particulars(R"(\d.*)");
    QHash<QString, std::size_t> places;
    std::vector<std::pair<Message, qint64>> kinds;
    for (const FileCopy& file : files) {
        for (const Message& warning : file.failure ? std::span<const Message>() : std::span(file.warnings)) {
            const QString kind = QString(warning.text).remove(particulars).section(": ", 0, 0);
            if (!places.contains(kind)) {
                places[kind] = kinds.size();
                kinds.emplace_back(warning.saying(Tr::tr("%1: %2").arg(file.name, warning.text)), 0);
            }
            ++kinds[places[kind]].second;
        }
    }
    for (const auto& [warning, count] : kinds)
        facts.warnings.push_back(
            count == 1 ? warning
                       : warning.saying(warning.text + ' ' +
                                        Tr::tr("Files with this problem: %1.").arg(format::count(count))));
}

void describeFiles(const std::vector<FileCopy>& files, std::span<const Segment> segments, Facts& facts)
{
    std::map<std::size_t, FileSummary> summaries;
    std::map<std::size_t, quint32> longestChunks;
    for (const Segment& segment : segments) {
        FileSummary& file =
            summaries
                .try_emplace(segment.file, FileSummary{files[segment.file].name, {inSeconds(segment.firstUs)}})
                .first->second;
        file.span.toS = std::max(file.span.toS, inSeconds(segment.lastUs));
        file.rows += segment.chunk.rows;
        if (quint32& longest = longestChunks[segment.file]; segment.chunk.rows > longest) {
            longest = segment.chunk.rows;
            file.stepS = inSeconds(segment.chunk.stepUs);
        }
        facts.hasPower |= segment.chunk.hasPower;
    }
    QStringList columns;
    for (const auto& [index, summary] : summaries) {
        facts.files.push_back(summary);
        facts.synthetic |= files[index].synthetic;
        if (files[index].hasRivalColumn && !columns.contains(files[index].column))
            columns << files[index].column;
    }
    std::ranges::stable_sort(facts.files, {}, [](const FileSummary& file) { return file.span.fromS; });
    facts.column = format::list(columns);
    if (columns.size() > 1)
        facts.doubts.push_back(
            {Tr::tr("The files have several columns of frequency, and different ones were read: %1.")
                 .arg(facts.column),
             "frequency"});
    if (std::ranges::any_of(
            files, [](const FileCopy& file) { return !file.failure && file.clock.isDayFirstAssumed; }) &&
        std::ranges::all_of(files,
                            [](const FileCopy& file) { return file.failure || file.clock.isDayFirstAssumed; }))
        facts.doubts.push_back(
            {Tr::tr("The dates could have the day first or the month first, and were read with "
                    "the day first."),
             "date-order"});
}

std::vector<Rate> ratesOf(std::span<const Segment> segments)
{
    constexpr double jitter = 0.1;
    std::vector<Rate> rates;
    for (const Segment& segment : segments) {
        const double stepS = inSeconds(segment.chunk.stepUs);
        // The step of two or three stray rows is no rate.
        if (segment.chunk.rows < 4 && segments.size() > 1)
            continue;
        auto rate = std::ranges::find_if(
            rates, [&](const Rate& each) { return std::abs(stepS - each.stepS) <= jitter * stepS; });
        if (rate == rates.end())
            rate = rates.insert(rate, {stepS});
        rate->durationS += stepS * static_cast<double>(segment.rows.size());
    }
    std::ranges::stable_sort(rates, std::greater(), &Rate::durationS);
    return rates;
}

/// Two meters on one grid agree to a few millihertz, and two different days do not.
bool disagrees(const Segment& leftOut, const Timeline& timeline)
{
    constexpr std::size_t mostCompared = 600;
    constexpr double toleranceHz = 0.01;
    const IndexRange rows{leftOut.rows.first, std::min(leftOut.rows.last, leftOut.rows.first + mostCompared)};
    const std::vector<qint64> timesUs = leftOut.store->timesUs(leftOut.chunk, rows);
    std::vector<double> frequencyHz;
    leftOut.store->addFrequency(leftOut.chunk, rows, frequencyHz);
    const Trace kept =
        timeline
            .read(timeline.within({inSeconds(leftOut.firstUs), inSeconds(timesUs.back() + leftOut.shiftUs)}))
            .frequencyHz;
    std::size_t differing = 0;
    for (std::size_t row = 0; row < timesUs.size(); ++row)
        differing +=
            std::abs(kept.at(inSeconds(timesUs[row] + leftOut.shiftUs)) - frequencyHz[row]) > toleranceHz ? 1
                                                                                                          : 0;
    return 4 * differing > timesUs.size();
}

std::vector<Overlap> overlapsOf(std::span<const Segment> leftOut, const std::vector<FileCopy>& files,
                                const Timeline& timeline, const Job& job)
{
    std::vector<Overlap> overlaps;
    const Segment* last = nullptr;
    for (const Segment& segment : leftOut) {
        job.checkpoint();
        if (last == nullptr || last->file != segment.file ||
            segment.firstUs - last->lastUs > 2 * segment.chunk.stepUs)
            overlaps.push_back({{inSeconds(segment.firstUs)}, files[segment.file].name});
        Overlap& overlap = overlaps.back();
        overlap.span.toS = inSeconds(segment.lastUs + segment.chunk.stepUs);
        overlap.disagrees = overlap.disagrees || disagrees(segment, timeline);
        last = &segment;
    }
    std::ranges::stable_sort(overlaps, {}, [](const Overlap& each) { return each.span.fromS; });
    return overlaps;
}

void requireOneTimeline(const Facts& facts)
{
    constexpr double dayS = 86'400;
    if (facts.durationS > limits::archiveDays * dayS)
        throw fileError(
            facts.files.back().name, 0,
            Tr::tr("its times lie more than a century after those of %1.").arg(facts.files.front().name));
    const auto clash = std::ranges::find(facts.overlaps, true, &Overlap::disagrees);
    if (!facts.clock.hasDate() && clash != facts.overlaps.end())
        throw fileError(clash->file, 0,
                        Tr::tr("the files have no dates, and this one has other readings for the same times as "
                               "another, so they cannot be joined. Open them one at a time."));
}

} // namespace

std::shared_ptr<const Timeline> join(std::vector<FileCopy> files, const QString& title,
                                     const ImportOptions& options, const Job& job)
{
    Facts facts{title};
    facts.band = {commonNominalHz(files), options.bandHz, options.grazeHz};
    const std::vector<Segment> placed = placeOnOneClock(files, facts);
    for (const FileCopy& file : files) {
        if (file.failure)
            facts.failures.push_back(*file.failure);
    }
    if (placed.empty())
        throw InputError(facts.failures.front());
    describeFiles(files, placed, facts);
    gatherWarnings(files, facts);

    const Untangled untangled = untangle(placed, job);
    facts.durationS = inSeconds(untangled.kept.back().lastUs);
    facts.rates = ratesOf(untangled.kept);
    if (facts.rates.empty() || facts.durationS <= 0)
        throw fileError(facts.files.front().name, 0,
                        Tr::tr("there are too few rows to show the time between them."));
    facts.allowedStepS = options.longestStepS ? *options.longestStepS + timeToleranceS : 0;
    constexpr double minuteS = 60;
    facts.longestStepS = std::max(minuteS, 2 * std::ranges::max(facts.rates, {}, &Rate::stepS).stepS);
    facts.overlaps = overlapsOf(untangled.leftOut, files, Timeline(facts, untangled.kept), job);
    requireOneTimeline(facts);
    return std::make_shared<const Timeline>(facts, untangled.kept);
}

} // namespace fcas::timeline
