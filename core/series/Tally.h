#pragma once

#include "core/study/Report.h"
#include "core/study/RunSummary.h"

namespace fcas::series {

/// One key figure in every run.
struct Track {
    /// As the first run that has it names it.
    KeyFigure figure;
    /// `missing` where a run has none.
    std::vector<double> values = {};
    std::vector<double> standardErrors = {};
    QStringList bases = {};
    /// The runs with the least and the greatest value, and the first with any.
    std::size_t least = 0;
    std::size_t most = 0;
    std::size_t first = 0;

    double spread() const { return values[most] - values[least]; }
    /// By more than rounding.
    bool differs(std::size_t one, std::size_t other) const;
    bool varies() const { return differs(least, most); }
    /// Whether Monte Carlo noise alone could part the two so far.
    bool isWithinNoise(std::size_t one, std::size_t other) const;
    /// Enough to show the spread, and none for counts.
    int decimals() const;
    QString text(std::size_t run) const { return figure.text(values[run], decimals()); }
    /// Empty if the runs took it on different things.
    std::optional<QString> sharedBasis() const;
    /// How bad a value is. If neither way is worse, how far it is from the median.
    std::vector<double> badness() const;
    std::size_t worst() const;
};

/// The key figures of some runs, which must outlive it.
struct Tally {
    std::span<const RunSummary> runs;
    /// Those that have a value in some run, with the one that leads first.
    std::vector<Track> tracks;
    /// The positions in each run's place that differ between runs; the last one if none does.
    std::vector<std::size_t> dimensions;

    Tally(std::span<const RunSummary> summaries, const QString& leadingKey);
};

/// Labels each run by the coordinates that differ.
void labelRuns(std::vector<RunSummary>& runs);

/// Some coordinates of a run, in words.
QString phraseOf(const RunSummary& run, std::span<const std::size_t> dimensions);

QJsonObject keyFiguresJson(const RunSummary& run);

} // namespace fcas::series
