#pragma once

#include "core/studies/fleet/answers/FleetRequirements.h"
#include "core/studies/fleet/value/Prices.h"

/// A provider is paid for being enabled, and not for what is measured. So an error is worth the payment for the
/// service that would be credited but not delivered, or the reverse.
namespace fcas::fleet {

/// The price at which errors are valued, if there is one, and what there is to say about it.
struct PriceChoice {
    std::optional<double> dollars = {};
    /// As it stands in a sentence: "typed", or the service, region and dates of its mean.
    QString source = {};
    /// They undermine the dollars.
    std::vector<Message> doubts = {};
    std::vector<Offer> offers = {};

    /// `prices` is null unless the settings name files. Throws an Error if the settings contradict each other,
    /// or name a price that the files lack.
    static PriceChoice of(const FleetView& view, const Prices* prices);
};

/// In dollars a year. A positive bias or percentile is over-credited.
struct Worth {
    double payment = 0;
    double bias = 0;
    double p95 = 0;
    double discount = 0;
    /// What is due but not paid, on average, once the discount is taken off.
    double unpaid = 0;
    /// Empty if there is no cost for the interval.
    std::optional<double> metering = {};

    std::optional<double> totalCost() const
    {
        return metering ? std::optional(*metering + unpaid) : std::nullopt;
    }
};

enum class Accuracy { Enough, TooCloseToCall, NotEnough };
/// As an answer to "Accurate enough?"
Names<Accuracy> namesOf(Accuracy);
/// Of a fleet of so many sites, in all the runs.
Accuracy accuracyOf(const FleetRequirements& needs, SchemeKey key, qint64 sites);

/// What is due but not credited, as a share of the payment.
double unpaidShare(double meanError, double discount);

/// What it refers to must outlive it.
struct Valuation {
    const FleetView& view;
    const FleetRequirements& needs;
    double price;
    QString priceSource;

    /// Credit if a service is chosen, and otherwise energy.
    Measure measure() const { return view.result.crediting.isOn ? Measure::Credit : Measure::Energy; }
    double enabledMw(qint64 sites) const;
    Worth worthOf(CellIndex cell) const;
    Accuracy accuracyOf(CellIndex cell) const;
    bool passes(CellIndex cell) const { return accuracyOf(cell) == Accuracy::Enough; }
    /// Those of the method and the fleet size on show, by interval.
    std::vector<CellIndex> shownCells() const;
};

} // namespace fcas::fleet
