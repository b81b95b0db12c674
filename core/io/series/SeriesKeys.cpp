#include "core/io/series/SeriesKeys.h"

#include "core/base/Format.h"
#include "core/base/Sorting.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"

#include <cmath>
#include <numeric>

namespace fcas::series {
namespace {

/// The rows of a table, grouped by the values of some of its columns.
struct Grouping {
    std::vector<const Labels*> keys;
    std::vector<std::uint32_t> ofRow;
    std::vector<std::size_t> firstRows{0};

    explicit Grouping(std::size_t rows) : ofRow(rows) {}

    std::size_t size() const { return firstRows.size(); }

    Grouping refinedBy(const Labels& key) const
    {
        Grouping finer = *this;
        finer.keys.push_back(&key);
        finer.firstRows.clear();
        QHash<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> numbers;
        for (std::size_t row = 0; row < ofRow.size(); ++row) {
            std::uint32_t& number = numbers[{ofRow[row], key.ofRow[row]}];
            if (number == 0) {
                finer.firstRows.push_back(row);
                number = static_cast<std::uint32_t>(finer.size());
            }
            finer.ofRow[row] = number - 1;
        }
        return finer;
    }
};

bool isNamedAsKey(const Labels& labels)
{
    return headings::suggestsKey(labels.column);
}

/// Trying a key can cost a pass over the whole table, and in a wide one of whole numbers any column might be
/// one. Those named as keys come first, and then those of text.
constexpr std::size_t mostTried = 50;

class Evidence {
public:
    Evidence(const RawTable& table, std::span<const double> timesS, const std::vector<Labels>& candidates,
             const Job& job)
        : m_table(table), m_timesS(timesS),
          m_tried(std::span(candidates).first(std::min(candidates.size(), mostTried))), m_job(job),
          m_whole(table.lines.size())
    {
        for (const Labels& key : candidates)
            m_labelCounts.insert(key.column, key.names.size());
    }

    /// Keys under which rows stop contending for the same times.
    std::optional<Grouping> byClashes() const
    {
        if (m_timesS.empty() || std::ranges::adjacent_find(m_timesS, std::greater_equal()) == m_timesS.end())
            return std::nullopt;
        // In order of time, only rows with one stamp clash. In the file's own, so do stretches that overlap.
        std::vector<std::size_t> inFile(m_timesS.size());
        std::iota(inFile.begin(), inFile.end(), std::size_t{0});
        if (runsBackwards(m_timesS))
            std::ranges::reverse(inFile);
        std::vector<std::size_t> inTime = inFile;
        sortByTime(inTime, m_timesS, m_job);
        for (const bool triesAnyNumber : {false, true}) {
            for (const std::vector<std::size_t>* order : {&inTime, &inFile}) {
                if (std::optional<Grouping> found = resolve(*order, triesAnyNumber))
                    return found;
            }
        }
        return std::nullopt;
    }

    /// A key whose labels take turns, each row with a time of its own, as a historian logs its tags.
    std::optional<Grouping> byTurns() const
    {
        for (const Labels& key : m_tried) {
            std::size_t turns = 0;
            for (std::size_t row = 1; row < rows(); ++row)
                turns += key.ofRow[row] != key.ofRow[row - 1] ? 1 : 0;
            if (headings::suggestsRemark(key.column) || 3 * turns < rows() ||
                2 * key.names.size() > std::ssize(key.ofRow))
                continue;
            // A frame counter takes turns too, but the readings run on smoothly through it.
            const Grouping split = m_whole.refinedBy(key);
            const double ratio = leastTravelRatio(split);
            const bool isLikely = isNamedAsKey(key) || (key.isText && 10 * turns > 9 * rows());
            if (ratio < 0.35 || (isLikely && ratio < 1.5) || (key.isText && isNamedAsKey(key)))
                return split;
        }
        return std::nullopt;
    }

private:
    std::size_t rows() const { return m_whole.ofRow.size(); }

    /// Rows that are no later than an earlier one of their group, and are not a mere copy of it.
    std::size_t clashes(const Grouping& grouping, std::span<const std::size_t> order) const
    {
        m_job.checkpoint();
        std::vector<std::optional<std::size_t>> latest(grouping.size());
        std::size_t count = 0;
        for (const std::size_t row : order) {
            std::optional<std::size_t>& last = latest[grouping.ofRow[row]];
            if (!last || m_timesS[row] > m_timesS[*last])
                last = row;
            else if (m_timesS[row] < m_timesS[*last] || !sameReadings(m_table, row, *last))
                ++count;
        }
        return count;
    }

    std::optional<Grouping> resolve(std::span<const std::size_t> order, bool triesAnyNumber) const
    {
        const std::size_t before = clashes(m_whole, order);
        const std::size_t seriesAtOnce = (rows() - 1) / (rows() - before) + 1;
        const bool areMany = before >= 2 && 20 * before >= rows();
        Grouping best = m_whole;
        constexpr std::size_t mostKeys = 4;
        for (std::size_t left = before; left > 0 && best.keys.size() < mostKeys;) {
            const Grouping base = best;
            for (const Labels& key : m_tried) {
                // Any reading in whole numbers parts some rows by chance, but into far too many series.
                const auto labels = static_cast<std::size_t>(key.names.size());
                const bool isEligible =
                    isNamedAsKey(key) ? labels < rows()
                                      : areMany && (key.isText ? 2 * labels <= rows()
                                                               : triesAnyNumber && labels <= 2 * seriesAtOnce);
                if (!isEligible)
                    continue;
                m_job.checkpoint();
                Grouping finer = base.refinedBy(key);
                if (const std::size_t count = clashes(finer, order); count < left) {
                    left = count;
                    best = std::move(finer);
                }
            }
            if (best.keys.size() == base.keys.size())
                break;
        }
        const bool isTrusted =
            std::ranges::all_of(best.keys, [](const Labels* key) { return isNamedAsKey(*key); }) ||
            best.size() <= 4 * seriesAtOnce;
        return !best.keys.empty() && isTrusted && 10 * clashes(best, order) <= before ? std::optional(best)
                                                                                      : std::nullopt;
    }

