#include "core/base/Pipeline.h"

#include "tests/support/Testing.h"

#include <numeric>
#include <thread>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// Passes the numbers up to 2,000 through, calling `onStage` with each and its stage's letter.
void count(const Job& job, std::vector<int>& joined, const std::function<void(char, int)>& onStage)
{
    std::vector<int> held(pipelineSlots(job));
    int next = 0;
    runPipeline(job, held.size(),
                {.take =
                     [&](std::size_t slot) {
                         onStage('t', held[slot] = next++);
                         return held[slot] < 2000;
                     },
                 .work =
                     [&](std::size_t slot) {
                         // Some pieces lag, so that later ones overtake them.
                         for (int turn = 0; held[slot] % 97 == 0 && turn < 300; ++turn)
                             std::this_thread::yield();
                         onStage('w', held[slot]);
                     },
                 .join =
                     [&](std::size_t slot) {
                         onStage('j', held[slot]);
                         joined.push_back(held[slot]);
                     }});
}

std::vector<int> upTo(std::size_t end)
{
    std::vector<int> numbers(end);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

} // namespace

class PipelineTest : public QObject {
    Q_OBJECT

private slots:
    void piecesAreJoinedInOrderOnAnyThreads()
    {
        for (const int threads : {1, 2, 7}) {
            std::vector<int> joined;
            count(Job(threads), joined, [](char, int) {});
            QCOMPARE(joined, upTo(2000));
        }
    }

    void theEarliestPiecesFailureIsTheOneReported()
    {
        for (const char failing : {'t', 'w', 'j'}) {
            std::vector<int> joined;
            const auto fail = [&](char stage, int number) {
                if (number > 970 || (number == 970 && stage == failing))
                    throw InputError("piece " + QString::number(number));
            };
            CHECK_FAILS(count(Job(4), joined, fail), "piece 970");
            QCOMPARE(joined, upTo(970));
        }
    }

    void cancellingEndsItPartWay()
    {
        Job job(4);
        std::vector<int> joined;
        QVERIFY_THROWS_EXCEPTION(Cancelled, count(job, joined, [&](char, int number) {
                                     if (number == 100)
                                         job.cancel();
                                 }));
        QVERIFY(joined.size() < 120);
    }
};

FCAS_TEST_SUITE(PipelineTest)
#include "PipelineTest.moc"
