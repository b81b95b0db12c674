#pragma once

#include "core/studies/fit/Search.h"

/// What real plants have beyond the plain controller: a gain for each side, a ramp limit and a clock that is
/// early.
namespace fcas::fit {

/// Adds each of these that clearly predicts power better. If the clock is one, `seen` is changed to allow for
/// it.
Search withOtherForms(Observations& seen, Search plain, const FitOptions& options, const Job& job);

/// Takes noise out of the recorded frequency, if the plant did not see that noise. Says whether it did so.
bool steadyFrequency(Observations& seen, const Search& found, const Job& job);

/// How the fitted model goes wrong around the largest response, if it does so by far more than elsewhere.
Mismatch findMismatch(const Observations& seen, const ControllerFit& fit);

} // namespace fcas::fit
