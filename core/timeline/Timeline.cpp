#include "core/timeline/Timeline.h"

#include "core/base/Format.h"
#include "core/signal/Extremes.h"
#include "core/signal/Glitches.h"
#include "core/timeline/Serial.h"

#include <cmath>

namespace fcas::timeline {

static void transfer(Serial& io, FileSummary& file)
{
    io(file.name, file.span, file.rows, file.stepS);
}

static void transfer(Serial& io, Rate& rate)
{
    io(rate.stepS, rate.durationS);
}

static void transfer(Serial& io, Overlap& overlap)
{
    io(overlap.span, overlap.file, overlap.disagrees);
}

namespace {

/// Whether a row is a glitch or precedes a gap depends on no rows further off than these.
constexpr std::size_t marginRows = 16;
/// As for a single recording: one missing reading doubles a step, and jitter stretches it by less than half.
constexpr double gapFactor = 1.6;

/// Of the steps between these times.
double medianStepS(std::span<const double> timesS)
{
    std::array<double, marginRows> stepsS{};
    const std::size_t count = std::max<std::size_t>(timesS.size(), 1) - 1;
    for (std::size_t index = 0; index < count; ++index)
        stepsS.at(index) = timesS[index + 1] - timesS[index];
    const std::span used = std::span(stepsS).first(count);
    std::ranges::sort(used);
    return stepsS.at(count / 2);
}

/// A step is judged against those on either side, so that a change of rate is not taken for a gap.
bool isGapAfter(std::size_t row, std::span<const double> timesS, const Facts& facts)
{
    constexpr std::size_t neighbours = 8;
    const double stepS = timesS[row + 1] - timesS[row];
    if (stepS <= facts.allowedStepS)
        return false;
    const std::span before = timesS.first(row + 1).last(std::min(row, neighbours) + 1);
    const std::span after = timesS.subspan(row + 1, std::min(timesS.size() - row - 1, neighbours + 1));
    const double usualS = std::max(medianStepS(before), medianStepS(after));
    return stepS > facts.longestStepS || (usualS > 0 && stepS > gapFactor * usualS);
}

std::vector<double> heldTimesS(std::span<const double> timesS, std::span<const double> frequencyHz,
                               const Facts& facts)
{
    std::vector<double> heldS(timesS.size());
    for (std::size_t row = 1; row < timesS.size(); ++row)
        heldS[row - 1] = timesS[row] - timesS[row - 1];
    const Envelope::Extremes stepsS = extremeSteps(timesS);
    if (stepsS.most > gapFactor * stepsS.least || stepsS.most > facts.longestStepS) {
        for (std::size_t row = 0; row + 1 < timesS.size(); ++row) {
            const bool isLikeLast = row > 0 && heldS[row] <= gapFactor * heldS[row - 1];
            if (!isLikeLast && isGapAfter(row, timesS, facts))
                heldS[row] = 0;
        }
    }
    for (std::size_t row = 0; row < timesS.size(); ++row)
        heldS[row] = std::isnan(frequencyHz[row]) ? 0 : heldS[row];
    return heldS;
}

void mendGlitches(Readings& readings, Band band)
{
    const std::vector<Glitch> glitches = findGlitches(readings.frequencyHz, band);
    if (glitches.empty())
        return;
    std::vector mended(readings.frequencyHz.values().begin(), readings.frequencyHz.values().end());
    for (const Glitch& glitch : glitches) {
        std::ranges::fill(std::span(mended).subspan(glitch.rows.first, glitch.rows.size()), glitch.likelyHz);
        if (glitch.rows.first >= readings.own.first && glitch.rows.first < readings.own.last)
            readings.glitchesS.push_back(readings.frequencyHz.timesS()[glitch.rows.first]);
    }
    readings.frequencyHz = readings.frequencyHz.withValues(std::move(mended));
}

double wallAtZeroS(const Clock& clock)
{
    return clock.kind == Clock::Kind::Elapsed
               ? 0
               : clock.startS + (clock.kind == Clock::Kind::Universal ? clock.writtenOffsetS.value_or(0) : 0);
}

} // namespace

double Facts::wallS(double timeS) const
{
    return wallAtZeroS(clockAt(timeS)) + timeS;
}

double Facts::timeAtWall(double wallS) const
{
    double timeS = wallS - wallAtZeroS(clock);
    for (const ClockJump& jump : jumps)
        timeS = timeS >= jump.atS ? std::max(jump.atS, timeS - jump.byS) : timeS;
    return timeS;
}

QString Facts::timeText(double timeS) const
{
    constexpr double dayS = 86'400;
    return clockAt(timeS).instantText(timeS, clock.hasDate() ? dayS : durationS);
}

void transfer(Serial& io, Facts& facts)
{
    io(facts.title, facts.synthetic, facts.clock, facts.jumps, facts.band.nominalHz, facts.band.halfWidthHz,
       facts.band.grazeHz, facts.durationS, facts.longestStepS, facts.allowedStepS, facts.hasPower,
       facts.column, facts.files, facts.rates, facts.overlaps, facts.failures, facts.warnings, facts.doubts);
    Serial::require(facts.durationS > 0 && facts.durationS < longestTimeS && !facts.rates.empty());
}

std::vector<TimeSpan> Readings::gaps() const
{
    const std::span timesS = frequencyHz.timesS();
    std::vector<TimeSpan> found;
    for (std::size_t row = own.first; row < std::min(own.last, timesS.size() - 1); ++row) {
        if (heldS[row] > 0) [[likely]]
            continue;
        if (found.empty() || found.back().toS != timesS[row])
            found.push_back({timesS[row]});
        found.back().toS = timesS[row + 1];
    }
    return found;
}

Timeline::Timeline(Facts facts, std::vector<Segment> segments, QByteArray surveys)
    : m_facts(std::move(facts)), m_segments(std::move(segments)), m_firstRows{0}, m_surveys(std::move(surveys))
{
    for (const Segment& segment : m_segments)
        m_firstRows.push_back(m_firstRows.back() + segment.rows.size());
}

std::size_t Timeline::firstRowFrom(qint64 timeUs) const
{
    const auto segment = std::ranges::lower_bound(m_segments, timeUs, {}, &Segment::lastUs);
    const std::size_t first = m_firstRows[static_cast<std::size_t>(segment - m_segments.begin())];
    if (segment == m_segments.end() || timeUs <= segment->firstUs)
        return first;
    if (const Chunk& chunk = segment->chunk; chunk.isEven)
        return first + static_cast<std::size_t>((timeUs - segment->firstUs + chunk.stepUs - 1) / chunk.stepUs);
    const std::vector<qint64> timesUs = segment->store->timesUs(segment->chunk, segment->rows);
    return first + static_cast<std::size_t>(std::ranges::lower_bound(timesUs, timeUs - segment->shiftUs) -
                                            timesUs.begin());
}

IndexRange Timeline::within(TimeSpan span) const
{
    const auto bounded = [](double timeS) {
        return toMicroseconds(std::fmin(std::fmax(timeS, -1), longestTimeS));
    };
    const std::size_t first = firstRowFrom(bounded(span.fromS));
    return {first, std::max(first, firstRowFrom(bounded(span.toS) + 1))};
}

Readings Timeline::read(IndexRange rows, Signals wanted) const
{
    const IndexRange wide{rows.first - std::min(rows.first, marginRows),
                          std::min(size(), rows.last + marginRows)};
    std::vector<double> timesS;
    std::vector<double> frequencyHz;
    std::vector<double> powerMw;
    timesS.reserve(wide.size());
    frequencyHz.reserve(wide.size());
    auto index =
        static_cast<std::size_t>(std::ranges::upper_bound(m_firstRows, wide.first) - m_firstRows.begin()) - 1;
    for (std::size_t row = wide.first; row < wide.last; row = m_firstRows[++index]) {
        const Segment& segment = m_segments[index];
        const std::size_t first = segment.rows.first + row - m_firstRows[index];
        const IndexRange taken{first, std::min(segment.rows.last, first + wide.last - row)};
        timesS.resize(timesS.size() + taken.size());
        std::ranges::transform(segment.store->timesUs(segment.chunk, taken),
                               std::span(timesS).last(taken.size()).begin(),
                               [shiftUs = segment.shiftUs](qint64 timeUs) {
                                   return static_cast<double>(timeUs + shiftUs) / microseconds;
                               });
        segment.store->addFrequency(segment.chunk, taken, frequencyHz);
        if (wanted == Signals::FrequencyAndPower)
            segment.store->addPower(segment.chunk, taken, powerMw);
    }
    std::vector<double> heldS = heldTimesS(timesS, frequencyHz, m_facts);
    Readings readings{Trace(std::move(timesS), std::move(frequencyHz)),
                      {rows.first - wide.first, rows.last - wide.first},
                      std::move(heldS),
                      std::move(powerMw)};
    mendGlitches(readings, m_facts.band);
    return readings;
}

std::vector<IndexRange> Timeline::pieces() const
{
    // Small enough to stay in a core's own cache. Whole segments are read, so that their checksums are checked.
    constexpr std::size_t leastRows = 12'000;
    std::vector<IndexRange> found;
    std::size_t first = 0;
    for (const std::size_t row : m_firstRows) {
        if (row - first >= leastRows || (row == size() && row > first))
            found.push_back({std::exchange(first, row), row});
    }
    return found;
}

} // namespace fcas::timeline
