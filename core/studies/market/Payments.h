#pragma once

#include "core/studies/market/Formulation.h"

namespace fcas::market {

/// What a partly committed unit is paid for.
enum class InertiaPayment {
    /// Its commitment times its inertia, as in equation 14.
    Committed,
    /// All its inertia once it is committed at all, as in the authors' slides.
    Whole,
};
Names<InertiaPayment> namesOf(InertiaPayment);

/// In $/h, and in the order of the case.
struct Payments {
    std::vector<double> inertia;
    std::vector<double> responses;
    std::vector<double> reserves;

    double total() const;
};

/// Equations 13 and 14: each provider earns the shadow prices times its own terms in the constraints.
Payments paymentsOf(const Market& market, const Solution& solution, InertiaPayment rule);

/// $/h for one more MWs in a region, or outside every region if that is empty.
double inertiaPriceIn(const Market& market, const Solution& solution, const QString& region);
/// The price wherever it is highest.
double inertiaPrice(const Market& market, const Solution& solution);

/// Whether two amounts that are paid for the same thing are more than twofold, and a dollar, apart.
bool tellDifferentStories(double oneDollars, double otherDollars);

/// What the load relief of one more MW of the system's demand saves, in $/MWh. That MW costs the energy price
/// less this.
double reliefPrice(const Market& market, const Solution& solution);

} // namespace fcas::market
