#include "core/studies/fpp/FppView.h"

namespace fcas::fpp {

FppView::FppView(const Reports& all, const Assessment& assessed, const FppSettings& settings)
    : reports(all), assessment(assessed), prices{settings.price, settings.lowerPrice.value_or(settings.price)}
{
    std::vector<std::pair<double, const UnitResult*>> paid;
    for (const UnitResult& unit : assessment.units) {
        if (unit.isAssessed())
            paid.emplace_back(-payment(unit), &unit);
    }
    std::ranges::sort(paid);
    for (const auto& [cost, unit] : paid) {
        ranked.push_back(unit);
        if (shown == nullptr || unit->name.compare(settings.shownUnit, Qt::CaseInsensitive) == 0)
            shown = unit;
    }
}

SampleCounts unitSamples(const Assessment& assessment)
{
    SampleCounts counts;
    for (const UnitResult& unit : assessment.units)
        counts += unit.samples;
    return counts;
}

} // namespace fcas::fpp
