#include "core/studies/verify/sites/Aggregate.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Distribution.h"

#include <cmath>

namespace fcas::verify {
namespace {

std::optional<double> meanOfReadings(const Trace& trace, TimeSpan span)
{
    const IndexRange range = trace.within(span);
    double sum = 0;
    double count = 0;
    for (const double value : trace.values().subspan(range.first, range.size())) {
        sum += std::isnan(value) ? 0 : value;
        count += std::isnan(value) ? 0 : 1;
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

/// At the usual site's step, over the time that half of the sites cover. Beyond that the record has ended, and
/// a sum of the few that go on would pass for a collapse.
Stamps stampsFor(const Assessment& located, const Aggregate& made, Aggregation aggregation)
{
    std::vector<double> stepsS;
    std::vector<double> startsS;
    std::vector<double> endsS;
    for (std::size_t index = 0; const SiteLog& site : made.logs->sites) {
        if (made.restingMw[index++]) {
            stepsS.push_back(site.stepS);
            startsS.push_back(site.powerMw.span().fromS);
            endsS.push_back(site.powerMw.span().toS);
        }
    }
    for (std::vector<double>* values : {&stepsS, &startsS, &endsS})
        std::ranges::sort(*values);
    const std::size_t lowerMiddle = (stepsS.size() - 1) / 2;
    // Jitter leaves a log's mean step a little off the round number that its logger was set to.
    const double unitS = std::pow(10, std::floor(std::log10(stepsS[lowerMiddle])) - 2);
    const Polls polls{located.disturbanceS, std::round(stepsS[lowerMiddle] / unitS) * unitS};
    const TimeSpan wanted = spanOfInterest(located);
    const int first = polls.firstFrom(std::max(wanted.fromS, startsS[lowerMiddle]));
    const int last = polls.lastUntil(std::min(wanted.toS, endsS[endsS.size() / 2]));
    return {polls, first,
            share(evenTimes(polls.timeS(first), polls.intervalS,
                            static_cast<std::size_t>(std::max(1, last - first + 1)))),
            aggregation};
}

QString keyToMend(const SiteLog& unusable)
{
    const QString& key = unusable.fault.settingKey;
    if (unusable.fault.text.isEmpty())
        return "site-offset";
    return isAboutSites(key) || key == "date-order" ? key : key == "power" ? "site-column" : "sites";
}

RecordingPtr withPower(const Recording& frequency, const Aggregate& made, const Trace& sumMw)
{
    Recording recording = frequency;
    recording.powerMw = Signal{Tr::tr("Sum of the sites"), sumMw, true};
    recording.powerStepS = made.stamps.polls.intervalS;
    // The flags for power had no bearing on the frequency record, but did on the sites.
    std::erase_if(recording.warnings, [](const Message& warning) {
        return siteImportKeys().contains(warning.settingKey) && warning.settingKey != "date-order";
    });
    return std::make_shared<const Recording>(std::move(recording));
}

} // namespace

std::vector<double> Stamps::readingsOf(const SiteLog& site, double correctionS) const
{
    const std::span<const double> times = site.powerMw.timesS();
    // A slower logger's reading stands until its next is due, with some allowance for jitter.
    const double staleS = 1.5 * std::max(polls.intervalS, site.stepS);
    const double leadS =
        aggregation == Aggregation::Rounded ? polls.intervalS / 2 - 10 * timeToleranceS : 10 * timeToleranceS;
    std::vector<double> readings;
    readings.reserve(timesS->size());
    std::size_t next = 0;
    for (const double stampS : *timesS) {
        const double latestS = stampS - correctionS + leadS;
        while (next < times.size() && times[next] <= latestS)
            ++next;
        if (aggregation == Aggregation::Interpolated)
            readings.push_back(site.powerMw.at(stampS - correctionS));
        else
            readings.push_back(next > 0 && latestS - times[next - 1] < staleS ? site.powerMw.values()[next - 1]
                                                                              : missing);
    }
    return readings;
}

std::optional<double> restingPowerMw(const Assessment& located, const Trace& powerMw)
{
    if (powerMw.empty() || !meanOfReadings(powerMw, {located.disturbanceS, spanOfInterest(located).toS}))
        return std::nullopt;
    const TimeSpan period = located.rules.baseline;
    const std::optional<double> byRule =
        meanOfReadings(powerMw, {located.eventTimeS + period.fromS, located.eventTimeS + period.toS});
    return byRule ? byRule
                  : meanOfReadings(
                        powerMw, {located.eventTimeS + period.toS, located.disturbanceS - 10 * timeToleranceS});
}

QString whyUnusable(const Assessment& located, const SiteLog& site)
{
    if (site.powerMw.empty())
        return site.fault.text;
    const TimeSpan span = site.powerMw.span();
    if (span.fromS >= located.disturbanceS || span.toS <= located.disturbanceS)
        return Tr::tr("On the frequency record's clock it runs from %1 to %2, and the disturbance is at %3.")
            .arg(located.recording->timeText(span.fromS), located.recording->timeText(span.toS),
                 located.recording->timeText(located.disturbanceS));
    return Tr::tr("It has no readings before the disturbance, or none after.");
}

Aggregate sumSites(const Assessment& located, const std::shared_ptr<const SiteLogs>& logs,
                   Aggregation aggregation, const Job& job)
{
    return sumSites(located, logs, {}, aggregation, job);
}

Aggregate sumSites(const Assessment& located, const std::shared_ptr<const SiteLogs>& logs,
                   const std::vector<bool>& isSetAside, Aggregation aggregation, const Job& job)
{
    if (logs->sites.empty())
        throw InputError(Tr::tr("No site's power was found."), "sites");
    Aggregate made{.logs = logs};
    for (std::size_t site = 0; site < logs->sites.size(); ++site) {
        const bool isKept = site >= isSetAside.size() || !isSetAside[site];
        made.restingMw.push_back(isKept ? restingPowerMw(located, logs->sites[site].powerMw) : std::nullopt);
        made.usable += made.restingMw.back() ? 1 : 0;
    }
    if (made.usable == 0)
        throw InputError(
            Tr::tr("No site can be used. The first is %1. %2")
                .arg(format::quoted(logs->sites.front().name), whyUnusable(located, logs->sites.front())),
            keyToMend(logs->sites.front()));
    made.stamps = stampsFor(located, made, aggregation);

    std::vector<double> sumMw(made.stamps.timesS->size());
    std::vector<bool> isHeard(sumMw.size());
    for (std::size_t site = 0; site < logs->sites.size(); ++site) {
        job.checkpoint();
        const std::optional<double> restingMw = made.restingMw[site];
        if (!restingMw)
            continue;
        for (std::size_t stamp = 0; const double mw : made.stamps.readingsOf(logs->sites[site])) {
            isHeard[stamp] = isHeard[stamp] || !std::isnan(mw);
            sumMw[stamp++] += std::isnan(mw) ? *restingMw : mw;
        }
    }
    for (std::size_t stamp = 0; stamp < sumMw.size(); ++stamp)
        sumMw[stamp] = isHeard[stamp] ? sumMw[stamp] : missing;
    made.recording =
        withPower(*located.recording, made,
                  {made.stamps.timesS, share(std::move(sumMw)), 1.5 * made.stamps.polls.intervalS});
    return made;
}

} // namespace fcas::verify
