#include "core/studies/fleet/value/RuleValue.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::fleet {

QString yearly(double dollars)
{
    const double step =
        std::pow(10, std::max(0.0, std::floor(std::log10(std::max(1.0, std::abs(dollars)))) - 2));
    return format::dollars(step * std::round(dollars / step), 0);
}

RuleValue::RuleValue(const FleetRequirements& needs, const std::vector<const Pricing*>& pricings)
    : m_sites(pricings.front()->sites)
{
    const auto runs = static_cast<double>(pricings.size());
    for (const Pricing* pricing : pricings)
        m_payment += pricing->yearlyPayment / runs;
    for (const Pricing::AtInterval& at : pricings.front()->intervals) {
        const SchemeKey key{needs.first().shown, at.intervalS};
        const double discount = needs.discountAt(key, needs.judged(), m_sites);
        double unpaid = 0;
        for (const Pricing* pricing : pricings)
            unpaid += pricing->yearlyPayment *
                      unpaidShare(pricing->intervals[m_options.size()].meanError, discount) / runs;
        m_options.push_back({needs.intervalLabel(key), accuracyOf(needs, key, m_sites), m_payment * discount,
                             unpaid, at.metering});
    }
}

std::size_t RuleValue::proposed() const
{
    std::size_t slowest = m_options.size() - 1;
    for (std::size_t index = 0; index < m_options.size(); ++index)
        slowest = m_options[index].accuracy == Accuracy::Enough ? index : slowest;
    return slowest;
}

std::vector<const RuleValue::Option*> RuleValue::byTotalCost() const
{
    std::vector<const Option*> costed;
    for (const Option& option : m_options) {
        if (option.metering)
            costed.push_back(&option);
    }
    std::ranges::stable_sort(costed, {}, &Option::total);
    return costed;
}

QString RuleValue::discountFinding() const
{
    const Option& option = m_options[proposed()];
    return Tr::tr("At %1, the discount that covers every run costs %2 a year, of the %3 paid to %4.")
        .arg(option.label, yearly(option.discount), yearly(m_payment), sitesText(m_sites));
}

QString RuleValue::costFinding() const
{
    const std::vector<const Option*> costed = byTotalCost();
    if (costed.empty())
        return {};
    const Option& cheapest = *costed.front();
    const Option& fastest = *std::ranges::min(costed);
    const QString least =
        &cheapest == &fastest
            ? Tr::tr("Of the intervals with a cost, %1 is the cheapest overall, at %2 a year.")
                  .arg(cheapest.label, yearly(cheapest.total()))
            : Tr::tr("Of the intervals with a cost, %1 is the cheapest overall, at %2 a year, which is %3 less "
                     "than %4.")
                  .arg(cheapest.label, yearly(cheapest.total()), yearly(fastest.total() - cheapest.total()),
                       fastest.label);
    if (cheapest.accuracy == Accuracy::Enough)
        return least;
    const auto passing = std::ranges::find(costed, Accuracy::Enough, &Option::accuracy);
    return sentences({least,
                      cheapest.accuracy == Accuracy::NotEnough
                          ? Tr::tr("It is not accurate enough for this fleet.")
                          : Tr::tr("Whether it is accurate enough is too close to call."),
                      passing == costed.end() ? QString()
                                              : Tr::tr("The cheapest that passes is %1, at %2 a year.")
                                                    .arg((*passing)->label, yearly((*passing)->total()))});
}

