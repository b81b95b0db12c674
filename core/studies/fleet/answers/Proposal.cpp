#include "core/studies/fleet/answers/Proposal.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetTables.h"

#include <QJsonArray>

namespace fcas::fleet {
namespace {

/// What a rule set says of an aggregation that samples at one interval.
struct Tier {
    std::optional<bool> isAllowed;
    double discount = 0;
    double discountBelowSites = 0;

    /// The slowest meters decide, and they may be those of a group that keeps its own interval.
    static Tier of(const Digest& fleet, double studiedS)
    {
        const Service& service = fleet.crediting.service;
        const double intervalS = std::max(studiedS, fleet.slowestFixedS);
        if (!service.longestStepS)
            return {};
        if (intervalS <= *service.longestStepS + timeToleranceS)
            return {true};
        const std::optional<AggregateSampling>& easier = service.aggregateSampling;
        return easier && intervalS <= easier->longestStepS + timeToleranceS
                   ? Tier{true, easier->discount, easier->discountBelowSites}
                   : Tier{false};
    }

    QString text() const
    {
        if (!isAllowed)
            return Tr::tr("No limit stated");
        return !*isAllowed     ? Tr::tr("Not allowed")
               : discount == 0 ? Tr::tr("Allowed")
                               : Tr::tr("%1 off under %2 sites")
                                     .arg(format::roundPercent(discount), format::trimmed(discountBelowSites));
    }
};

QString judgedText(const FleetRequirements& needs)
{
    QStringList names;
    for (const Measure measure : needs.judged())
        names << format::inSentence(labelOf(measure));
    return format::list(names);
}

/// Nothing binds where one site is enough.
QString bindingText(const FleetRequirements& needs, SchemeKey key)
{
    const FleetRequirements::Binding binding = needs.binding(key, needs.judged());
    if (binding.need->least.sites == 1)
        return {};
    return binding.run->summary != nullptr
               ? Tr::tr("%1, %2").arg(labelOf(binding.measure), binding.run->summary->label)
               : labelOf(binding.measure);
}

std::optional<double> discountAtLeast(const FleetRequirements& needs, SchemeKey key)
{
    const MinimumFleetSize least = needs.least(key, needs.judged());
    return least.high ? std::optional(needs.discountAt(key, needs.judged(), *least.sites)) : std::nullopt;
}

} // namespace

Table ruleTable(const FleetRequirements& needs)
{
    const Crediting& crediting = needs.first().crediting;
    const std::vector<SchemeKey> schemes = needs.shownSchemes();
    Table table{"rule",
                (needs.runs().size() > 1 ? Tr::tr("Proposed rule, to hold in every run: %1")
                                         : Tr::tr("Proposed rule, from this event alone: %1"))
                    .arg(format::inSentence(schemes.front().method.label())),
                {{Tr::tr("Interval")},
                 {Tr::tr("Minimum fleet size")},
                 {Tr::tr("95% confidence interval")},
                 {Tr::tr("Discount at that size (%)")},
                 {Tr::tr("Discount at 1 MW (%)")},
                 {crediting.rules.name},
                 {Tr::tr("Limited by")}}};
    const Provenance& provenance = crediting.service.samplingProvenance.value_or(crediting.service.provenance);
    table.note =
        sentences({Tr::tr("A fleet of the minimum size or larger keeps %1 %2. The discount covers "
                          "over-crediting in the same share of trials, and does nothing for under-crediting.")
                       .arg(judgedText(needs), needs.standard()),
                   Tr::tr("The rule set's limits are those of the service “%1” (source: %2).")
                       .arg(crediting.service.name, sourceInSentence(provenance)),
                   needs.first().fixedIntervals, needs.marksNote()});
    for (const SchemeKey key : schemes) {
        const MinimumFleetSize least = needs.least(key, needs.judged());
        const RunSummary* binding = needs.binding(key, needs.judged()).run->summary;
        table.rows.push_back(
            {{needs.intervalLabel(key), needs.fleetText(least), FleetRequirements::rangeText(least),
              100 * discountAtLeast(needs, key).value_or(missing),
              100 * needs.discountAt(key, needs.judged(), needs.sitesToRegister()),
              Tier::of(needs.first(), key.intervalS).text(), bindingText(needs, key)},
             binding != nullptr ? binding->open
                                : SettingChanges{{"show-interval", durationText(key.intervalS)}}});
    }
    return table;
}

QString ruleFinding(const FleetRequirements& needs)
{
    const std::vector<SchemeKey> schemes = needs.shownSchemes();
    const auto slowest = std::find_if(schemes.rbegin(), schemes.rend(),
                                      [&](SchemeKey key) { return discountAtLeast(needs, key).has_value(); });
    if (slowest == schemes.rend())
        return Tr::tr("No rule can be proposed for %1 at these intervals.").arg(judgedText(needs));
    const MinimumFleetSize least = needs.least(*slowest, needs.judged());
    const qint64 sites = std::max(least.sites.value_or(1), needs.sitesToRegister());
    const bool isInDoubt = least.high > needs.sitesToRegister() && least.low != least.high;
    const QString rule = (least.sites < sites && !isInDoubt
                              ? Tr::tr("The slowest sampling that is accurate enough for %1 is %2, for any "
                                       "fleet that can register (%3), with a discount of %4.")
                              : Tr::tr("The slowest sampling that is accurate enough for %1 is %2, for %3 or "
                                       "more, with a discount of %4."))
                             .arg(judgedText(needs), needs.intervalLabel(*slowest), sitesText(sites),
                                  format::percent(needs.discountAt(*slowest, needs.judged(), sites)));
    return sentences({rule, isInDoubt ? Tr::tr("With this number of trials, the 95% confidence interval of the "
                                               "minimum fleet size is %1 sites.")
                                            .arg(FleetRequirements::rangeText(least))
                                      : QString()});
}

QJsonArray ruleJson(const FleetRequirements& needs)
{
    QJsonArray rule;
    for (const SchemeKey key : needs.schemes()) {
        const Tier tier = Tier::of(needs.first(), key.intervalS);
        const std::optional<double> discount = discountAtLeast(needs, key);
        QJsonObject json = columnJson(key.method, key.intervalS);
        json["least"] = toJson(needs.least(key, needs.judged()), needs.sitesToRegister());
        json["discount_pct"] = discount ? QJsonValue(100 * *discount) : QJsonValue();
        json["discount_at_1_mw_pct"] = 100 * needs.discountAt(key, needs.judged(), needs.sitesToRegister());
        json["bound_by"] = bindingText(needs, key).isEmpty()
                               ? QJsonValue()
                               : keyOf(needs.binding(key, needs.judged()).measure);
        json["rule_set"] = QJsonObject{{"allowed", tier.isAllowed ? QJsonValue(*tier.isAllowed) : QJsonValue()},
                                       {"discount_pct", 100 * tier.discount},
                                       {"discount_below_sites", tier.discountBelowSites}};
        rule.append(json);
    }
    return rule;
}

Figure frontierFigure(const FleetRequirements& needs)
{
    const std::vector<SchemeKey> schemes = needs.shownSchemes();
    Figure figure{"frontier",
                  Tr::tr("Minimum fleet size that keeps the error %1").arg(needs.standard()),
                  {Tr::tr("Sampling interval")},
                  {.label = Tr::tr("Sites"), .logarithmic = true}};
    qint64 largest = needs.sitesToRegister();
    for (const SchemeKey key : schemes) {
        figure.x.categories << needs.intervalLabel(key);
        for (const Measure measure : needs.measures())
            largest = std::max(
                largest,
                needs.least(key, {measure}).high.value_or(needs.least(key, {measure}).low.value_or(1)));
    }
    // Halfway between two powers of ten, where no tick lends a number to what is off the scale.
    const double top = std::pow(10, std::ceil(std::log10(3 * static_cast<double>(largest)) - 0.5) + 0.5);
    figure.y.range = {0.7, 1.6 * top};

    bool anyUnmet = false;
    for (const Measure measure : needs.measures()) {
        const auto series = static_cast<std::size_t>(measure);
        const Style style = seriesStyle(series, true);
        const double aside =
            0.12 * (static_cast<double>(series) - static_cast<double>(needs.measures().size() - 1) / 2);
        std::vector<double> sites;
        Points unmet{{}, {}, {}, {style.ink, Dash::None, Symbol::Cross}};
        for (const SchemeKey key : schemes) {
            const double x = static_cast<double>(sites.size()) + aside;
            const MinimumFleetSize least = needs.least(key, {measure});
            sites.push_back(least.high ? static_cast<double>(*least.sites) : missing);
            if (!least.low) {
                unmet.x.push_back(x);
                unmet.y.push_back(top);
            } else if (least.low != least.high) {
                Area range{{}, style.ink};
                for (const double edge : {x - 0.04, x + 0.04})
                    range.add(edge, static_cast<double>(*least.low),
                              least.high ? static_cast<double>(*least.high) : top);
                figure.layers.emplace_back(std::move(range));
            }
        }
        anyUnmet |= !unmet.x.empty();
        figure.layers.emplace_back(
            Line{labelOf(measure), Trace(evenTimes(aside, 1, sites.size()), sites), style});
        figure.layers.emplace_back(std::move(unmet));
    }
    if (anyUnmet)
        figure.layers.insert(
            figure.layers.begin(),
            Span{Tr::tr("No fleet is enough"), Along::Y, {top / 1.6, 1.6 * top}, Ink::Vermilion});
    figure.layers.emplace_back(Marker{Tr::tr("1 MW, the smallest fleet that can register"),
                                      Along::Y,
                                      static_cast<double>(needs.sitesToRegister()),
                                      {Ink::Grey, Dash::Dotted}});
    figure.note = sentences(
        {schemes.front().method.label() + '.',
         Tr::tr("The bars are 95% confidence intervals. One that reaches the top is too close to call."),
         anyUnmet ? Tr::tr("Crosses are off the scale.") : QString(), needs.tooFineNote()});
    return figure;
}

} // namespace fcas::fleet
