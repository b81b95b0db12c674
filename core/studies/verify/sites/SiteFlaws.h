#pragma once

#include "core/studies/verify/sites/Aggregate.h"

namespace fcas::verify {

enum class SiteFlaw {
    Unusable,
    OutOfScale,
    WrongSign,
    NoResponse,
    ShiftedClock,
    Gaps,
    SlowLog,
    Stopped,
    Capped,
    ShiftedOrCapped
};
/// The gravest first.
Names<SiteFlaw> namesOf(SiteFlaw);

/// A site's part in one service. It is `missing` if the service cannot be assessed.
struct SiteShare {
    /// In the fleet's binding window, unscaled, so that the sites add up to the fleet.
    double deliveredMw = missing;
    /// An estimate of what its flaws took from that.
    double costMw = missing;
};

struct SiteResult {
    QString name;
    std::vector<SiteFlaw> flaws = {};
    QString remark = {};
    /// How much later than the fleet it looks.
    double shiftS = 0;
    /// In the order of the assessment's services.
    std::vector<SiteShare> shares = {};
};

std::vector<SiteResult> examineSites(const Aggregate& aggregate, const Assessment& fleet, Rule rule,
                                     const Job& job);

/// The sites whose gravest flaw is the same.
struct FlawGroup {
    SiteFlaw flaw;
    QStringList names = {};
    double costMw = 0;
};

/// The costliest first, and so too the names within each.
std::vector<FlawGroup> groupByFlaw(const std::vector<SiteResult>& sites, std::size_t service);
/// The flawed sites, the costliest first, and then the rest as they came.
std::vector<const SiteResult*> ranked(const std::vector<SiteResult>& sites, std::size_t service);

} // namespace fcas::verify
