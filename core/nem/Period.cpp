#include "core/nem/Period.h"

#include "core/base/Format.h"
#include "core/base/Language.h"
#include "core/io/aemo/Texts.h"
#include "core/nem/Files.h"
#include "core/nem/InventedDay.h"
#include "core/study/Source.h"

#include <QDir>

#include <mutex>

namespace fcas::nem {
namespace {

/// On the market's clock. A time of day is the first such time from `firstS` on.
double marketTimeOf(const WrittenTime& time, qint64 firstS)
{
    const auto startS = static_cast<double>(firstS);
    return startS + time.placeIn({.clock = {Clock::Kind::Local, startS, marketOffsetS}}).value_or(0);
}

std::shared_ptr<const Tables> keptTables(const QStringList& paths, TimeSpan wanted, Job& job)
{
    static std::mutex guard;
    static std::tuple<QStringList, std::vector<qint64>, TimeSpan, Language> keptFor;
    static std::shared_ptr<const Tables> kept;
    const std::tuple key(paths, stampsOf({.paths = paths}), wanted, spoken());
    const std::scoped_lock lock(guard);
    if (!kept || keptFor != key) {
        kept.reset();
        kept = std::make_shared<const Tables>(readTables(paths, wanted, job));
        keptFor = key;
    }
    return kept;
}

QString titleOfFiles(const QStringList& paths)
{
    QStringList names;
    QStringList folders;
    for (const QString& path : paths) {
        names << QFileInfo(path).fileName();
        folders << QFileInfo(path).absolutePath();
    }
    return paths.size() > 2 && folders.count(folders.front()) == folders.size()
               ? QDir(folders.front()).dirName()
               : format::list(names, 2);
}

} // namespace

TimeSpan Period::span() const
{
    return {static_cast<double>(intervals.front().endS - intervalS),
            static_cast<double>(intervals.back().endS)};
}

std::size_t Period::placeOf(const WrittenTime& time, const QString& key) const
{
    const auto timeS =
        static_cast<qint64>(std::ceil(marketTimeOf(time, intervals.front().endS - intervalS + 1)));
    const auto found = std::ranges::lower_bound(intervals, timeS, {}, &DispatchInterval::endS);
    if (found == intervals.end() || found->endS - timeS >= intervalS)
        throw InputError(Tr::tr("%1 is not in any of the %2.").arg(format::quoted(time.text), inWords()), key);
    return static_cast<std::size_t>(found - intervals.begin());
}

QString Period::inWords() const
{
    return Tr::tr("%1 intervals that end from %2 to %3")
        .arg(format::count(std::ssize(intervals)), endingText(intervals.front().endS),
             endingText(intervals.back().endS));
}

Offer Period::offer(const QString& key, std::size_t shown) const
{
    constexpr std::size_t mostOffered = 300;
    Offer made{key, endingText(intervals[shown].endS)};
    const std::size_t first = shown / mostOffered * mostOffered;
    for (const DispatchInterval& interval :
         intervals.subspan(first, std::min(mostOffered, intervals.size() - first)))
        made.choices.push_back({endingText(interval.endS), endingText(interval.endS)});
    return made;
}

void Period::describe(const QString& proviso, Report& report) const
{
    for (const Message& doubt : tables->doubts) {
        report.warnings.push_back(doubt);
        report.undermining << doubt.text;
    }
    std::ranges::copy(tables->warnings, std::back_inserter(report.warnings));
    const QString input = tables->isInvented ? Tr::tr("Synthetic data: a day of invented offers.")
                                             : Tr::tr("Offers: %1.").arg(title);
    report.source = input + ' ' + proviso;
    report.provisos = {input, proviso};
    if (!tables->isInvented)
        report.marks = proviso;
}

Period openPeriod(const QString& files, const std::optional<WrittenTime>& from,
                  const std::optional<WrittenTime>& to, Job& job)
{
    constexpr double endlessS = 1e12;
    // A date alone is the midnight at which the last interval of the day before ends.
    const double afterS = from && !from->text.contains(':') ? 1 : 0;
    const QStringList paths = files.split('\n', Qt::SkipEmptyParts);
    Period period;
    if (paths.isEmpty()) {
        static const auto invented = std::make_shared<const Tables>(inventedDay());
        period.tables = invented;
    } else {
        period.title = titleOfFiles(paths);
        period.tables = keptTables(paths,
                                   {from && from->day ? marketTimeOf(*from, 0) + afterS : 0,
                                    to && to->day ? marketTimeOf(*to, 0) : endlessS},
                                   job);
    }
    const std::vector<DispatchInterval>& all = period.tables->intervals;
    const qint64 startS = all.front().endS - intervalS;
    const auto endOf = [](const DispatchInterval& interval) { return static_cast<double>(interval.endS); };
    const auto first =
        std::ranges::lower_bound(all, from ? marketTimeOf(*from, startS) + afterS : 0, {}, endOf);
    const qint64 originS = first == all.end() || (to && to->isElapsed) ? startS : first->endS;
    const auto last = std::ranges::upper_bound(all, to ? marketTimeOf(*to, originS) : endlessS, {}, endOf);
    if (first >= last)
        throw InputError(
            Tr::tr("No interval lies in that period. There are %1.").arg(Period{{}, all, {}}.inWords()),
            from ? "from" : "to");
    period.intervals = {first, last};
    return period;
}

QString endingText(qint64 endS)
{
    return aemo::marketTime(static_cast<double>(endS));
}

Trace overIntervals(const Period& period, std::span<const double> values)
{
    std::vector<double> timesS;
    std::vector<double> steps;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const qint64 endS = period.intervals[index].endS;
        timesS.insert(timesS.end(), {static_cast<double>(endS - intervalS), static_cast<double>(endS) - 0.001});
        steps.insert(steps.end(), 2, values[index]);
        if (index + 1 < values.size() && period.intervals[index + 1].endS > endS + intervalS) {
            timesS.push_back(static_cast<double>(endS));
            steps.push_back(missing);
        }
    }
    return {std::move(timesS), std::move(steps)};
}

QStringList absoluteFiles(const QStringList& paths)
{
    QStringList files;
    for (const QString& file : filesOf({.paths = paths}))
        files << QFileInfo(file).absoluteFilePath();
    return files;
}

} // namespace fcas::nem
