#include "core/studies/sampling/SamplingAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::sampling {
namespace {

double meanErrorUnder(const SamplingView& view, Window window)
{
    return view.sweep.meanOfProfiles(view.meter(window), &Distribution::mean);
}

/// "overstates energy by 14.0% with a relative window"
QString biasClause(const SamplingView& view, Window window)
{
    const double error = meanErrorUnder(view, window);
    if (std::isnan(error))
        return Tr::tr("never sees the event with a %1").arg(windowText(window));
    if (std::abs(error) < 0.0005)
        return Tr::tr("has no bias with a %1").arg(windowText(window));
    return (error > 0 ? Tr::tr("overstates energy by %1 with a %2")
                      : Tr::tr("understates energy by %1 with a %2"))
        .arg(format::percent(std::abs(error), 1), windowText(window));
}

} // namespace

void addAnswer(const SamplingView& view, Report& report)
{
    const Sweep& sweep = view.sweep;
    QStringList clauses;
    QStringList meanings;
    for (const Window window : view.settings.windows) {
        clauses << biasClause(view, window);
        meanings << (window == Window::Relative
                         ? Tr::tr("A relative window starts when the meter first sees the event.")
                         : Tr::tr("A universal window starts when the event really does."));
        if (const Distribution errors = sweep.pooled(view.meter(window)); !errors.empty())
            report.cards.push_back(
                {Tr::tr("Mean error, %1").arg(windowText(window)),
                 format::signedPercent(meanErrorUnder(view, window), 1),
                 Tr::tr("Single cases range from %1 to %2")
                     .arg(format::signedPercent(errors.least(), 0), format::signedPercent(errors.most(), 0)),
                 "profiles-" + keyOf(window)});
    }
    report.findings.prepend(Tr::tr("On average, sampling every %1 %2.")
                                .arg(format::duration(view.intervalS), format::list(clauses)));
    report.conditions =
        (meanings << Tr::tr("Integration rule: %1.").arg(format::inSentence(labelOf(view.rule)))).join(' ');

    const Window window = std::ranges::min(view.settings.windows);
    const auto errorOf = [&](Rule rule) {
        return sweep.meanOfProfiles({view.intervalS, rule, window}, &Distribution::meanAbsolute);
    };
    const Rule best = std::ranges::min(view.settings.rules, {}, errorOf);
    const auto asGood = std::ranges::count_if(view.settings.rules, [&](Rule rule) {
        return format::percent(errorOf(rule), 1) == format::percent(errorOf(best), 1);
    });
    if (view.settings.rules.size() > 1 && !std::isnan(errorOf(best)))
        report.cards.push_back({asGood > 1 ? Tr::tr("One of %1 most accurate rules").arg(asGood)
                                           : Tr::tr("Most accurate integration rule"),
                                labelOf(best),
                                Tr::tr("Mean absolute error of %1 with a %2")
                                    .arg(format::percent(errorOf(best), 1), windowText(window)),
                                "rules-" + keyOf(window)});
    report.cards.push_back(
        {Tr::tr("Responses analysed"), format::count(std::ssize(sweep.profiles)),
         sweep.failures.empty()
             ? Tr::tr("each sampled at many timings")
             : Tr::tr("%1 more could not be used").arg(format::count(std::ssize(sweep.failures))),
         "profiles"});
}

} // namespace fcas::sampling
