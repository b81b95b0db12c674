#include "core/studies/fleet/SiteDraws.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/studies/fleet/SiteDraws.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// This must follow them.
#include "core/stats/Xoshiro.h"

#ifndef FCAS_SITE_DRAWS_SHARED
#define FCAS_SITE_DRAWS_SHARED
namespace fcas::fleet {
namespace {

// One 64-bit draw makes a site: its top 32 bits pick the phase, and 16 bits each give the gain and the offset.
// A site is then one integer addition to its phase's word, which packs three sums: count | offset | gain.
// Integer sums are exact, so their order never matters.
constexpr int drawBits = 16;
constexpr int sumBits = 24;
constexpr std::uint64_t drawMask = (std::uint64_t{1} << drawBits) - 1;
constexpr std::uint64_t sumMask = (std::uint64_t{1} << sumBits) - 1;
constexpr std::uint64_t oneSite = std::uint64_t{1} << (2 * sumBits);
constexpr std::uint64_t sitesPerPackedWord = std::uint64_t{1} << (sumBits - drawBits);

/// The four words of xoshiro256++ for each trial of a batch.
using Generators = std::array<std::array<std::uint64_t, trialsPerBatch>, 4>;

} // namespace
} // namespace fcas::fleet
#endif

HWY_BEFORE_NAMESPACE();
namespace fcas::fleet::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using xoshiro::HWY_NAMESPACE::forEachDraw;
using Words = hn::CappedTag<std::uint64_t, trialsPerBatch / 2>;
using Vector = hn::Vec<Words>;

/// The product of the low halves of each lane.
HWY_INLINE Vector multiplyHalves(Vector left, Vector right)
{
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(Words(), hn::GetLane(left) * hn::GetLane(right));
#else
    const hn::Repartition<std::uint32_t, Words> halves;
    return hn::MulEven(hn::BitCast(halves, left), hn::BitCast(halves, right));
#endif
}

/// The high half of each lane in its low half, with anything above it.
HWY_INLINE Vector highHalves(Vector words)
{
#if HWY_TARGET == HWY_SCALAR
    return hn::ShiftRight<32>(words);
#else
    return hn::BitCast(Words(), hn::Shuffle2301(hn::BitCast(hn::Repartition<std::uint32_t, Words>(), words)));
#endif
}

/// One shuffle of bytes puts each site's gain and offset in their places in a packed word.
HWY_INLINE Vector meterErrors(Vector draws)
{
    // From the lowest: bytes 0 and 1, a zero, bytes 2 and 3, and zeros. An odd lane's bytes count from 8.
    HWY_ALIGN static constexpr std::array<std::uint64_t, 2> bytes{0x8080'8003'0280'0100, 0x8080'800b'0a80'0908};
    return hn::TableLookupBytesOr0(draws, hn::LoadDup128(Words(), bytes.data()));
}

/// With one phase, every site of a trial goes to the same word.
void addToOnePhase(Generators& generators, std::size_t sites, std::uint64_t* packed)
{
    const Words tag;
    for (std::size_t trial = 0; trial < trialsPerBatch; trial += 2 * hn::Lanes(tag)) {
        Vector firstSums = hn::Set(tag, sites * oneSite);
        Vector secondSums = firstSums;
        forEachDraw(tag, generators, trial, sites, [&](std::size_t, Vector first, Vector second) HWY_ATTR {
            firstSums = hn::Add(firstSums, meterErrors(first));
            secondSums = hn::Add(secondSums, meterErrors(second));
        });
        hn::StoreU(firstSums, tag, packed + trial);
        hn::StoreU(secondSums, tag, packed + trial + hn::Lanes(tag));
    }
}

/// If it `IsLimited`, each trial counts only as many sites as its entry in `limits`.
template <bool IsLimited>
HWY_INLINE void addDrawnSites(Generators& generators, std::size_t sites, std::size_t phases,
                              std::uint64_t* HWY_RESTRICT packed, const std::int64_t* limits)
{
    // A site is added this many sites after it is drawn, so that the additions overlap the vector work.
    constexpr std::size_t lag = 8;
    const Words tag;
    const std::size_t lanes = hn::Lanes(tag);
    const Vector allPlaces = hn::Set(tag, phases * trialsPerBatch);
    const Vector wholePhases = hn::Set(tag, (std::uint64_t{1} << 32U) - trialsPerBatch);

    for (std::size_t trial = 0; trial < trialsPerBatch; trial += 2 * lanes) {
        HWY_ALIGN std::array<std::uint64_t, 2 * lag * hn::MaxLanes(Words())> places{};
        HWY_ALIGN std::array<std::uint64_t, 2 * lag * hn::MaxLanes(Words())> amounts{};
        // Plain additions beat gather and scatter instructions here.
        const auto addWaiting = [&](std::size_t slot) {
            HWY_UNROLL(16)
            for (std::size_t lane = 0; lane < 2 * lanes; ++lane)
                packed[trial + lane + places[slot + lane]] += amounts[slot + lane];
        };
        const auto queue = [&](std::size_t site, std::size_t slot, std::size_t lane, Vector draws) HWY_ATTR {
            // The generator's own shifts fill the one unit that some processors have for them.
            hn::Store(hn::And(highHalves(multiplyHalves(highHalves(draws), allPlaces)), wholePhases), tag,
                      &places[slot + lane]);
            Vector amount = hn::Or(meterErrors(draws), hn::Set(tag, oneSite));
            if constexpr (IsLimited) {
                const hn::RebindToSigned<Words> wholes;
                const auto counts = hn::Lt(hn::Set(wholes, static_cast<std::int64_t>(site)),
                                           hn::LoadU(wholes, limits + trial + lane));
                amount = hn::IfThenElseZero(hn::RebindMask(tag, counts), amount);
            }
            hn::Store(amount, tag, &amounts[slot + lane]);
        };
        forEachDraw(tag, generators, trial, sites, [&](std::size_t site, Vector first, Vector second) HWY_ATTR {
            const std::size_t slot = site % lag * 2 * lanes;
            addWaiting(slot);
            queue(site, slot, 0, first);
            queue(site, slot, lanes, second);
        });
        for (std::size_t site = 0; site < std::min(lag, sites); ++site)
            addWaiting(site * 2 * lanes);
    }
}

