#pragma once

#include <QJsonObject>
#include <QStringList>

#include <functional>

/// Each figure is printed beside its baseline or target, from the same run. A miss is printed as a miss.
namespace fcas::benchmark {

void fleet();
void fieldFleet();
void mixedFleet();
void sampling();
void verify();
void manyRuns();
void import();
void archive();
void market();
void offers();
void mileage();
void fpp();
void settle();
void scale();
void window();
void redraw();
void cancelling();
void growth();

/// With this flag the program opens the window, and ends once the first result is drawn.
inline constexpr const char* launchFlag = "--launch-once";
int launchOnce();

/// The least time of a few runs, in seconds.
double bestOf(int runs, const std::function<void()>& work);

void heading(const QString& title);
void note(const QString& what, const QString& value);
void atMost(const QString& what, double value, double target, const QString& unit);
void atLeast(const QString& what, double value, double target, const QString& unit);

/// Runs a script from this folder and returns the JSON that it prints, or nothing if it could not run.
QJsonObject runBaseline(const QString& script, const QStringList& arguments);

struct Usage {
    double seconds = 0;
    double peakMegabytes = 0;
};
/// The least time of a few runs of the command-line program, and its peak memory.
Usage measureFcas(const QStringList& arguments, int runs);

} // namespace fcas::benchmark
