#include "core/studies/sampling/CreditViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/sampling/ErrorViews.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::sampling {
namespace {

QString ruleText(const Sweep& sweep)
{
    return Tr::tr("%1, %2 service (%3)")
        .arg(sweep.ruleSetName, format::inSentence(sweep.service.name),
             sourceInSentence(sweep.service.provenance));
}

Table creditTable(const SamplingView& view, const Sweep& credits)
{
    Sweep energies = view.sweep;
    std::erase_if(energies.profiles, [](const SweptProfile& swept) { return !swept.creditMw; });
    Table table{"credit",
                Tr::tr("Error in energy and in credited MW: %1").arg(labelOf(view.rule)),
                {{Tr::tr("Window")},
                 {Tr::tr("Interval")},
                 {Tr::tr("Energy, mean (%)")},
                 {Tr::tr("Credit, mean (%)")},
                 {Tr::tr("Credit, minimum (%)")},
                 {Tr::tr("Credit, maximum (%)")}}};
    for (const Window window : view.settings.windows) {
        for (const double intervalS : credits.intervalsS) {
            const Meter meter{intervalS, view.rule, window};
            const Distribution errors = credits.pooled(meter);
            table.rows.push_back({{labelOf(window), format::duration(intervalS),
                                   100 * energies.meanOfProfiles(meter, &Distribution::mean),
                                   100 * credits.meanOfProfiles(meter, &Distribution::mean),
                                   100 * errors.least(), 100 * errors.most()},
                                  chooseMeter(meter),
                                  meter == view.meter(window)});
        }
    }
    table.note = Tr::tr("Credit is the lesser of the windows of %1, up to recovery.").arg(ruleText(view.sweep));
    return table;
}

bool involvesClocks(const SamplingView& view)
{
    return view.settings.sharesWindow || view.settings.clockErrorsS;
}

} // namespace

std::optional<Section> creditSection(const SamplingView& view)
{
    const Sweep credits = view.sweep.ofCredits();
    if (credits.profiles.empty())
        return std::nullopt;
    Figure figure = pooledFigure(SamplingView(credits, view.settings));
    figure.id = "credit-errors";
    figure.title = Tr::tr("Error in credited MW: %1").arg(labelOf(view.rule));
    figure.y.label = Tr::tr("Credit error (%)");
    return Section{Tr::tr("Credited MW"), {{panel(std::move(figure))}, {panel(creditTable(view, credits))}}};
}

QString creditFinding(const SamplingView& view)
{
    const Sweep credits = view.sweep.ofCredits();
    if (credits.profiles.empty())
        return Tr::tr("The error in credited MW is not known, as no record shows a helpful response over all "
                      "the windows of %1.")
            .arg(ruleText(view.sweep));
    QStringList byWindow;
    for (const Window window : view.settings.windows)
        byWindow << Tr::tr("%1 under a %2")
                        .arg(format::signedPercent(
                                 credits.meanOfProfiles(view.meter(window), &Distribution::mean), 1),
                             windowText(window));
    QString text = Tr::tr("Credited MW is out on average by %1.").arg(format::list(byWindow));
    if (view.sweep.service.capAtPeak)
        text += ' ' + Tr::tr("This service is capped at the peak reading, so a slower meter can also lose by "
                             "missing the highest readings.");
    if (credits.profiles.size() < view.sweep.profiles.size())
        text += ' ' + Tr::tr("That rests on the %1 of %2 records that cover the service's windows.")
                          .arg(credits.profiles.size())
                          .arg(view.sweep.profiles.size());
    return text;
}

std::optional<Section> clockSection(const SamplingView& view)
{
    if (!involvesClocks(view))
        return std::nullopt;
    Figure figure{"clocks",
                  Tr::tr("Each provider's frequency, by its own clock"),
                  {Tr::tr("Time from the start of the universal window (s)"), Interval{-2, 3}},
                  {Tr::tr("Frequency (Hz)")}};
    Table table{"providers",
                Tr::tr("What each provider's clock does to its energy"),
                {{Tr::tr("Profile")},
                 {Tr::tr("Disturbance by its clock")},
                 {Tr::tr("Clock ahead by (ms)"), 0},
                 {Tr::tr("Energy error at the full rate (%)")}}};
    constexpr std::size_t mostNamed = 8;
    figure.layers.emplace_back(normalBand(view.profile().recording().band));
    for (const SweptProfile& swept : view.sweep.profiles) {
        const Profile& profile = swept.profile;
        const Recording& recording = profile.recording();
        const double startS = profile.event().startS - profile.clockErrorS();
        const bool isNamed = view.sweep.profiles.size() <= mostNamed;
        figure.layers.emplace_back(Line{isNamed ? recording.name : QString(),
                                        recording.frequency().slice({startS - 2, startS + 3}).shifted(-startS),
                                        isNamed ? seriesStyle(table.rows.size()) : Style{Ink::Grey}});
        const QString stamp = recording.clock.text(profile.event().startS);
        table.rows.push_back(
            {{recording.name,
              stamp.isEmpty() ? format::seconds(recording.clock.startS + profile.event().startS) : stamp,
              1000 * profile.clockErrorS(), 100 * profile.errorOfClock()},
             {{"show-profile", QString::number(table.rows.size() + 1)}},
             &swept == &view.swept()});
    }
    figure.layers.emplace_back(Marker{Tr::tr("Start of the window"), Along::X, 0});
    if (view.settings.sharesWindow)
        table.note = Tr::tr("The window starts at the median disturbance time. Frequency also differs a little "
                            "from place to place, and that is counted as clock error.");
    return Section{Tr::tr("Clocks"), {{panel(std::move(figure))}, {panel(std::move(table))}}};
}

QString clockFinding(const SamplingView& view)
{
    if (!involvesClocks(view))
        return {};
    const Profile& worst = std::ranges::max_element(view.sweep.profiles, {}, [](const SweptProfile& swept) {
                               return std::abs(swept.profile.errorOfClock());
                           })->profile;
    return Tr::tr("Under the universal window, clock error alone misstates energy by up to %1 (%2, whose clock "
                  "is out by %3).")
        .arg(format::signedPercent(worst.errorOfClock(), 1), worst.recording().name,
             format::duration(std::abs(worst.clockErrorS())));
}

} // namespace fcas::sampling
