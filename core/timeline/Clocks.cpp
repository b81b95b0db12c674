#include "core/timeline/Clocks.h"

#include "core/base/Tr.h"
#include "core/io/series/Spacing.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace fcas::timeline {
namespace {

constexpr qint64 hourUs = 3'600'000'000;

void shiftBy(qint64 byUs, Segment& segment)
{
    segment.shiftUs += byUs;
    segment.firstUs += byUs;
    segment.lastUs += byUs;
}

std::optional<int> dayInName(const QString& name)
{
    static const QRegularExpression date(R"((?<!\d)((?:19|20)\d\d)([-_]?)(\d\d)\2(\d\d)(?!\d))");
    const QRegularExpressionMatch match = date.match(name.section('/', -1));
    return dayNumber(match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt());
}

/// For each file, what dates the times of day that it holds.
std::vector<qint64> dateByNames(std::vector<FileCopy>& files, Facts& facts)
{
    std::vector<qint64> shiftsUs(files.size());
    for (std::size_t index = 0; index < files.size(); ++index) {
        FileCopy& file = files[index];
        const std::optional<int> day = dayInName(file.name);
        if (!file.failure && file.clock.kind == Clock::Kind::TimeOfDay && day) {
            file.clock.kind = Clock::Kind::Local;
            shiftsUs[index] = 24 * hourUs * *day;
        }
    }
    if (std::ranges::any_of(shiftsUs, std::identity()))
        facts.warnings.push_back({Tr::tr("Files that give only the time of day were dated by their names.")});
    return shiftsUs;
}

bool knowsZone(const Clock& clock)
{
    return clock.kind == Clock::Kind::Universal || clock.zoneOffsetS;
}

int writtenOffsetS(const Clock& clock)
{
    return clock.kind == Clock::Kind::Universal ? clock.writtenOffsetS.value_or(0)
                                                : clock.zoneOffsetS.value_or(0);
}

/// That of the first file, unless others have dates where it has none, or it has a zone and they do not.
Clock commonClock(std::vector<FileCopy>& files, Facts& facts)
{
    const auto isRead = [](const FileCopy& file) { return !file.failure; };
    const bool areDated =
        std::ranges::any_of(files, [&](const FileCopy& file) { return isRead(file) && file.clock.hasDate(); });
    std::optional<Clock> zoned;
    std::optional<Clock> unzoned;
    for (FileCopy& file : files) {
        if (isRead(file) && areDated && !file.clock.hasDate())
            file.failure = fileError(file.name, 0,
                                     Tr::tr("it has no dates, so it cannot be placed among the other files."))
                               .message();
        std::optional<Clock>& first = knowsZone(file.clock) ? zoned : unzoned;
        if (isRead(file) && !first)
            first = file.clock;
    }
    if (zoned && unzoned)
        facts.doubts.push_back(
            {Tr::tr("Some files state their time zone and others do not. All times were taken "
                    "as they are written.")});
    return unzoned.value_or(zoned.value_or(Clock()));
}

/// What puts a file's times on the common clock.
qint64 zoneShiftUs(const Clock& own, const Clock& common)
{
    const int toWrittenS = own.kind == Clock::Kind::Universal ? writtenOffsetS(own) : 0;
    if (!knowsZone(common))
        return toMicroseconds(toWrittenS);
    const int fromUniversalS = common.kind == Clock::Kind::Universal ? 0 : writtenOffsetS(common);
    return toMicroseconds(toWrittenS - writtenOffsetS(own) + fromUniversalS);
}

/// The reading of the wall clock at which it jumps, if it does so between the two.
std::optional<qint64> changeBetween(const Segment& before, const Segment& after)
{
    const auto seconds = [](qint64 timeUs) { return static_cast<double>(timeUs) / microseconds; };
    const double stepS = seconds(std::max(before.chunk.stepUs, after.chunk.stepUs));
    if (!series::isClockChange({seconds(before.lastUs), seconds(after.firstUs)}, stepS))
        return std::nullopt;
    return (before.lastUs + hourUs - 1) / hourUs * hourUs;
}

/// Takes the jumps of daylight saving out of segments that are in the order in which they were written. Gives
/// each by its place on the even clock.
std::map<qint64, qint64> takeOutJumps(std::vector<Segment>& segments)
{
    std::map<qint64, qint64> jumpsUs;
    // The hour before a clock is put back is written twice.
    std::vector<bool> isRepeat(segments.size());
    for (std::size_t index = 1; index < segments.size(); ++index) {
        const Segment& before = segments[index - 1];
        const bool goesBack = segments[index].firstUs <= before.lastUs;
        if (const std::optional<qint64> atUs =
                goesBack ? changeBetween(before, segments[index]) : std::nullopt) {
            jumpsUs[*atUs] = -hourUs;
            isRepeat[index] = true;
        } else {
            isRepeat[index] =
                isRepeat[index - 1] && !goesBack && segments[index].firstUs / hourUs == before.firstUs / hourUs;
        }
    }
    std::vector<const Segment*> inOrder;
    inOrder.reserve(segments.size());
    for (const Segment& segment : segments)
        inOrder.push_back(&segment);
    std::ranges::sort(inOrder, {}, &Segment::firstUs);
    for (const Segment* latest = inOrder.front(); const Segment* next : inOrder) {
        if (const std::optional<qint64> atUs =
                next->firstUs > latest->lastUs ? changeBetween(*latest, *next) : std::nullopt)
            jumpsUs[*atUs] = hourUs;
        latest = next->lastUs > latest->lastUs ? next : latest;
    }

    for (std::size_t index = 0; index < segments.size(); ++index) {
        const qint64 reachedUs = segments[index].firstUs + (isRepeat[index] ? hourUs : 0);
        for (const auto& [atUs, byUs] : jumpsUs)
            shiftBy(atUs <= reachedUs ? -byUs : 0, segments[index]);
    }
    std::map<qint64, qint64> placed;
    for (qint64 aheadUs = 0; const auto& [atUs, byUs] : jumpsUs)
        placed[atUs - std::exchange(aheadUs, aheadUs + byUs)] = byUs;
    return placed;
}

} // namespace

std::vector<Segment> placeOnOneClock(std::vector<FileCopy>& files, Facts& facts)
{
    const std::vector<qint64> datingUs = dateByNames(files, facts);
    facts.clock = commonClock(files, facts);
    std::vector<Segment> segments;
    for (std::size_t index = 0; index < files.size(); ++index) {
        const FileCopy& file = files[index];
        for (const Chunk& chunk : file.failure ? std::span<const Chunk>() : std::span(file.chunks))
            shiftBy(datingUs[index] + zoneShiftUs(file.clock, facts.clock),
                    segments.emplace_back(
                        Segment{file.store, chunk, {0, chunk.rows}, 0, chunk.firstUs, chunk.lastUs, index}));
    }
    if (segments.empty())
        return {};
    const bool isWallClock = facts.clock.kind == Clock::Kind::Local && !knowsZone(facts.clock);
    const std::map<qint64, qint64> jumpsUs = isWallClock ? takeOutJumps(segments) : std::map<qint64, qint64>();

    std::ranges::stable_sort(segments, {}, &Segment::firstUs);
    const qint64 originUs = segments.front().firstUs;
    for (Segment& segment : segments)
        shiftBy(-originUs, segment);
    facts.clock.startS = static_cast<double>(originUs) / microseconds;
    for (const auto& [atUs, byUs] : jumpsUs)
        facts.jumps.push_back(
            {static_cast<double>(atUs - originUs) / microseconds, static_cast<double>(byUs) / microseconds});
    return segments;
}

} // namespace fcas::timeline
