#include "core/studies/market/Providers.h"

#include "core/base/Tr.h"

namespace fcas::market {

std::vector<ProviderGroup> groupProviders(const Market& market, const std::vector<std::size_t>& responses,
                                          const std::vector<double>& amount)
{
    constexpr std::size_t mostApart = 7;
    std::vector<ProviderGroup> groups;
    for (std::size_t position = 0; const std::size_t response : responses) {
        // Where all fit the palette, an offer keeps its colour whether or not the others are enabled.
        const std::size_t colour = responses.size() <= mostApart ? position++ : groups.size();
        if (amount[response] > 0)
            groups.push_back({market.stated.responses[response].name, seriesStyle(colour).ink, {response}});
    }
    if (groups.size() <= mostApart)
        return groups;

    const std::vector<double> boundsS{0.5, 2, 6};
    std::vector<ProviderGroup> bySpeed{{Tr::tr("Half output within 0.5 s"), Ink::Blue, {}},
                                       {Tr::tr("Within 2 s"), Ink::Orange, {}},
                                       {Tr::tr("Within 6 s"), Ink::Green, {}},
                                       {Tr::tr("Slower"), Ink::Purple, {}}};
    for (const ProviderGroup& single : groups) {
        const auto speed =
            std::ranges::lower_bound(boundsS, market.profiles[single.responses.front()].halfwayS()) -
            boundsS.begin();
        bySpeed[static_cast<std::size_t>(speed)].responses.push_back(single.responses.front());
    }
    std::erase_if(bySpeed, [](const ProviderGroup& group) { return group.responses.empty(); });
    return bySpeed;
}

Trace profileTrace(const Profile& profile, double untilS)
{
    std::vector<double> times;
    std::vector<double> values;
    for (const auto& [timeS, output] : profile.points()) {
        times.push_back(timeS);
        values.push_back(output);
    }
    if (untilS > times.back()) {
        times.push_back(untilS);
        values.push_back(values.back());
    }
    return {std::move(times), std::move(values)};
}

} // namespace fcas::market
