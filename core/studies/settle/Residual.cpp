#include "core/studies/settle/Residual.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas::settle {
namespace {

double energyOf(const Party& party, double endS)
{
    if (party.ledger == nullptr)
        return party.lossFactor * std::abs(party.meanMw) / 2;
    const std::vector<HalfHour>& all = party.ledger->halfHours;
    const auto found = std::ranges::lower_bound(all, endS, {}, &HalfHour::endS);
    return found != all.end() && found->endS == endS ? party.lossFactor * std::abs(sumOf(found->trueMwh)) : 0;
}

std::vector<Share> sharesOf(const std::vector<Party>& parties)
{
    std::vector<Share> shares;
    std::map<double, double> paidByHalfHour;
    for (const Party& party : parties) {
        Share& share = shares.emplace_back(Share{party});
        for (const HalfHour& halfHour : party.hasScada&& party.ledger != nullptr
                                            ? std::span(party.ledger->halfHours)
                                            : std::span<const HalfHour>()) {
            const double dollars = party.lossFactor * (halfHour.dollars.ras - halfHour.dollars.thirtyMinute);
            paidByHalfHour[halfHour.endS] += dollars;
            share.dollars += dollars;
            share.energyMwh += party.lossFactor * std::abs(sumOf(halfHour.trueMwh));
        }
    }

    Share rest{{Tr::tr("Rest of the market"), 1, false}, missing, 0, true};
    for (const auto& [endS, paid] : paidByHalfHour) {
        double poolMwh = 0;
        for (const Party& party : parties)
            poolMwh += party.hasScada ? 0 : energyOf(party, endS);
        rest.dollars -= poolMwh > 0 ? 0 : paid;
        for (Share& share : shares) {
            const double mwh = share.party.hasScada ? 0 : energyOf(share.party, endS);
            share.energyMwh += mwh;
            share.dollars -= mwh > 0 ? paid * mwh / poolMwh : 0;
        }
    }
    if (rest.dollars != 0)
        shares.push_back(rest);
    return shares;
}

} // namespace

std::vector<Share> allocateResidual(const std::vector<Party>& parties)
{
    std::vector<Share> shares = sharesOf(parties);
    for (std::size_t place = 0; place < parties.size(); ++place) {
        if (const Party& party = parties[place];
            party.hasChoice && (party.ledger != nullptr || party.hasScada)) {
            std::vector<Party> otherwise = parties;
            otherwise[place].hasScada = !party.hasScada;
            shares[place].otherwiseDollars = sharesOf(otherwise)[place].dollars;
        }
    }
    return shares;
}

} // namespace fcas::settle