void addSites(Generators& generators, std::size_t sites, std::size_t phases, std::uint64_t* HWY_RESTRICT packed,
              const std::int64_t* limits)
{
    if (limits != nullptr)
        addDrawnSites<true>(generators, sites, phases, packed, limits);
    else if (phases == 1)
        addToOnePhase(generators, sites, packed);
    else
        addDrawnSites<false>(generators, sites, phases, packed, limits);
}

HWY_INLINE void addTo(double* sums, hn::Vec<hn::Rebind<double, Words>> values, bool isFirst)
{
    const hn::Rebind<double, Words> reals;
    hn::StoreU(isFirst ? values : hn::Add(values, hn::LoadU(reals, sums)), reals, sums);
}

/// Empties the packed words into the tallies, which the first round of a batch overwrites.
void unpack(std::vector<std::uint64_t>& packed, bool isFirst, PhaseTallies& tallies)
{
    const Words tag;
    const hn::Rebind<double, Words> reals;
    // A whole number written into the low bits of 2^52 adds itself to it.
    const auto base = hn::Set(reals, 0x1p52);
    const auto baseBits = hn::BitCast(tag, base);
    const auto mask = hn::Set(tag, sumMask);
    const auto most = hn::Set(reals, drawMask);
    const auto scale = hn::Set(reals, 1.0 / (drawMask + 1));
    for (std::size_t slot = 0; slot < packed.size(); slot += hn::Lanes(tag)) {
        const Vector word = hn::LoadU(tag, &packed[slot]);
        hn::StoreU(hn::Zero(tag), tag, &packed[slot]);
        const auto gain = hn::Sub(hn::BitCast(reals, hn::Or(hn::And(word, mask), baseBits)), base);
        const auto offset =
            hn::Sub(hn::BitCast(reals, hn::Or(hn::And(hn::ShiftRight<sumBits>(word), mask), baseBits)), base);
        const auto count =
            hn::Sub(hn::BitCast(reals, hn::Or(hn::ShiftRight<2 * sumBits>(word), baseBits)), base);
        // Draw d stands for the middle of its 1/65536th of (-1, 1), which is (2d - 65535) / 65536.
        const auto centre = hn::Mul(count, most);
        addTo(&tallies.sites[slot], count, isFirst);
        addTo(&tallies.gain[slot], hn::Mul(hn::Sub(hn::Add(gain, gain), centre), scale), isFirst);
        addTo(&tallies.offset[slot], hn::Mul(hn::Sub(hn::Add(offset, offset), centre), scale), isFirst);
    }
}

const char* instructionSet()
{
    return hwy::TargetName(HWY_TARGET);
}

} // namespace
} // namespace fcas::fleet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas::fleet {

HWY_EXPORT(addSites);
HWY_EXPORT(unpack);
HWY_EXPORT(instructionSet);

SiteDrawer::SiteDrawer(std::uint64_t seed, double intervalS, std::uint64_t sites, std::size_t phases)
    : m_key{seed, {static_cast<std::uint64_t>(std::llround(intervalS * 1e9)), sites, 0}}, m_sites(sites),
      m_packed(phases * trialsPerBatch)
{
}

const PhaseTallies& SiteDrawer::draw(std::uint64_t firstTrial, const Job& job)
{
    return draw(firstTrial, std::nullopt, job);
}

const PhaseTallies& SiteDrawer::draw(std::uint64_t firstTrial, std::optional<SiteCounts> counted,
                                     const Job& job)
{
    Generators generators{};
    for (std::size_t trial = 0; trial < trialsPerBatch; ++trial) {
        m_key.path[2] = firstTrial + trial;
        const RandomWords words = randomWords(m_key);
        for (std::size_t word = 0; word < words.size(); ++word)
            generators[word][trial] = words[word];
    }

    for (std::vector<double>* sums : {&m_tallies.sites, &m_tallies.gain, &m_tallies.offset})
        sums->resize(m_packed.size());
    for (std::uint64_t done = 0; done < m_sites; done += sitesPerPackedWord) {
        job.checkpoint();
        const std::size_t sites = std::min(sitesPerPackedWord, m_sites - done);
        HWY_DYNAMIC_DISPATCH(addSites)(generators, sites, m_packed.size() / trialsPerBatch, m_packed.data(),
                                       counted ? counted->data() : nullptr);
        for (std::int64_t& left : counted ? std::span(*counted) : std::span<std::int64_t>())
            left -= static_cast<std::int64_t>(sites);
        HWY_DYNAMIC_DISPATCH(unpack)(m_packed, done == 0, m_tallies);
    }
    return m_tallies;
}

const char* drawInstructionSet()
{
    return HWY_DYNAMIC_DISPATCH(instructionSet)();
}

} // namespace fcas::fleet
#endif