    /// How far the readings move in all, from each row to the next of its group.
    static double travel(std::span<const double> values, const Grouping& grouping)
    {
        std::vector<double> last(grouping.size(), missing);
        double sum = 0;
        for (std::size_t row = 0; row < values.size(); ++row)
            sum +=
                std::fmax(0.0, std::abs(values[row] - std::exchange(last[grouping.ofRow[row]], values[row])));
        return sum;
    }

    /// Far below one if some measurement is much smoother within the groups than down the file.
    double leastTravelRatio(const Grouping& split) const
    {
        double least = missing;
        for (const RawTable::Column& column : m_table.columns) {
            m_job.checkpoint();
            if (!m_labelCounts.contains(column.name) ||
                m_labelCounts[column.name] > std::ssize(split.firstRows))
                least = std::fmin(least, travel(column.values, split) / travel(column.values, m_whole));
        }
        return std::isnan(least) ? 1 : least;
    }

    const RawTable& m_table;
    std::span<const double> m_timesS;
    std::span<const Labels> m_tried;
    QHash<QString, qsizetype> m_labelCounts;
    const Job& m_job;
    Grouping m_whole;
};

/// "SITE=A,METER=2" for each group, or without the columns, "A 2".
QStringList describe(const Grouping& grouping, bool withColumns)
{
    QStringList described;
    for (const std::size_t row : grouping.firstRows) {
        QStringList parts;
        for (const Labels* key : grouping.keys)
            parts << (withColumns ? key->column + '=' : QString()) + key->names[key->ofRow[row]];
        described << parts.join(withColumns ? ',' : ' ');
    }
    return described;
}

void ask(const Grouping& grouping, const RawTable& table, Reading& reading)
{
    QStringList choices = describe(grouping, true);
    const QString listed = format::list(choices, 6);
    for (QString& choice : choices)
        choice.prepend(reading.options.where.isEmpty() ? QString() : reading.options.where + ',');
    reading.guess("where", {}, choices);
    throw reading.error(Tr::tr("the file holds several series, so one must be picked: %1.").arg(listed),
                        table.lines[grouping.firstRows[1]], "where");
}

} // namespace

bool mayBeKey(const RawTable::Column& column)
{
    return headings::suggestsKey(column.name) ||
           (column.unit.isEmpty() && !headings::suggestsFrequency(column.name) &&
            !headings::suggestsPower(column.name) && !headings::suggestsPrice(column.name) &&
            !headings::suggestsPartOfTime(column.name));
}

void findSeries(RawTable& table, std::span<const double> timesS, std::vector<Labels> candidates,
                Reading& reading)
{
    if (candidates.empty() || table.lines.empty())
        return;
    std::ranges::stable_partition(candidates, isNamedAsKey);
    const Evidence evidence(table, timesS, candidates, reading.job);
    std::optional<Grouping> found = evidence.byClashes();
    found = found ? found : evidence.byTurns();

    // Series that follow one another in time could be one that was relabelled, so they are only pointed out.
    const Labels& first = candidates.front();
    const bool isLabelled = !found && isNamedAsKey(first) && 2 * first.names.size() <= std::ssize(table.lines);
    if (isLabelled && reading.takesEverySeries && (first.isText || first.names.size() > 1)) {
        found = Grouping(table.lines.size()).refinedBy(first);
    } else if (isLabelled && first.names.size() > 1) {
        reading.warn(Tr::tr("Column %1 changes between %2, and its rows were read as one series.")
                         .arg(format::quoted(first.column), format::list(first.names, 4)),
                     "where");
        reading.guess("where", {}, describe(Grouping(table.lines.size()).refinedBy(first), true));
    }
    if (!found)
        return;
    if (!reading.takesEverySeries)
        ask(*found, table, reading);
    table.seriesNames = describe(*found, false);
    table.seriesOfRow = found->ofRow;
    std::erase_if(table.columns, [&](const RawTable::Column& column) {
        return std::ranges::count(found->keys, column.name, &Labels::column) > 0;
    });
}

std::vector<RawTable> splitSeries(const RawTable& table)
{
    RawTable blank{.format = table.format,
                   .synthetic = table.synthetic,
                   .clock = table.clock,
                   .stampsMark = table.stampsMark};
    for (const RawTable::Column& column : table.columns)
        blank.columns.push_back({column.name, column.unit});
    std::vector<RawTable> parts(static_cast<std::size_t>(table.seriesNames.size()), blank);
    for (std::size_t row = 0; row < table.seriesOfRow.size(); ++row) {
        RawTable& part = parts[table.seriesOfRow[row]];
        part.lines.push_back(table.lines[row]);
        if (!table.timesS.empty())
            part.timesS.push_back(table.timesS[row]);
        for (std::size_t column = 0; column < part.columns.size(); ++column)
            part.columns[column].values.push_back(table.columns[column].values[row]);
    }
    return parts;
}

} // namespace fcas::series
