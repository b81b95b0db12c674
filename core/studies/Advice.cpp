#include "core/studies/Advice.h"

#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/studies/Studies.h"

namespace fcas {
namespace {

QString suitedStudies(const Study& tried, const std::function<bool(const Study&)>& suits)
{
    return describeSuited(allStudies(),
                          [&](const Study& study) { return study.command != tried.command && suits(study); });
}

/// Fleets, rule sets and standards have the same suffix as a market case.
bool canAdopt(const Study& study, const QString& path, Job& job)
{
    try {
        study.adopt({path}, study.defaults, job);
        return true;
    } catch (const Error&) {
        return false;
    }
}

QString adviceOnFile(const Study& tried, const QString& path, Job& job)
{
    if (path.endsWith(".fcas", Qt::CaseInsensitive) || path.endsWith(".fcasz", Qt::CaseInsensitive))
        return Tr::tr("Open it by itself, or with fcas run.");
    const auto owns = [&](const Study& study) {
        return !study.ownSuffix.isEmpty() && path.endsWith('.' + study.ownSuffix, Qt::CaseInsensitive);
    };
    if (std::ranges::any_of(allStudies(), owns))
        return suitedStudies(tried,
                             [&](const Study& study) { return owns(study) && canAdopt(study, path, job); });
    if (tried.takes != Takes::NoRecording)
        return {};
    constexpr std::size_t glanceRows = 10'000;
    Reading reading{path, {}, job, glanceRows};
    try {
        const Recording recording = importRecording(reading);
        return tried.hasUseFor && tried.hasUseFor(recording) ? QString() : otherStudiesFor(recording, tried);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

QString otherStudiesFor(const Recording& recording, const Study& tried)
{
    return suitedStudies(tried, [&](const Study& study) {
        const bool lacksEvent = study.defaults.playing(Role::Event) != nullptr && recording.events.empty();
        return study.hasUseFor && study.hasUseFor(recording) && !lacksEvent;
    });
}

void withAdvice(const Study& study, const QStringList& paths, const Inputs& inputs, Job& job,
                const std::function<void()>& attempt)
{
    try {
        attempt();
    } catch (const InputError& error) {
        const Message& cause = error.message();
        QString advice;
        if (inputs.recordings.empty()) {
            const auto named =
                std::ranges::find_if(paths, [&](const QString& path) { return cause.text.startsWith(path); });
            advice = named != paths.end() ? adviceOnFile(study, *named, job) : QString();
        } else if (const Recording& first = *inputs.recordings.front();
                   study.hasUseFor && !study.hasUseFor(first) &&
                   study.defaults.roleOf(cause.settingKey) != Role::OtherInput) {
            advice = otherStudiesFor(first, study);
        }
        if (advice.isEmpty())
            throw;
        throw InputError(cause.saying(cause.text + ' ' + advice));
    }
}

} // namespace fcas
