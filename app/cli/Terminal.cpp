#include "app/cli/Terminal.h"

#include "app/cli/Streams.h"
#include "core/base/Log.h"
#include "core/base/TimeLeft.h"
#include "core/base/Tr.h"
#include "core/study/TableText.h"

#include <QElapsedTimer>

#include <condition_variable>
#include <mutex>

namespace fcas::cli {
namespace {

bool hasLostOutput = false;

} // namespace

void print(const QString& text)
{
    // A reader that has closed the pipe, as "head" does, has had all that it wants.
    if (writeTo(stdout, safeForTerminal(text)) == Written::Failed)
        hasLostOutput = true;
}

void requireOutputWritten()
{
    if (hasLostOutput)
        throw InputError(Tr::tr("Standard output cannot be written."));
}

void printProblem(const QString& kind, const Message& message)
{
    const QString hint =
        message.settingKey.isEmpty() ? QString() : ' ' + Tr::tr("See --%1.").arg(message.settingKey);
    writeTo(stderr, safeForTerminal(kind + ": " + message.text + hint + '\n'));
}

QString wrapped(const QString& text, int indent)
{
    constexpr int width = 100;
    QString result;
    qsizetype column = indent;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        if (column > indent) {
            const bool breaks = column + 1 + word.size() > width;
            result += breaks ? '\n' + QString(indent, ' ') : QString(' ');
            column = breaks ? indent : column + 1;
        }
        result += word;
        column += word.size();
    }
    return result + '\n';
}

ProgressLine::ProgressLine(const Job& job)
{
    if (!logging::standardErrorIsTerminal())
        return;
    m_watcher = std::jthread([&job](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        QString line;
        TimeLeft timeLeft;
        QElapsedTimer clock;
        clock.start();
        while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(300),
                                 [&] { return stop.stop_requested(); })) {
            const double share = job.progress();
            line = (Tr::tr("Working: %1%").arg(static_cast<int>(100 * share), 3) + "  " +
                    timeLeft.update(share, static_cast<double>(clock.elapsed()) / 1000))
                       .leftJustified(line.size());
            writeTo(stderr, '\r' + line);
        }
        if (!line.isEmpty())
            writeTo(stderr, '\r' + QString(line.size(), ' ') + '\r');
    });
}

} // namespace fcas::cli
