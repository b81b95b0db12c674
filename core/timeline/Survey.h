#pragma once

#include "core/signal/Envelope.h"
#include "core/timeline/Measuring.h"
#include "core/timeline/Tally.h"

/// One pass over a whole timeline, which keeps its statistics, its events and an outline for drawing.
namespace fcas::timeline {

struct Day {
    /// Since 1970 or, if the files have no dates, since the first reading.
    int number = 0;
    Tally tally = {};
};

struct Survey {
    Criteria criteria;
    Tally whole = {};
    /// Before and after the split. Without one, the first is the whole.
    std::array<Tally, 2> periods = {};
    /// Those that have readings, in order.
    std::vector<Day> days = {};
    std::array<Tally, 24> hours = {};

    std::vector<MeasuredEvent> events = {};
    qint64 marginalExcursions = 0;
    /// The longest thousand, in order of time.
    std::vector<TimeSpan> gaps = {};
    qint64 gapCount = 0;
    qint64 glitchCount = 0;
    double firstGlitchS = missing;
    /// The time within runs of at least a quarter of an hour in which the reading never changes.
    double frozenS = 0;
    double firstFrozenS = missing;

    /// Every reading or, if there are too many, the lowest and the highest of each run of `rowsInOutline`.
    std::vector<double> outlineS = {};
    std::vector<double> outlineHz = {};
    quint64 rowsInOutline = 1;
};
void transfer(Serial& io, Survey& survey);

/// Throws an InputError if there are too many excursions, or if an extract was not made with these criteria.
Survey takeSurvey(const Timeline& timeline, const Criteria& criteria, Job& job);

/// The readings of a span as a line, which breaks at each gap.
Trace traceOf(const Timeline& timeline, TimeSpan span);

/// Its outline, which gives way to the readings themselves as the view narrows.
Envelope zoomableLine(const std::shared_ptr<const Timeline>& timeline, const Survey& survey);

} // namespace fcas::timeline
