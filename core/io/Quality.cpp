#include "core/io/Quality.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Extremes.h"
#include "core/signal/Glitches.h"

#include <bit>
#include <cmath>

namespace fcas {
namespace {

/// Calls `visit` with each run of consecutive samples that `belong` together.
template <class Belong, class Visit>
void forEachRun(std::span<const double> values, const Belong& belong, const Visit& visit)
{
    for (std::size_t first = 0; first < values.size();) {
        std::size_t last = first + 1;
        while (last < values.size() && belong(values[first], values[last]))
            ++last;
        visit(IndexRange{first, last});
        first = last;
    }
}

void note(Recording& recording, const Signal& signal, FlawKind kind, IndexRange run, const QString& detail)
{
    const auto times = signal.trace.timesS();
    // A derived signal has instants of its own.
    const std::size_t row = recording.channels.front().trace.around({times[run.first], times[run.first]}).first;
    const bool isOwnColumn = times.data() == recording.channels.front().trace.timesS().data();
    recording.flaws.add(
        kind, {recording.lines[isOwnColumn ? run.first : row], TimeSpan{times[run.first], times[run.last - 1]}},
        signal.channelName, detail, static_cast<qint64>(run.size()));
}

/// A run of equal readings covers a whole stretch of half its length, wherever it starts.
bool mayHaveRunOf(std::size_t length, std::span<const double> values)
{
    const std::size_t half = length / 2;
    for (; values.size() >= half; values = values.subspan(half)) {
        if (std::ranges::adjacent_find(values.first(half), std::not_equal_to()) == values.first(half).end())
            return true;
    }
    return false;
}

/// A measured frequency wanders. A test signal holds still on purpose, and is left alone.
void findStuckReadings(Recording& recording, const Signal& signal)
{
    const auto values = signal.trace.values();
    std::size_t runs = 0;
    std::size_t turns = 0;
    double lastMove = 0;
    std::vector<IndexRange> longRuns;
    const double stepS =
        recording.stepS * static_cast<double>(recording.rows) / static_cast<double>(values.size());
    const auto shortestStuck = static_cast<std::size_t>(std::clamp(10 / stepS, 30.0, 1e9));
    if (!mayHaveRunOf(shortestStuck, values))
        return;
    forEachRun(values, std::equal_to(), [&](IndexRange run) {
        const double move = run.first > 0 ? values[run.first] - values[run.first - 1] : 0;
        turns += move * lastMove < 0 ? 1 : 0;
        lastMove = move;
        ++runs;
        if (run.size() >= shortestStuck)
            longRuns.push_back(run);
    });
    const bool wanders = turns >= 10 && 20 * turns >= runs;
    for (const IndexRange run : longRuns) {
        // A meter of coarse resolution repeats itself all the time, so the run must be unusual too.
        if (wanders && run.size() * runs > 20 * values.size())
            note(recording, signal, FlawKind::Stuck, run,
                 Tr::tr("it stays at %1").arg(format::hertz(values[run.first])));
    }
}

/// No grid runs 15% off nominal; a meter says so when its bus is dead or its link has dropped.
void removeImpossibleReadings(Recording& recording, Signal& signal)
{
    const double nominalHz = recording.band.nominalHz;
    const auto isImpossible = [&](double hz) { return std::abs(hz - nominalHz) > 0.15 * nominalHz; };
    const auto values = signal.trace.values();
    const Envelope::Extremes extremes = extremesOf(values);
    if (extremes.isEmpty() || (!isImpossible(extremes.least) && !isImpossible(extremes.most)))
        return;
    std::vector<double> cleaned(values.begin(), values.end());
    std::ranges::replace_if(cleaned, isImpossible, missing);
    forEachRun(
        values, [&](double first, double other) { return isImpossible(first) == isImpossible(other); },
        [&](IndexRange run) {
            if (isImpossible(values[run.first]))
                note(recording, signal, FlawKind::Impossible, run, format::hertz(values[run.first]));
        });
    signal.trace = signal.trace.withValues(std::move(cleaned));
}

/// Left as it is, one would start an event. Left out, it would be a gap that stops a study of the true event.
void replaceGlitches(Recording& recording, Signal& signal)
{
    const std::vector<Glitch> glitches = findGlitches(signal.trace, recording.band);
    if (glitches.empty())
        return;
    std::vector<double> cleaned(signal.trace.values().begin(), signal.trace.values().end());
    for (const Glitch& glitch : glitches) {
        note(recording, signal, FlawKind::Glitch, glitch.rows, format::hertz(cleaned[glitch.rows.first]));
        std::ranges::fill(std::span(cleaned).subspan(glitch.rows.first, glitch.rows.size()), glitch.likelyHz);
    }
    signal.trace = signal.trace.withValues(std::move(cleaned));
}

void placeFlawsInTime(Recording& recording)
{
    const std::vector<std::uint32_t>& lines = recording.lines;
    const auto times = recording.channels.front().trace.timesS();
    const bool isNewestFirst = lines.front() > lines.back();
    for (Flaw& flaw : recording.flaws.all()) {
        for (Flaw::Place& place : flaw.places) {
            if (place.span)
                continue;
            // Halving finds the right row unless rows were sorted, and then it finds one nearby.
            std::size_t row = 0;
            for (std::size_t reach = std::bit_floor(lines.size()); reach > 0; reach /= 2) {
                if (row + reach < lines.size() &&
                    (isNewestFirst ? lines[row + reach] >= place.line : lines[row + reach] <= place.line))
                    row += reach;
            }
            place.span = TimeSpan{times[row], times[row]};
        }
    }
}

} // namespace

void checkEachReading(Recording& recording)
{
    if (recording.frequencyHz) {
        findStuckReadings(recording, *recording.frequencyHz);
        removeImpossibleReadings(recording, *recording.frequencyHz);
    }
}

void checkQuality(Recording& recording)
{
    checkEachReading(recording);
    if (recording.frequencyHz)
        replaceGlitches(recording, *recording.frequencyHz);
    placeFlawsInTime(recording);
}

} // namespace fcas
