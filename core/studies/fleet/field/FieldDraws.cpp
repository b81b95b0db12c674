#include "core/studies/fleet/field/FieldDraws.h"

#include <numeric>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/studies/fleet/field/FieldDraws.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fcas::fleet::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Four rows of `padded` words give phase, clock error, delay, and gain with offset.
void decodeSites(const FieldModel& model, const SharedDraw& shared, const std::uint32_t* words,
                 std::size_t padded, DrawnSites& sites)
{
    const hn::CappedTag<float, RandomPool::wordsPerStep> reals;
    const hn::RebindToSigned<decltype(reals)> wholes;
    const hn::RebindToUnsigned<decltype(reals)> bits;
    const auto unlessShared = [](const auto& common, double scale) {
        return static_cast<float>(common ? 0 : scale);
    };
    const auto phaseCount = static_cast<int>(model.phases.size());
    const auto phaseScale = hn::Set(reals, unlessShared(shared.phase, phaseCount * 0x1p-24));
    const auto clockScale = hn::Set(reals, unlessShared(shared.clock, model.clock.reach * 0x1p-31));
    const auto delayScale = hn::Set(reals, unlessShared(shared.delay, model.delay.reach * 0x1p-31));
    const auto gainScale = hn::Set(reals, unlessShared(shared.gain, model.conditions.gainError * 0x1p-31));
    const auto offsetScale = hn::Set(reals, static_cast<float>(model.conditions.offsetError * 0x1p-31));
    const auto commonPhase = hn::Set(wholes, shared.phase.value_or(0));
    const auto commonShift = hn::Set(wholes, shared.clock.value_or(0) + shared.delay.value_or(0) +
                                                 model.clock.least() + model.delay.least());
    const auto commonGain = hn::Set(reals, static_cast<float>(shared.gain.value_or(1)));
    const auto lastPhase = hn::Set(wholes, phaseCount - 1);
    const std::int32_t* firstPlace = &model.phases.front().place;
    const auto phaseBytes = hn::Set(wholes, static_cast<int>(sizeof(Phase)));
    const auto clockMiddle = hn::Set(reals, 0.5F - static_cast<float>(model.clock.least()));
    const auto delayMiddle = hn::Set(reals, 0.5F - static_cast<float>(model.delay.least()));
    const auto clockWidth = hn::Set(wholes, static_cast<int>(model.clock.width()));
    const auto delayWidth = hn::Set(wholes, static_cast<int>(model.delay.width()));
    const auto upperHalf = hn::Set(bits, 0xffff0000U);
    const auto middle = hn::Set(bits, 0x8000U);

    for (std::size_t site = 0; site < padded; site += hn::Lanes(reals)) {
        const auto phase =
            hn::ConvertTo(reals, hn::BitCast(wholes, hn::ShiftRight<8>(hn::LoadU(bits, words + site))));
        const auto clock = hn::ConvertTo(reals, hn::BitCast(wholes, hn::LoadU(bits, words + padded + site)));
        const auto delay =
            hn::ConvertTo(reals, hn::BitCast(wholes, hn::LoadU(bits, words + 2 * padded + site)));
        const auto meter = hn::LoadU(bits, words + 3 * padded + site);
        const auto gain = hn::ConvertTo(reals, hn::BitCast(wholes, hn::Or(hn::And(meter, upperHalf), middle)));
        const auto offset = hn::ConvertTo(reals, hn::BitCast(wholes, hn::Or(hn::ShiftLeft<16>(meter), middle)));
        // Truncating a positive number is the one rounding that is the same on every processor.
        const auto shift = hn::Add(
            hn::Min(hn::ConvertTo(wholes, hn::Add(hn::Mul(clock, clockScale), clockMiddle)), clockWidth),
            hn::Min(hn::ConvertTo(wholes, hn::Add(hn::Mul(delay, delayScale), delayMiddle)), delayWidth));
        const auto ownPhase =
            hn::Min(hn::Add(hn::ConvertTo(wholes, hn::Mul(phase, phaseScale)), commonPhase), lastPhase);
        const auto place = phaseCount == 1
                               ? hn::Set(wholes, *firstPlace)
                               : hn::GatherOffset(wholes, firstPlace, hn::Mul(ownPhase, phaseBytes));
        hn::StoreU(ownPhase, wholes, &sites.phases[site]);
        hn::StoreU(hn::Add(place, hn::Add(shift, commonShift)), wholes, &sites.places[site]);
        hn::StoreU(hn::Add(hn::Mul(gain, gainScale), commonGain), reals, &sites.gains[site]);
        hn::StoreU(hn::Mul(offset, offsetScale), reals, &sites.offsets[site]);
    }
}

