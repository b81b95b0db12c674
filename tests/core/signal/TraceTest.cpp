#include "core/signal/Envelope.h"
#include "core/signal/Polling.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

class TraceTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsMadeUpAcrossAGap()
    {
        const Trace trace(share({0, 1, 2, 6, 7, 8, 9}), share({0, 10, 20, 60, missing, 80, 90}), 1.6);
        QCOMPARE(trace.at(0.5), 5.0);
        QCOMPARE(trace.at(6), 60.0);
        for (const double timeS : {-0.1, 3.0, 6.5, 7.0, 9.1})
            QVERIFY(std::isnan(trace.at(timeS)));
        QCOMPARE(trace.gaps({0, 9}), (std::vector<TimeSpan>{{2, 6}, {6, 8}}));
        QCOMPARE(trace.gaps({3, 4}), (std::vector<TimeSpan>{{2, 6}}));
        QVERIFY(trace.gaps({0, 2}).empty());
        QVERIFY(trace.gaps({8, 9}).empty());
    }

    void anEventStartsStrictlyOutsideTheBand()
    {
        const Trace trace(evenTimes(0, 2, 12),
                          {50, 49.85, 49.83, 49.86, 49.7, 50, 50, 50, 49.8, 50.15, 50.2, 50});
        const std::vector<Event> events = findEvents(trace, {});
        QCOMPARE(events.size(), 3U);
        QCOMPARE(events[0].startS, 4.0);
        QCOMPARE(events[0].extremeHz, 49.7);
        QCOMPARE(events[1].startS, 16.0);
        QCOMPARE(events[2].startS, 20.0);
        QCOMPARE(events[2].direction, Direction::Lower);
    }

    void phaseCountsAreThoseOfThePaper()
    {
        QCOMPARE(pollingPhasesS(1, 0.05).size(), 20U);
        QCOMPARE(pollingPhasesS(1, 0.02).size(), 50U);
        QCOMPARE(pollingPhasesS(0.2, 0.0499999).size(), 4U);
        QCOMPARE(pollingPhasesS(0.05, 0.02).size(), 3U);
        QCOMPARE(pollingPhasesS(0.01, 0.02).size(), 1U);
    }

    void theEnvelopeAgreesWithAPlainSearch()
    {
        std::mt19937 random(2);
        std::vector<double> values(40'000);
        std::ranges::generate(values, [&] { return std::normal_distribution()(random); });
        const Envelope envelope(Trace(evenTimes(0, 1, values.size()), values));
        for (int trial = 0; trial < 200; ++trial) {
            const std::size_t first = random() % 20'000;
            const auto part = std::span(values).subspan(first, 1 + random() % 20'000);
            QCOMPARE(envelope.extremes({first, first + part.size()}).least, std::ranges::min(part));
            QCOMPARE(envelope.extremes({first, first + part.size()}).most, std::ranges::max(part));
        }
        const Trace reduced = envelope.reduced({0, 39'999}, 100);
        QVERIFY(reduced.size() <= 204);
        QCOMPARE(std::ranges::max(reduced.values()), std::ranges::max(values));
    }

    void aReducedLineBreaksAtAGap()
    {
        std::vector<double> times = evenTimes(0, 1, 10'000);
        for (double& time : std::span(times).subspan(5000))
            time += 3000;
        const Trace reduced =
            Envelope(Trace(share(times), share(std::vector(times.size(), 1.0)), 1.6)).reduced({0, 13'000}, 50);
        QCOMPARE(std::ranges::count_if(reduced.values(), [](double value) { return std::isnan(value); }), 1);
    }
};

FCAS_TEST_SUITE(TraceTest)
#include "TraceTest.moc"
