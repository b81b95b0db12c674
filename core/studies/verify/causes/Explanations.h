#pragma once

#include "core/studies/verify/causes/Behaviour.h"

namespace fcas::verify {

/// What a model adds to the registered controller. Every model may also have any size, delay and lag.
enum class Feature { None, OwnDroop, PowerLimit, RampLimit, Stop, Trip, EarlyClock, Inertia };

struct Explanation {
    Feature feature = Feature::None;
    Behaviour behaviour;
    /// The sum of the squared residuals.
    double misfit = unlimited;
};

/// Fits each model to one response, and finds those that explain it.
class Explainer {
public:
    /// The evidence must outlive this. A misfit is small or large against `scaleMw` or the response, whichever
    /// is larger. `trippedMw` is what the response would be with the plant at zero.
    Explainer(const Evidence& evidence, double scaleMw, double trippedMw);

    /// Those that explain the response to near its noise and that no other clearly betters, the best first. If
    /// the plain model is among them, it stands alone.
    const std::vector<Explanation>& standing() const { return m_standing; }
    /// The best, whether or not it explains the response.
    const Explanation& nearest() const { return m_nearest; }

    /// The same model for a plant that has at least `sizeMw`, or is prompt, or both, wherever that fits as
    /// well. What the record does not show is then not held against the plant.
    Explanation givenTheBenefit(const Explanation& explanation, double sizeMw) const;
    /// Whether a prompt plant with a droop of its own would fit as well.
    bool couldBePromptDroop(const Explanation& explanation) const;

private:
    struct Allowed {
        double leastSizeMw = 0;
        double mostSlownessS = delaysSoughtS.most;
    };

    Explanation refine(Feature feature, Behaviour start, Allowed allowed) const;
    Explanation bestOf(Feature feature, const std::vector<Behaviour>& starts) const;
    std::vector<Behaviour> startsFor(Feature feature, const Behaviour& plain) const;
    bool isAsGoodAs(const Explanation& one, const Explanation& best) const;
    /// The largest error that lasts a second or two.
    double worstErrorMw(const Behaviour& behaviour) const;

    const Evidence& m_evidence;
    double m_scaleMw;
    double m_trippedMw;
    Explanation m_nearest;
    std::vector<Explanation> m_standing;
};

} // namespace fcas::verify
