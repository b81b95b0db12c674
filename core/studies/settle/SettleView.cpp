#include "core/studies/settle/SettleView.h"

#include <cmath>
#include <numeric>

namespace fcas::settle {

SettleView::SettleView(const Settlement& settled, const SettleSettings& chosenSettings)
    : settlement(settled), settings(chosenSettings), ledger(settled.shown()), worst(ledger.halfHours.size())
{
    for (const HalfHour& halfHour : ledger.halfHours)
        errors.push_back(errorsOf(halfHour, ledger.capacityMw, meterError(), settings.phaseIn));
    std::iota(worst.begin(), worst.end(), std::size_t{0});
    std::ranges::stable_sort(worst, std::greater(), [&](std::size_t index) {
        const Dollars& dollars = ledger.halfHours[index].dollars;
        if (std::isnan(dollars.fiveMinute))
            return std::abs(dollars.profiled - dollars.ras);
        return std::round(100 * std::max(std::abs(dollars.profiled - dollars.fiveMinute),
                                         std::abs(dollars.ras - dollars.fiveMinute)));
    });
    constexpr std::size_t listed = 20;
    worst.resize(std::min(worst.size(), listed));
    const auto named =
        std::ranges::lower_bound(ledger.halfHours, settings.shownHalfHour, {},
                                 [](const HalfHour& halfHour) { return marketTime(halfHour.endS); });
    const bool isThere = named != ledger.halfHours.end() && marketTime(named->endS) == settings.shownHalfHour;
    chosen = isThere ? static_cast<std::size_t>(named - ledger.halfHours.begin()) : worst.front();
}

} // namespace fcas::settle