/// The values have so few digits that doubles add them exactly, so the width of the vectors cannot matter.
double addUp(const float* values, std::size_t count)
{
    const hn::ScalableTag<double> wide;
    const hn::Rebind<float, decltype(wide)> narrow;
    auto sums = hn::Zero(wide);
    std::size_t done = 0;
    for (; done + hn::Lanes(wide) <= count; done += hn::Lanes(wide))
        sums = hn::Add(sums, hn::PromoteTo(wide, hn::LoadU(narrow, values + done)));
    return std::accumulate(values + done, values + count, hn::GetLane(hn::SumOfLanes(wide, sums)));
}

} // namespace
} // namespace fcas::fleet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas::fleet {

HWY_EXPORT(decodeSites);
HWY_EXPORT(addUp);

TrialSeeds TrialSeeds::of(std::uint64_t seed, double intervalS, qint64 sites, std::size_t trial)
{
    const StreamKey key{
        seed,
        {static_cast<std::uint64_t>(std::llround(intervalS * 1e9)), static_cast<std::uint64_t>(sites), trial}};
    // Block 0 belongs to the ideal fleet.
    const RandomWords words = randomWords(key, 1);
    return {words[0], words[1], words[2], words[3]};
}

SharedDraw SharedDraw::of(const FieldModel& model, std::uint64_t seed)
{
    SharedDraw drawn;
    const Conditions& conditions = model.conditions;
    const auto uniform = [&](Shared what) { return uniformDraw({seed}, static_cast<std::uint64_t>(what)); };
    if (conditions.shares(Shared::Phase))
        drawn.phase = static_cast<int>(uniform(Shared::Phase) * static_cast<double>(model.phases.size()));
    if (conditions.shares(Shared::Gain))
        drawn.gain = 1 + conditions.gainError * (2 * uniform(Shared::Gain) - 1);
    if (conditions.shares(Shared::Clock))
        drawn.clock = model.clock.at(2 * uniform(Shared::Clock) - 1);
    if (conditions.shares(Shared::Delay))
        drawn.delay = model.delay.at(2 * uniform(Shared::Delay) - 1);
    return drawn;
}

void DrawnSites::draw(const FieldModel& model, const SharedDraw& shared, std::size_t sites, RandomPool& pool)
{
    count = sites;
    const std::size_t padded = hwy::RoundUpTo(sites, RandomPool::wordsPerStep);
    std::array<std::uint32_t, 4 * most> words;
    pool.fill({words.data(), 4 * padded});
    HWY_DYNAMIC_DISPATCH(decodeSites)(model, shared, words.data(), padded, *this);
    if (std::ranges::all_of(model.phases, &Phase::seesEvent))
        return;
    for (std::size_t site = 0; site < sites; ++site) {
        if (!model.phases[static_cast<std::size_t>(phases[site])].seesEvent)
            gains[site] = offsets[site] = 0;
    }
}

double DrawnSites::sumOf(const std::array<float, most>& values) const
{
    return HWY_DYNAMIC_DISPATCH(addUp)(values.data(), count);
}

} // namespace fcas::fleet
#endif
