#pragma once

#include "core/studies/fleet/value/Valuation.h"

namespace fcas::fleet {

/// An amount of dollars, with no more figures than a Monte Carlo estimate supports.
QString yearly(double dollars);

/// What the proposed rule costs in a year, on one event or on all of several.
class RuleValue {
public:
    /// There is a pricing for each of the runs, all for the same fleet and intervals. What they refer to must
    /// outlive it.
    RuleValue(const FleetRequirements& needs, const std::vector<const Pricing*>& pricings);

    /// The position of the slowest interval that passes or, if none does, of the slowest of all.
    std::size_t proposed() const;
    /// Empty if no interval has a cost of metering.
    QString costFinding() const;
    QString discountFinding() const;
    /// They take the place of the report's last cards.
    void addCards(Report& report) const;
    Table table() const;

private:
    struct Option {
        QString label;
        Accuracy accuracy;
        double discount;
        double unpaid;
        std::optional<double> metering;

        double total() const { return metering.value_or(0) + unpaid; }
    };

    /// Those that have a cost of metering, the cheapest first.
    std::vector<const Option*> byTotalCost() const;

    qint64 m_sites;
    double m_payment = 0;
    std::vector<Option> m_options;
};

/// Adds the dollars to the conclusion of a series, if every run has them for the same fleet.
void addValueOfRule(const FleetRequirements& needs, Report& report);

} // namespace fcas::fleet
