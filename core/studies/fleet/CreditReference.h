#pragma once

#include "core/compat/RenamedTypes.h"
#include "core/compat/VerifyRuleSet.h"
#include "core/rules/Crediting.h"
#include "core/studies/fleet/Site.h"

namespace fcas::fleet {

/// The rule set, and the service of it that is credited or, if none is, whose sampling tiers are shown.
struct Crediting {
    RuleSet rules;
    Service service;
    bool isOn = false;

    /// Throws an Error if the rule set cannot be read, or lacks the service.
    static Crediting from(const FleetSettings& settings);

    /// The service's windows in this event, for a fleet that is summed at this interval.
    std::vector<CreditWindow> placedIn(const Site& site, double intervalS) const;
    /// Those that count, in the recording's time. Throws an InputError if none does.
    std::vector<ServiceWindow> windowsIn(const Site& site, double intervalS) const;
};

/// From one stamp to another, both included. Stamp 0 is the start of the window.
struct Stamps {
    int first = 0;
    int last = 0;
};

/// The errors of one fleet, as fractions.
struct Errors {
    double energy = 0;
    double power = 0;
    double credit = 0;
    /// That of the same fleet if its response were short by the chosen share.
    double shortCredit = 0;
};

/// A site's reference at a poll of the 20 ms grid, for a service that spans `whole`. Throws an InputError if
/// the recording does not reach it.
double serviceReferenceMw(const Site& site, int poll, TimeSpan whole);
/// For an event that leaves one of the service's windows without a response.
InputError noCreditError(const Recording& recording);

/// How the mean readings of a fleet's sites become its errors.
struct CreditReference {
    /// The energy, and then each window of the service. Each is a share of its reference.
    std::vector<Quadrature> sums;
    Stamps power;
    double referencePeakMw = 0;
    /// Where the peak is sought, for a service that is capped at it.
    std::optional<Stamps> cap;
    double referenceCreditMw = 0;
    /// The stamps that are read, and how many any method at this interval could read.
    Stamps needed;
    int stamps = 0;

    CreditReference() = default;
    /// Throws an InputError if the reference is nothing, or runs past the recording.
    CreditReference(const Site& site, double intervalS, Rule rule, const Crediting& crediting);

    bool credits() const { return sums.size() > 1; }

    /// Credit as a share of its reference, from `sum(index)` of the windows and `peakMw(stamps)`.
    template <class Sum, class Peak>
    double credit(const Sum& sum, const Peak& peakMw) const
    {
        CreditTally tally;
        if (cap)
            tally.addPeak(peakMw(*cap) / referenceCreditMw);
        for (std::size_t window = 1; window < sums.size(); ++window)
            tally.addWindow(sum(window));
        return tally.creditMw(cap.has_value());
    }

    /// From a reading at every stamp. There is no short credit.
    Errors errorsOf(std::span<const double> readingsMw) const;

private:
    void addService(const Site& site, double intervalS, Rule rule, const Crediting& crediting);
};

} // namespace fcas::fleet