void RuleValue::addCards(Report& report) const
{
    const Option& rule = m_options[proposed()];
    report.cards.back() = {Tr::tr("Yearly cost of the discount at %1").arg(rule.label), yearly(rule.discount),
                           Tr::tr("of the %1 paid to %2").arg(yearly(m_payment), sitesText(m_sites)), "value"};
    const std::vector<const Option*> costed = byTotalCost();
    if (costed.empty())
        return;
    const auto passing = std::ranges::find(costed, Accuracy::Enough, &Option::accuracy);
    const Option& best = passing != costed.end() ? **passing : *costed.front();
    const Option& fastest = *std::ranges::min(costed);
    const Card card =
        passing == costed.end()
            ? Card{Tr::tr("Cheapest sampling overall"), best.label,
                   (best.accuracy == Accuracy::NotEnough ? Tr::tr("%1 a year, but it fails")
                                                         : Tr::tr("%1 a year, but it may fail"))
                       .arg(yearly(best.total())),
                   "value"}
        : &best == &fastest
            ? Card{Tr::tr("Cheapest sampling that passes"), best.label,
                   Tr::tr("%1 a year, with metering").arg(yearly(best.total())), "value"}
            : Card{Tr::tr("Yearly saving at %1").arg(best.label), yearly(fastest.total() - best.total()),
                   Tr::tr("against %1, with metering").arg(fastest.label), "value"};
    report.cards[2] = std::exchange(report.cards.back(), card);
}

Table RuleValue::table() const
{
    Table table{
        "value",
        Tr::tr("Cost of the rule that holds in every run, in dollars a year: %1").arg(sitesText(m_sites)),
        {{Tr::tr("Interval")},
         {Tr::tr("Accurate enough")},
         {Tr::tr("Discount ($)"), 0},
         {Tr::tr("Unpaid service ($)"), 0}}};
    const bool hasCosts = !byTotalCost().empty();
    if (hasCosts)
        table.columns.insert(table.columns.end(), {{Tr::tr("Metering ($)"), 0}, {Tr::tr("Total cost ($)"), 0}});
    for (const Option& option : m_options) {
        std::vector<Cell>& cells = table.rows.emplace_back().cells;
        cells = {option.label, labelOf(option.accuracy), option.discount, option.unpaid};
        if (hasCosts)
            cells.insert(cells.end(),
                         {option.metering.value_or(missing), option.metering ? option.total() : missing});
    }
    return table;
}

void addValueOfRule(const FleetRequirements& needs, Report& report)
{
    std::vector<const Pricing*> pricings;
    QStringList terms;
    for (const FleetRequirements::Run& run : needs.runs()) {
        const std::optional<Pricing>& own = run.digest->pricing;
        if (!own || run.digest->shown != needs.first().shown)
            return;
        pricings.push_back(&*own);
        const Pricing& first = *pricings.front();
        const auto isSame = [](const Pricing::AtInterval& one, const Pricing::AtInterval& other) {
            return one.intervalS == other.intervalS && one.metering == other.metering;
        };
        if (own->sites != first.sites || !std::ranges::equal(own->intervals, first.intervals, isSame))
            return;
        terms << own->terms;
    }
    terms.removeDuplicates();
    if (terms.size() > 1) {
        const auto isOfInput = [](const Coordinate& at) {
            return at.key == inputKey || at.role == Role::Event || at.role == Role::Circumstance;
        };
        if (std::ranges::all_of(needs.runs().front().summary->place, isOfInput))
            report.warnings.push_back({Tr::tr("The runs are priced differently, as raise and lower events are, "
                                              "so the rule that holds in all of them is not valued."),
                                       "price-of"});
        return;
    }
    const RuleValue value(needs, pricings);
    Table table = value.table();
    table.note = sentences(
        {terms.front(),
         Tr::tr("Unpaid service is what is due but not credited after the discount, as a mean over the runs."),
         value.costFinding().isEmpty() ? QString() : Tr::tr("The total is that plus the metering."),
         needs.first().fixedIntervals, needs.tooFineNote()});
    report.findings << value.discountFinding() << value.costFinding() << terms.front();
    report.findings.removeAll(QString());
    value.addCards(report);
    // The rule stays in sight above its value.
    const TablePtr rule = report.summary.back();
    report.sections.insert(report.sections.begin(),
                           {Tr::tr("Value in dollars"),
                            {{rule}, {report.summary.emplace_back(panel(std::move(table)))}},
                            Tr::tr("Summary")});
}

} // namespace fcas::fleet
