#include "core/studies/fleet/FleetFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/answers/BudgetViews.h"
#include "core/studies/fleet/answers/CreditViews.h"
#include "core/studies/fleet/answers/GroupViews.h"
#include "core/studies/fleet/answers/Headline.h"
#include "core/studies/fleet/answers/Proposal.h"
#include "core/studies/fleet/answers/Surprises.h"

namespace fcas::fleet {
namespace {

/// The headline speaks only of the method on show.
QString otherBiasFinding(const FleetView& view)
{
    const FleetResult& result = view.result;
    const auto biasOf = [&](CellIndex cell) { return result.scheme(cell).budget.total.energy.bias; };
    const CellIndex worst =
        std::ranges::max(result.schemeIndices(), {}, [&](CellIndex cell) { return std::abs(biasOf(cell)); });
    const double bias = biasOf(worst);
    if (std::abs(bias) <= view.settings.tolerance || worst.method == view.chosen.method)
        return {};
    return Tr::tr("The largest energy bias is %1 (%2, at %3); no fleet is large enough to remove it.")
        .arg(format::signedPercent(bias), format::inSentence(result.methods[worst.method].label()),
             view.intervalLabel(worst.interval));
}

} // namespace

QStringList findings(const FleetView& view)
{
    const Digest digest = Digest::of(view);
    const FleetRequirements needs({{&digest}});
    QStringList found = needsFindings(needs);
    found << ruleFinding(needs) << budgetFinding(view) << (view.hasGroups() ? groupFinding(view) : QString())
          << (view.result.crediting.isOn ? creditFinding(view) : QString()) << otherBiasFinding(view)
          << explainSlowerIsBetter(view, view.chosen.method);
    found.removeAll(QString());
    return found;
}

} // namespace fcas::fleet
