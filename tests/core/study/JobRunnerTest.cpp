#include "core/study/JobRunner.h"

#include "tests/support/Testing.h"

#include <QSignalSpy>
#include <QThread>

#include <thread>

using namespace fcas;
using namespace fcas::testing;

namespace {

int runUntilCancelled(Job& job)
{
    job.forEach(4, [&](std::size_t) {
        for (;; std::this_thread::yield())
            job.checkpoint();
    });
    return 0;
}

} // namespace

class JobRunnerTest : public QObject {
    Q_OBJECT

private slots:
    void onlyTheNewestResultArrivesAndOnTheOwnersThread()
    {
        JobRunner runner;
        std::vector<int> delivered;
        const auto deliver = [&](int value) {
            delivered.push_back(QThread::currentThread() == thread() ? value : -1);
        };
        runner.submit(runUntilCancelled, deliver);
        for (int value = 1; value <= 200; ++value)
            runner.submit([this, value](Job&) { return QThread::currentThread() != thread() ? value : -2; },
                          deliver);
        QTRY_VERIFY(!runner.isBusy());
        QCOMPARE(delivered, std::vector{200});
    }

    void aFailureOnAnyThreadIsReported()
    {
        JobRunner runner;
        QString said;
        connect(&runner, &JobRunner::failed, this, [&](const Message& message) { said = message.text; });
        const auto work = [](Job& job) {
            job.forEach(100, [](std::size_t task) {
                if (task == 57)
                    throw std::bad_alloc();
            });
            return 0;
        };
        runner.submit(work, [](int) {});
        QTRY_VERIFY(said.contains("more memory"));
    }

    void cancellingAndDestroyingStopTheWork()
    {
        bool delivered = false;
        {
            JobRunner runner;
            QSignalSpy progress(&runner, &JobRunner::progressed);
            runner.submit(runUntilCancelled, [&](int) { delivered = true; });
            QVERIFY(progress.wait());
            runner.cancel();
            QVERIFY(!runner.isBusy());
            runner.submit(runUntilCancelled, [&](int) { delivered = true; });
        }
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }
};

FCAS_TEST_SUITE(JobRunnerTest)
#include "JobRunnerTest.moc"
