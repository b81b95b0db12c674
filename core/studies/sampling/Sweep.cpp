#include "core/studies/sampling/Sweep.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/Response.h"

#include <cmath>
#include <variant>

namespace fcas::sampling {
namespace {

bool isPresent(double value)
{
    return !std::isnan(value);
}

/// In the order of Sweep::meters: by interval, then window, then rule.
SweptProfile sweepProfile(const RecordingPtr& recording, const std::vector<double>& intervalsS,
                          const SamplingSettings& settings, const Job& job)
{
    SweptProfile swept{Profile(recording, settings.event.value_or(1), settings.lengthS), {}};
    const Profile& profile = swept.profile;
    for (const double intervalS : intervalsS) {
        for (const Window kind : settings.windows) {
            const std::size_t firstRule = swept.errors.size();
            swept.errors.resize(firstRule + settings.rules.size());
            for (const double phaseS : profile.phasesS(intervalS)) {
                job.checkpoint();
                const Polls polls = profile.polls(intervalS, phaseS);
                const std::optional<TimeSpan> window = profile.window(kind, polls);
                const std::vector<double> energies = window
                                                         ? profile.energiesMws(settings.rules, polls, *window)
                                                         : std::vector(settings.rules.size(), missing);
                for (std::size_t rule = 0; rule < energies.size(); ++rule)
                    swept.errors[firstRule + rule].push_back(profile.errorOf(energies[rule]));
            }
        }
    }
    return swept;
}

} // namespace

const std::vector<double>& Sweep::errors(const SweptProfile& profile, Meter meter) const
{
    return profile.errors[static_cast<std::size_t>(std::ranges::find(meters, meter) - meters.begin())];
}

Distribution Sweep::distribution(const SweptProfile& profile, Meter meter) const
{
    std::vector<double> seen;
    std::ranges::copy_if(errors(profile, meter), std::back_inserter(seen), isPresent);
    return Distribution(std::move(seen));
}

Distribution Sweep::pooled(Meter meter) const
{
    std::vector<double> seen;
    for (const SweptProfile& profile : profiles)
        std::ranges::copy_if(errors(profile, meter), std::back_inserter(seen), isPresent);
    return Distribution(std::move(seen));
}

double Sweep::meanOfProfiles(Meter meter, double (Distribution::*statistic)() const) const
{
    double sum = 0;
    for (const SweptProfile& profile : profiles)
        sum += (distribution(profile, meter).*statistic)();
    return sum / static_cast<double>(profiles.size());
}

qint64 Sweep::missedPhases(Meter meter) const
{
    qint64 missed = 0;
    for (const SweptProfile& profile : profiles)
        missed += std::ranges::count_if(errors(profile, meter), std::not_fn(isPresent));
    return missed;
}

Sweep sweep(const Inputs& inputs, const SamplingSettings& settings, Job& job)
{
    Sweep result{settings.intervalsS, {}, {}, inputs.failures};
    std::ranges::sort(result.intervalsS);
    requireIntervalFits(result.intervalsS.back(), settings.lengthS);
    for (const double intervalS : result.intervalsS) {
        for (const Window window : settings.windows) {
            for (const Rule rule : settings.rules)
                result.meters.push_back({intervalS, rule, window});
        }
    }

    std::vector<std::variant<Message, SweptProfile>> outcomes(inputs.recordings.size());
    std::atomic<std::size_t> done = 0;
    job.forEach(outcomes.size(), [&](std::size_t index) {
        try {
            outcomes[index] = sweepProfile(inputs.recordings[index], result.intervalsS, settings, job);
        } catch (const InputError& error) {
            outcomes[index] = error.message();
        }
        job.setProgress(static_cast<double>(++done) / static_cast<double>(outcomes.size()));
    });
    for (auto& outcome : outcomes) {
        if (auto* swept = std::get_if<SweptProfile>(&outcome))
            result.profiles.push_back(std::move(*swept));
        else
            result.failures.push_back(std::get<Message>(outcome));
    }
    if (result.profiles.empty()) {
        const Message& first = result.failures.front();
        throw InputError(result.failures.size() == 1
                             ? first.text
                             : Tr::tr("None of the %1 files can be analysed. %2")
                                   .arg(format::count(std::ssize(result.failures)), first.text),
                         first.settingKey);
    }
    return result;
}

} // namespace fcas::sampling
