#include "core/stats/Distribution.h"

#include "core/stats/Random.h"
#include "tests/support/Testing.h"

#include <numeric>

using namespace fcas;
using namespace fcas::testing;

class DistributionTest : public QObject {
    Q_OBJECT

private slots:
    void summariesMatchAWorkedExample()
    {
        const Distribution values({9, -2, 4, 4, 5});
        QCOMPARE(values.mean(), 4.0);
        QCOMPARE(values.meanAbsolute(), 4.8);
        CHECK_NEAR(values.standardDeviation(), std::sqrt(62.0 / 4), 1e-12);
        CHECK_NEAR(values.quantile(0.9), 7.4, 1e-12);
        QCOMPARE(values.shareWithin(4), 0.6);
        CHECK_NEAR(values.meanConfidence().most, 4 + 2.776 * std::sqrt(15.5 / 5), 1e-3);
        const std::vector<double> shares = values.histogram().shares;
        CHECK_NEAR(std::accumulate(shares.begin(), shares.end(), 0.0), 1, 1e-12);
    }

    void confidenceIntervalsMatchPublishedTables()
    {
        std::vector<double> values(263, 5);
        std::fill_n(values.begin(), 81, 0);
        // Newcombe (1998), Statistics in Medicine 17: 81 of 263 by the score method.
        CHECK_NEAR(Distribution(values).shareConfidence(1).least, 0.2553, 5e-5);
        CHECK_NEAR(Distribution(values).shareConfidence(1).most, 0.3662, 5e-5);
        const Distribution thirty(evenTimes(0, 1, 31));
        CHECK_NEAR(thirty.meanConfidence().width() / 2 / thirty.standardDeviation() * std::sqrt(31), 2.042,
                   5e-4);
    }

    void equalValuesHaveNoSpread()
    {
        const Distribution values(std::vector(1000, 0.1));
        QVERIFY(values.standardDeviation() == 0);
        QVERIFY(values.histogram().range.width() > 0);
    }

    void philoxGivesItsKnownAnswer()
    {
        QCOMPARE(randomWords({}),
                 (RandomWords{0x16554d9eca36314c, 0xdb20fe9d672d0fdc, 0xd7e772cee186176b, 0x7e68b68aec7ba23b}));
    }

    void normalDrawsAreStandard()
    {
        std::vector<double> draws(40'000);
        for (std::size_t index = 0; index < draws.size(); ++index)
            draws[index] = normalDraw({7}, index);
        const Distribution values(draws);
        CHECK_NEAR(values.mean(), 0, 0.02);
        CHECK_NEAR(values.standardDeviation(), 1, 0.015);
        CHECK_NEAR(values.shareWithin(1.96), 0.95, 0.005);
    }
};

FCAS_TEST_SUITE(DistributionTest)
#include "DistributionTest.moc"
