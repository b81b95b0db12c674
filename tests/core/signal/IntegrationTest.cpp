#include "core/signal/Integration.h"

#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

double integral(Rule rule, Polls polls, TimeSpan window, const Curve& curve)
{
    return quadrature(rule, polls, window).apply([&](int poll) { return curve(polls.timeS(poll)); });
}

std::vector<int> blockSizes(Rule rule, int panels)
{
    std::vector<int> sizes;
    for (const Piece& piece : layOut(rule, {0, 1}, {0, static_cast<double>(panels)}))
        sizes.push_back(piece.pollCount - 1);
    return sizes;
}

} // namespace

class IntegrationTest : public QObject {
    Q_OBJECT

private slots:
    void eachRuleConvergesAtItsOrder()
    {
        const std::array orders{1, 1, 2, 4, 4, 6};
        for (const Rule rule : allOf<Rule>()) {
            const auto error = [&](int panels) {
                return integral(rule, {0, 2.0 / panels}, {0, 2}, [](double t) { return std::exp(t); }) -
                       (std::exp(2.0) - 1);
            };
            CHECK_NEAR(std::log2(error(24) / error(48)), orders.at(static_cast<std::size_t>(rule)), 0.02);
        }
    }

    void mixedPanelCountsAreExactForCubics()
    {
        for (const Rule rule : {Rule::Simpson, Rule::Simpson38, Rule::Boole}) {
            for (int panels = 2; panels <= 31; ++panels)
                CHECK_NEAR(integral(rule, {0, 2.0 / panels}, {0, 2},
                                    [](double t) { return t * t * t - 3 * t * t + 1; }),
                           4 - 8 + 2, 1e-12);
        }
    }

    void leftOverPanelsAreClosedAsDocumented()
    {
        QCOMPARE(blockSizes(Rule::Boole, 6), (std::vector{4, 2}));
        QCOMPARE(blockSizes(Rule::Boole, 7), (std::vector{4, 3}));
        QCOMPARE(blockSizes(Rule::Boole, 9), (std::vector{4, 2, 3}));
        QCOMPARE(blockSizes(Rule::Simpson38, 7), (std::vector{3, 2, 2}));
        QCOMPARE(blockSizes(Rule::Simpson38, 5), (std::vector{3, 2}));
        QCOMPARE(blockSizes(Rule::Simpson, 5), (std::vector{2, 3}));
        QCOMPARE(blockSizes(Rule::Boole, 1), (std::vector{1}));
    }

    void partPanelsAreClipped()
    {
        // Polls of t^2 at -0.5, 0.5, 1.5 and 2.5 read 0.25, 0.25, 2.25 and 6.25.
        const auto square = [](double t) { return t * t; };
        CHECK_NEAR(integral(Rule::Left, {0.5, 1}, {0, 2}, square), 0.5 * 0.25 + 0.25 + 0.5 * 2.25, 1e-12);
        CHECK_NEAR(integral(Rule::Right, {0.5, 1}, {0, 2}, square), 0.5 * 0.25 + 2.25 + 0.5 * 6.25, 1e-12);
        CHECK_NEAR(integral(Rule::Trapezoid, {0.5, 1}, {0, 2}, square), 0.5 * 0.25 + 1.25 + 0.5 * 3.25, 1e-12);
    }

    void anyPollsAndWindowIntegrateALine()
    {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> draw(0.01, 3);
        for (int trial = 0; trial < 300; ++trial) {
            const Polls polls{draw(random), draw(random) / 2};
            const double fromS = draw(random);
            const TimeSpan window{fromS, fromS + 2 * draw(random)};
            for (const Rule rule : allOf<Rule>()) {
                const double slope = rule == Rule::Left || rule == Rule::Right ? 0 : 3;
                CHECK_NEAR(integral(rule, polls, window, [&](double t) { return 1 + slope * t; }),
                           window.lengthS() * (1 + slope * (window.fromS + window.toS) / 2), 1e-9);
            }
        }
    }

    void theDrawnCurveIsThePolynomialThroughThePolls()
    {
        CHECK_NEAR(heightOf({{0, 4}, 0, 5}, {0, 1}, std::array{0.0, 1.0, 16.0, 81.0, 256.0}, 2.5),
                   std::pow(2.5, 4), 1e-9);
    }
};

FCAS_TEST_SUITE(IntegrationTest)
#include "IntegrationTest.moc"
