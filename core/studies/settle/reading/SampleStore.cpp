#include "core/studies/settle/reading/SampleStore.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/TimeBase.h"
#include "core/io/series/Spacing.h"

#include <cmath>

namespace fcas::settle {
namespace {

using Series = std::map<QString, std::vector<Sample>>;

/// Midnight at the start of 1 October 2021, after which a trading interval is five minutes.
constexpr double fiveMinuteSettlementS = 1'633'046'400;

void sortByTime(std::vector<Sample>& samples)
{
    const auto order = [](const Sample& sample) {
        return std::tuple{sample.stampS, -sample.rank, -qint64{sample.changedS}};
    };
    if (!std::ranges::is_sorted(samples, {}, order))
        std::ranges::stable_sort(samples, {}, order);
}

bool isOnHalfHour(const Sample& sample)
{
    return std::abs(std::remainder(sample.stampS, tradingIntervalS)) < 0.001;
}

/// One table can change from half hours to five minutes part way, so each sample is judged by its neighbours.
void separate(std::vector<Sample> samples, const SampleTable& table, std::vector<Sample>& fine,
              std::vector<Sample>& halfHourly)
{
    sortByTime(samples);
    const bool isAllHalfHours = std::ranges::all_of(samples, isOnHalfHour);
    const auto isHalfHourly = [&](const Sample& sample) {
        if (table.cadence == Cadence::Dispatch || !isOnHalfHour(sample))
            return false;
        if (table.cadence == Cadence::Trading)
            return isAllHalfHours || sample.stampS <= fiveMinuteSettlementS;
        const auto same = std::ranges::equal_range(samples, sample.stampS, {}, &Sample::stampS);
        const auto neighbour = same.begin() != samples.begin() ? same.begin() - 1 : same.end();
        const bool followsHalfHour =
            neighbour != samples.end() && std::abs(neighbour->stampS - sample.stampS) == tradingIntervalS;
        return followsHalfHour || (isAllHalfHours && samples.front().stampS != samples.back().stampS);
    };
    // A five-minute trading price is a copy of the dispatch price, and stands in where that is lacking.
    const int demotion = table.cadence == Cadence::Trading ? 1 : 0;
    for (const Sample& sample : samples)
        (isHalfHourly(sample) ? halfHourly : fine)
            .push_back({sample.stampS + table.shiftS, sample.value, sample.rank - demotion, sample.changedS});
}

/// The places, such as "SA1 at 2025-08-01 00:40", at which there is something to remark on.
struct Remarks {
    QStringList clashing;
    QStringList revised;
    QStringList notFirm;
};

std::map<QString, Trace> tracesOf(Series series, Remarks& remarks, const Job& job)
{
    std::map<QString, Trace> made;
    for (auto& [owner, collected] : series) {
        job.checkpoint();
        std::vector<Sample> samples = std::exchange(collected, {});
        std::erase_if(samples, [](const Sample& sample) { return std::isnan(sample.value); });
        sortByTime(samples);
        std::vector<double> times;
        std::vector<double> values;
        for (const Sample* kept = nullptr; const Sample& sample : samples) {
            const auto place = [&, &name = owner] {
                return Tr::tr("%1 at %2").arg(name, marketTime(sample.stampS));
            };
            if (kept == nullptr || sample.stampS != kept->stampS) {
                times.push_back(sample.stampS);
                values.push_back(sample.value);
                kept = &sample;
                if (sample.rank <= rankIfNotFirm)
                    remarks.notFirm << place();
                continue;
            }
            if (sample.value == kept->value || std::isnan(values.back()))
                continue;
            const bool isEarlier = sample.changedS > 0 && sample.changedS < kept->changedS;
            if (sample.rank == kept->rank && !isEarlier) {
                // Neither can be trusted over the other, and money is not made up.
                values.back() = missing;
                remarks.clashing << place();
            } else if (sample.rank == kept->rank || sample.rank <= rankIfNotFirm) {
                remarks.revised << place();
            }
        }
        const double longestStepS = 1.6 * std::min(typicalStep(times), dispatchIntervalS);
        if (!times.empty())
            made.emplace(owner, Trace(share(std::move(times)), share(std::move(values)), longestStepS));
    }
    return made;
}

} // namespace

void SampleStore::add(const QString& name, SampleTable table)
{
    for (const auto& [owner, samples] : table.series) {
        m_size += std::ssize(samples);
        const QString key = QString::fromStdString(owner);
        if (m_holdsMeans.value(key, table.holdsMeans) != table.holdsMeans)
            throw InputError(
                Tr::tr("%1 is given both as snapshots and as means or energies. Use one kind.").arg(key));
        m_holdsMeans[key] = table.holdsMeans;
        if (table.isSigned)
            m_signedOwners << key;
    }
    const auto known = name.isEmpty() ? m_tables.end() : m_tables.find(name);
    if (known == m_tables.end()) {
        m_tables.emplace(name, std::move(table));
        return;
    }
    for (const auto& [owner, samples] : table.series)
        std::ranges::copy(samples, std::back_inserter(known->second.series[owner]));
}

SampleStore::Traces SampleStore::finish(std::vector<Message>& warnings, const Job& job)
{
    Series fine;
    Series halfHourly;
    for (auto& [name, table] : m_tables) {
        for (auto& [owner, samples] : table.series) {
            job.checkpoint();
            const QString key = QString::fromStdString(owner);
            separate(std::move(samples), table, fine[key], halfHourly[key]);
        }
    }
    Remarks remarks;
    Traces traces{tracesOf(std::move(fine), remarks, job), tracesOf(std::move(halfHourly), remarks, job)};
    const auto remark = [&](const QString& text, QStringList places) {
        places.removeDuplicates();
        if (!places.isEmpty())
            warnings.push_back({text.arg(format::list(places, 4))});
    };
    remark(Tr::tr("Values that are given twice and differ were treated as missing: %1."), remarks.clashing);
    remark(Tr::tr("Some prices were revised, and the later or firm one was used: %1."), remarks.revised);
    remark(Tr::tr("Some prices are marked as not firm, and AEMO may yet replace them: %1."), remarks.notFirm);
    if (!traces.fine.empty()) {
        const auto times = traces.fine.begin()->second.timesS();
        if (const auto change = series::findClockChange(times, {Clock::Kind::Local}))
            warnings.push_back(
                {Tr::tr("An hour is missing after %1, just as daylight saving starts. If the stamps are local "
                        "time and not market time, all that follows is an hour out.")
                     .arg(marketTime(times[change->row - 1]))});
    }
    return traces;
}

} // namespace fcas::settle
