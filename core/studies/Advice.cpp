#include "core/studies/Advice.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/studies/Studies.h"

namespace fcas {
namespace {

QString suitedStudies(const Study& tried, const std::function<bool(const Study&)>& suits)
{
    QStringList names;
    for (const Study& study : allStudies()) {
        if (study.command != tried.command && suits(study))
            names << QString("%1 (fcas %2)").arg(study.title, study.command);
    }
    return names.isEmpty() ? QString() : Tr::tr("The file suits %1.").arg(format::list(names));
}

QString adviceOnFile(const Study& tried, const QString& path, Job& job)
{
    if (path.endsWith(".fcas", Qt::CaseInsensitive) || path.endsWith(".fcasz", Qt::CaseInsensitive))
        return Tr::tr("Open it by itself, or with fcas run.");
    const auto owns = [&](const Study& study) {
        return !study.ownSuffix.isEmpty() && path.endsWith('.' + study.ownSuffix, Qt::CaseInsensitive);
    };
    if (std::ranges::any_of(allStudies(), owns))
        return suitedStudies(tried, owns);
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
    return suitedStudies(tried,
                         [&](const Study& study) { return study.hasUseFor && study.hasUseFor(recording); });
}

void withAdvice(const Study& study, const QStringList& paths, const Inputs& inputs, Job& job,
                const std::function<void()>& attempt)
{
    try {
        attempt();
    } catch (const InputError& error) {
        const auto& [text, key] = error.message();
        QString advice;
        if (inputs.recordings.empty()) {
            const auto named = std::ranges::find_if(
                paths, [&, cause = text](const QString& path) { return cause.startsWith(path); });
            advice = named != paths.end() ? adviceOnFile(study, *named, job) : QString();
        } else if (const Recording& first = *inputs.recordings.front();
                   study.hasUseFor && !study.hasUseFor(first) && !key.startsWith("site")) {
            advice = otherStudiesFor(first, study);
        }
        if (advice.isEmpty())
            throw;
        throw InputError(text + ' ' + advice, key);
    }
}

} // namespace fcas
