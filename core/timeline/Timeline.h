#pragma once

#include "core/base/Error.h"
#include "core/io/Clock.h"
#include "core/signal/Events.h"
#include "core/timeline/Store.h"

/// An archive of frequency as one run of readings. Only an index is held in memory.
namespace fcas::timeline {

/// Rows of one chunk that no other file has a better claim to.
struct Segment {
    StorePtr store;
    Chunk chunk;
    IndexRange rows;
    /// Added to the chunk's times, this puts them on the timeline. These two have had it added.
    qint64 shiftUs = 0;
    qint64 firstUs = 0;
    qint64 lastUs = 0;
    /// Its place among the files.
    std::size_t file = 0;
};

struct FileSummary {
    QString name;
    TimeSpan span = {};
    qint64 rows = 0;
    double stepS = 0;
};

/// How much of the time was sampled at one step.
struct Rate {
    double stepS = 0;
    double durationS = 0;
};

/// Time that more than one file has readings for.
struct Overlap {
    TimeSpan span;
    /// The file whose readings were left out there.
    QString file;
    bool disagrees = false;
};

/// What was learnt in joining the files.
struct Facts {
    QString title;
    bool synthetic = false;
    /// At the first reading. Times run on evenly from there, whatever the wall clock does.
    Clock clock = {};
    std::vector<ClockJump> jumps = {};
    /// With the width that the import settings give.
    Band band = {};
    double durationS = 0;
    /// A longer step is always a gap, and one up to the second length never is.
    double longestStepS = 0;
    double allowedStepS = 0;
    bool hasPower = false;
    /// Set if the files have other columns that could be frequency.
    QString column = {};
    std::vector<FileSummary> files = {};
    /// The commonest first.
    std::vector<Rate> rates = {};
    std::vector<Overlap> overlaps = {};
    std::vector<Message> failures = {};
    std::vector<Message> warnings = {};
    /// Those that could make a verdict wrong.
    std::vector<Message> doubts = {};

    Clock clockAt(double timeS) const { return fcas::clockAt(timeS, clock, jumps); }
    /// Seconds since 1970 on the clock that the files were written by, or since the start if they have none.
    double wallS(double timeS) const;
    /// The reverse. In an hour that the clock repeats, it gives the first.
    double timeAtWall(double wallS) const;
    /// As a reader wants it: with its date, if there is one.
    QString timeText(double timeS) const;
};
void transfer(Serial& io, Facts& facts);

/// Part of a timeline, with its glitches mended. Its trace reaches a few rows beyond those that were asked for.
struct Readings {
    Trace frequencyHz;
    IndexRange own;
    /// For each row of the trace, the time that it stands for: until the next, or none before a gap.
    std::vector<double> heldS;
    /// Only if it was asked for.
    std::vector<double> powerMw = {};
    std::vector<double> glitchesS = {};

    std::span<const double> ownTimesS() const { return frequencyHz.timesS().subspan(own.first, own.size()); }
    std::span<const double> ownHz() const { return frequencyHz.values().subspan(own.first, own.size()); }
    /// Those that begin at its own rows.
    std::vector<TimeSpan> gaps() const;
};

enum class Signals { Frequency, FrequencyAndPower };

/// It is immutable, and any number of threads may read it. Times count in seconds from its first reading.
class Timeline {
public:
    /// The segments are in order, and do not overlap. `surveys` is for an extract.
    Timeline(Facts facts, std::vector<Segment> segments, QByteArray surveys = {});

    const Facts& facts() const { return m_facts; }
    std::size_t size() const { return m_firstRows.back(); }
    /// An extract holds only the readings around events, and has these in place of the rest.
    const QByteArray& keptSurveys() const { return m_surveys; }
    bool isExtract() const { return !m_surveys.isEmpty(); }

    // These throw an InputError if a store is damaged.
    /// The rows within a span, ends included.
    IndexRange within(TimeSpan span) const;
    Readings read(IndexRange rows, Signals wanted = Signals::Frequency) const;

    /// All the rows, in pieces that are each quick to read.
    std::vector<IndexRange> pieces() const;

private:
    std::size_t firstRowFrom(qint64 timeUs) const;

    Facts m_facts;
    std::vector<Segment> m_segments;
    /// Of each segment, and then the number of all rows.
    std::vector<std::size_t> m_firstRows;
    QByteArray m_surveys;
};

} // namespace fcas::timeline
