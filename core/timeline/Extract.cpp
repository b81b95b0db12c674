#include "core/timeline/Extract.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/timeline/Packing.h"

namespace fcas::timeline {
namespace {

constexpr QByteArrayView extractMark = "FCAS Workbench events 1\n";

/// Each part is compressed by itself.
struct Contents {
    Facts facts;
    QByteArray surveys = {};
    std::vector<QByteArray> stretches = {};

    friend void transfer(Serial& io, Contents& contents)
    {
        io(contents.facts, contents.surveys, contents.stretches);
    }
};

/// In order, with those that overlap joined.
std::vector<IndexRange> rowsAroundEvents(const Timeline& timeline, const std::vector<Survey>& surveys)
{
    std::vector<IndexRange> all;
    for (const Survey& survey : surveys) {
        for (const MeasuredEvent& event : survey.events)
            all.push_back(timeline.within(event.surroundings));
    }
    std::ranges::sort(all, {}, &IndexRange::first);
    std::vector<IndexRange> joined;
    for (const IndexRange rows : all) {
        if (joined.empty() || rows.first > joined.back().last)
            joined.push_back(rows);
        joined.back().last = std::max(joined.back().last, rows.last);
    }
    return joined;
}

std::vector<Segment> segmentsOf(const std::vector<QByteArray>& stretches, const Job& job)
{
    StoreWriter writer;
    std::vector<Segment> segments;
    std::size_t rowCount = 0;
    for (const QByteArray& packed : stretches) {
        job.checkpoint();
        const auto rows = fromBytes<PackedRows>(inflated(packed));
        rowCount += rows.timesUs.size();
        Serial::require(!rows.timesUs.empty() && rowCount <= limits::readingsSent &&
                        (segments.empty() || rows.timesUs.front() > segments.back().lastUs));
        for (const Chunk& chunk : writer.add(rows.timesUs, rows.frequencyHz, rows.powerMw))
            segments.push_back({{}, chunk, {0, chunk.rows}, 0, chunk.firstUs, chunk.lastUs});
    }
    const StorePtr store = writer.finish();
    for (Segment& segment : segments)
        segment.store = store;
    return segments;
}

} // namespace

bool isExtractPath(const QString& path)
{
    return path.endsWith(extractSuffix);
}

QByteArray writeExtract(const Timeline& timeline, const std::vector<Survey>& surveys, const Job& job)
{
    constexpr std::size_t mostAtOnce = 100'000;
    Contents contents{timeline.facts(), deflated(toBytes(surveys))};
    std::size_t rowCount = 0;
    for (const IndexRange rows : rowsAroundEvents(timeline, surveys)) {
        if ((rowCount += rows.size()) > limits::readingsSent)
            throw fileError(timeline.facts().title, 0,
                            Tr::tr("its events hold more than the %1 readings that a bundle can take. Choose a "
                                   "wider band or a shorter period.")
                                .arg(format::count(limits::readingsSent)));
        for (std::size_t first = rows.first; first < rows.last; first += mostAtOnce) {
            job.checkpoint();
            const Readings readings =
                timeline.read({first, std::min(rows.last, first + mostAtOnce)}, Signals::FrequencyAndPower);
            contents.stretches.push_back(deflated(toBytes(PackedRows{rowsOf(readings)})));
        }
    }
    // The bundle does not give away the sender's folders.
    for (Message& failure : contents.facts.failures) {
        const QString folder = failure.file.left(failure.file.lastIndexOf('/') + 1);
        failure = {folder.isEmpty() ? failure.text : failure.text.remove(folder), failure.settingKey};
    }
    return extractMark.toByteArray() + toBytes(std::move(contents));
}

std::shared_ptr<const Timeline> readExtract(const QString& path, const Job& job)
{
    const std::unique_ptr<QFile> file = openFile(path);
    try {
        Serial::require(file->size() <= limits::unpackedInMemoryBytes &&
                        file->read(extractMark.size()) == extractMark);
        const auto contents = fromBytes<Contents>(file->readAll());
        const QByteArray surveys = inflated(contents.surveys);
        Serial::require(!fromBytes<std::vector<Survey>>(surveys).empty());
        return std::make_shared<const Timeline>(contents.facts, segmentsOf(contents.stretches, job), surveys);
    } catch (const Damaged&) {
        throw fileError(
            path, 0,
            Tr::tr("these events of an archive are damaged, or were saved by a newer FCAS Workbench."));
    }
}

} // namespace fcas::timeline
