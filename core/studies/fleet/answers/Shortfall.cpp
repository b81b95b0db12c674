#include "core/studies/fleet/answers/Shortfall.h"

namespace fcas::fleet {

std::vector<Shortfall> shortfallsOf(const Mix& mix, Rule rule, std::span<const double> sites)
{
    std::vector<Shortfall> all;
    double idealMws = 0;
    for (const Group& group : mix.groups) {
        const double count = sites[all.size()];
        const double promptMws = count * group.site.energyMws(rule, 0);
        const double lateMws = count * group.site.energyMws(rule, group.site.delayS());
        idealMws += promptMws;
        all.push_back(
            {lateMws - promptMws, -group.settings.unavailable * (std::isnan(lateMws) ? promptMws : lateMws)});
    }
    for (Shortfall& each : all)
        each = idealMws > negligibleMw ? Shortfall{each.delay / idealMws, each.unavailable / idealMws}
                                       : Shortfall();
    return all;
}

Shortfall shortfallOf(const FleetView& view)
{
    Shortfall whole;
    for (const Shortfall& each : shortfallsOf(view.mix(), view.method().rule, view.mix().shares()))
        whole = {whole.delay + each.delay, whole.unavailable + each.unavailable};
    return whole;
}

} // namespace fcas::fleet
