#include "app/cli/Interrupts.h"

#include "core/base/Job.h"

#include <csignal>

namespace fcas::cli {
namespace {

std::atomic<int> caughtSignal = 0;

void onInterrupt(int number)
{
    std::signal(number, SIG_DFL);
    caughtSignal = number;
    Job::cancelAll();
}

} // namespace

void catchInterrupts()
{
    for (const int number : {SIGINT, SIGTERM}) {
        // A shell tells the programs that it runs in the background to ignore Ctrl+C.
        if (std::signal(number, onInterrupt) == SIG_IGN)
            std::signal(number, SIG_IGN);
    }
}

void passOnInterrupt()
{
    // On Windows this would exit with code 3, which has a meaning of its own.
#ifndef _WIN32
    if (caughtSignal != 0)
        std::raise(caughtSignal);
#endif
}

} // namespace fcas::cli
