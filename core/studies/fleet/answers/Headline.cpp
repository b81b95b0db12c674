#include "core/studies/fleet/answers/Headline.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::fleet {
namespace {

/// The intervals, in runs that need the same, sorted by what can be said of them.
struct Outcomes {
    QStringList met;
    QStringList undecided;
    QStringList unmet;
    /// The interval whose cause is named: the shortest at which no fleet is enough, or else the longest.
    SchemeKey telling;

    Outcomes(const FleetRequirements& needs, Measure measure)
    {
        const std::vector<SchemeKey> schemes = needs.shownSchemes();
        const auto text = [&](std::size_t index) {
            return needs.fleetText(needs.least(schemes[index], {measure}));
        };
        telling = schemes.back();
        for (std::size_t first = 0, last = 0; first < schemes.size(); first = ++last) {
            while (last + 1 < schemes.size() && text(last + 1) == text(first))
                ++last;
            const QString from = needs.intervalLabel(schemes[first]);
            const QString span =
                last > first ? Tr::tr("%1 to %2").arg(from, needs.intervalLabel(schemes[last])) : from;
            const MinimumFleetSize least = needs.least(schemes[first], {measure});
            if (!least.low && unmet.isEmpty())
                telling = schemes[first];
            if (least.high)
                met << (least.isExtrapolated ? Tr::tr("roughly %1 at %2") : Tr::tr("%1 at %2"))
                           .arg(sitesText(*least.sites), span);
            else
                (least.low ? undecided : unmet) << span;
        }
    }

    QString qualified(QString text) const
    {
        if (!undecided.isEmpty())
            text = Tr::tr("%1; it is too close to call at %2").arg(text, format::list(undecided));
        return unmet.isEmpty() ? text : Tr::tr("%1; no fleet is enough at %2").arg(text, format::list(unmet));
    }
};

QString causeText(const FleetRequirements& needs, const Outcomes& outcomes, Measure measure)
{
    const FleetRequirements::Binding binding = needs.binding(outcomes.telling, {measure});
    if (binding.need->cause.isEmpty())
        return {};
    const QString interval = needs.intervalLabel(outcomes.telling);
    return binding.run->summary != nullptr && binding.need->least.sites != 1
               ? Tr::tr("At %1 it is limited by %2, where the main cause is %3.")
                     .arg(interval, binding.run->summary->label, binding.need->cause)
               : Tr::tr("At %1 the main cause is %2.").arg(interval, binding.need->cause);
}

QString headline(const FleetRequirements& needs, const QString& where)
{
    const Measure measure = needs.shownMeasure();
    const Outcomes outcomes(needs, measure);
    const QString error = format::inSentence(labelOf(measure));
    const QString standard =
        Tr::tr("%1 (%2)").arg(needs.standard(), format::inSentence(outcomes.telling.method.label()));
    const QString claim =
        !outcomes.met.isEmpty() ? outcomes.qualified(Tr::tr("for %1 alone to stay %2, a fleet needs %3")
                                                         .arg(error, standard, format::list(outcomes.met)))
        : !outcomes.undecided.isEmpty()
            ? outcomes.qualified(Tr::tr("no fleet is sure to keep %1 %2").arg(error, standard))
        : where.isEmpty()
            ? Tr::tr("no fleet keeps %1 %2 at any interval tried").arg(error, standard)
            : Tr::tr("taken together, no fleet keeps %1 %2 at any interval tried").arg(error, standard);
    return sentences({(where.isEmpty() ? format::capitalised(claim) : Tr::tr("%1, %2").arg(where, claim)) + '.',
                      causeText(needs, outcomes, measure)});
}

QString furtherFinding(const FleetRequirements& needs, Measure measure)
{
    const Outcomes outcomes(needs, measure);
    const QString error = format::inSentence(labelOf(measure));
    const auto isAmple = [&](SchemeKey key) {
        return needs.least(key, {measure}).high.value_or(Probe::limitless) <= needs.sitesToRegister();
    };
    if (std::ranges::all_of(needs.shownSchemes(), isAmple))
        return Tr::tr("For %1, any fleet that can register is enough.").arg(error);
    const QString claim =
        !outcomes.met.isEmpty()
            ? outcomes.qualified(Tr::tr("For %1 it takes %2").arg(error, format::list(outcomes.met)))
        : !outcomes.undecided.isEmpty()
            ? outcomes.qualified(Tr::tr("For %1 no fleet is sure to be enough").arg(error))
            : Tr::tr("For %1 no fleet is enough").arg(error);
    return sentences({claim + '.', outcomes.unmet.isEmpty() ? QString() : causeText(needs, outcomes, measure)});
}

/// Whether the cause that is named for any of the errors passes a test.
bool isBlamed(const FleetRequirements& needs, const std::function<bool(const FleetRequirement&)>& test)
{
    return std::ranges::any_of(needs.measures(), [&](Measure measure) {
        return test(*needs.binding(Outcomes(needs, measure).telling, {measure}).need);
    });
}

} // namespace

QStringList needsFindings(const FleetRequirements& needs, const QString& where)
{
    QStringList found{headline(needs, where)};
    bool anyUndecided = false;
    bool anyTooSmall = false;
    for (const Measure measure : needs.measures()) {
        if (measure != needs.shownMeasure())
            found << furtherFinding(needs, measure);
        for (const SchemeKey key : needs.shownSchemes()) {
            const MinimumFleetSize least = needs.least(key, {measure});
            anyUndecided |= least.isTooCloseToCall();
            anyTooSmall |= least.high && least.sites < needs.sitesToRegister();
        }
    }
    if (anyTooSmall)
        found << Tr::tr("Under %1, a fleet is too small to register.").arg(sitesText(needs.sitesToRegister()));
    if (isBlamed(needs, [](const FleetRequirement& need) { return need.isBlamedOnDelay; }))
        found << Tr::tr("The delay counts as error here, because readings are compared with the ideal "
                        "response. Comparing with the actual response leaves it out.");
    if (anyUndecided)
        found << (needs.first().mustAllPass ? Tr::tr("No number of trials can show that every fleet passes.")
                                            : Tr::tr("More trials may settle what is too close to call."));
    return found;
}

std::vector<Link> referenceLinks(const FleetRequirements& needs)
{
    const auto isShortfall = [&](const FleetRequirement& need) {
        return need.isBlamedOnDelay ||
               (need.source == Cause::Unavailable && !needs.first().comparesWithDelivered);
    };
    if (isBlamed(needs, isShortfall))
        return {{Tr::tr("Show metering error only"), "fleet", {{"reference", "delivered"}}}};
    return {};
}

} // namespace fcas::fleet
