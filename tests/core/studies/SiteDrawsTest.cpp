#include "core/studies/fleet/SiteDraws.h"

#include "tests/support/Testing.h"

#include <hwy/targets.h>

#include <bit>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::fleet;

namespace {

struct Draw {
    std::size_t phase;
    double gain;
    double offset;
};

/// A fleet of one site shows the draws one by one.
std::vector<Draw> singleDraws(std::uint64_t seed, std::size_t phases, std::size_t trials)
{
    SiteDrawer drawer(seed, 1, 1, phases);
    std::vector<Draw> draws(trials);
    const Job job;
    for (std::size_t first = 0; first < trials; first += trialsPerBatch) {
        const PhaseTallies& tallies = drawer.draw(first, job);
        for (std::size_t place = 0; place < tallies.sites.size(); ++place) {
            if (tallies.sites[place] == 1)
                draws[first + place % trialsPerBatch] = {place / trialsPerBatch, tallies.gain[place],
                                                         tallies.offset[place]};
        }
    }
    return draws;
}

std::size_t decile(double draw)
{
    return static_cast<std::size_t>(5 * (draw + 1));
}

/// Pearson's statistic for pairs that should fill a 10 x 10 table evenly. With 99 degrees of freedom it lies
/// between 55 and 161 in all but 2 cases in 10,000.
bool fillsTableEvenly(std::size_t count,
                      const std::function<std::pair<std::size_t, std::size_t>(std::size_t)>& pairAt)
{
    std::array<double, 100> seen{};
    for (std::size_t index = 0; index < count; ++index)
        ++seen.at(10 * pairAt(index).first + pairAt(index).second);
    const double expected = static_cast<double>(count) / 100;
    double statistic = 0;
    for (const double each : seen)
        statistic += (each - expected) * (each - expected) / expected;
    return statistic > 55 && statistic < 161;
}

} // namespace

class SiteDrawsTest : public QObject {
    Q_OBJECT

private slots:
    void everyInstructionSetDrawsWhatPlainCodeDraws_data()
    {
        QTest::addColumn<std::size_t>("phases");
        QTest::newRow("one phase") << std::size_t{1};
        QTest::newRow("seven phases") << std::size_t{7};
    }

    void everyInstructionSetDrawsWhatPlainCodeDraws()
    {
        QFETCH(const std::size_t, phases);
        constexpr std::uint64_t sites = 2500;
        PhaseTallies expected{std::vector(phases * trialsPerBatch, 0.0),
                              std::vector(phases * trialsPerBatch, 0.0),
                              std::vector(phases * trialsPerBatch, 0.0)};
        for (std::size_t trial = 0; trial < trialsPerBatch; ++trial) {
            RandomWords s = randomWords({5, {200'000'000, sites, 32 + trial}});
            for (std::uint64_t site = 0; site < sites; ++site) {
                const std::uint64_t draw = std::rotl(s[0] + s[3], 23) + s[0];
                s = {s[0] ^ s[3] ^ s[1], s[0] ^ s[1] ^ s[2], s[0] ^ s[2] ^ (s[1] << 17U),
                     std::rotl(s[3] ^ s[1], 45)};
                const std::size_t place = (((draw >> 32U) * phases) >> 32U) * trialsPerBatch + trial;
                expected.sites[place] += 1;
                expected.gain[place] += (static_cast<double>(draw & 0xFFFFU) + 0.5) / 32768 - 1;
                expected.offset[place] += (static_cast<double>((draw >> 16U) & 0xFFFFU) + 0.5) / 32768 - 1;
            }
        }
        QSet<QString> tried;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            tried << drawInstructionSet();
            QVERIFY2(SiteDrawer(5, 0.2, sites, phases).draw(32, Job()) == expected, drawInstructionSet());
        }
        hwy::SetSupportedTargetsForTest(0);
        QCOMPARE(tried.size(), std::ssize(hwy::SupportedAndGeneratedTargets()));
    }

    void drawsAreUniformAndIndependent()
    {
        constexpr std::size_t count = 32'000;
        const std::vector<Draw> draws = singleDraws(1, 10, count + trialsPerBatch);
        const std::vector<Draw> nextSeed = singleDraws(2, 10, count);
        QVERIFY(fillsTableEvenly(
            count, [&](std::size_t i) { return std::pair{draws[i].phase, decile(draws[i].gain)}; }));
        QVERIFY(fillsTableEvenly(
            count, [&](std::size_t i) { return std::pair{draws[i].phase, decile(draws[i].offset)}; }));
        QVERIFY(fillsTableEvenly(
            count, [&](std::size_t i) { return std::pair{decile(draws[i].gain), decile(draws[i].offset)}; }));
        QVERIFY(fillsTableEvenly(
            count / 2, [&](std::size_t i) { return std::pair{draws[2 * i].phase, draws[2 * i + 1].phase}; }));
        QVERIFY(fillsTableEvenly(count / 2, [&](std::size_t i) {
            return std::pair{decile(draws[2 * i].gain), decile(draws[2 * i + 1].gain)};
        }));
        QVERIFY(fillsTableEvenly(
            count, [&](std::size_t i) { return std::pair{decile(draws[i].gain), decile(nextSeed[i].gain)}; }));
        QVERIFY(fillsTableEvenly(count,
                                 [&](std::size_t i) { return std::pair{draws[i].phase, nextSeed[i].phase}; }));
    }
};

FCAS_TEST_SUITE(SiteDrawsTest)
#include "SiteDrawsTest.moc"
