#include "app/window/MainWindow.h"
#include "app/window/StudyPage.h"
#include "app/window/Workspace.h"
#include "core/base/Format.h"
#include "core/studies/Studies.h"
#include "tests/benchmarks/Benchmark.h"
#include "widgets/export/FigureExport.h"
#include "widgets/report/ReportView.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTabBar>
#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

/// The longest that the GUI thread was held, and by what.
struct Hold {
    double ms = 0;
    QString cause;

    void time(const QString& doing, const std::function<void()>& work)
    {
        if (const double took = 1000 * bestOf(1, work); took > ms)
            *this = {took, doing};
    }
};

/// Until the result has arrived and is on the screen.
void waitForDrawing(Workspace& workspace, Hold& hold, const QString& doing)
{
    for (int idleTurns = 0; idleTurns < 3;) {
        hold.time(doing, [] { QCoreApplication::processEvents(); });
        const bool isBusy = workspace.page().isBusy() || workspace.library().runner().isBusy();
        idleTurns = isBusy ? 0 : idleTurns + 1;
        if (isBusy)
            std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
}

void visit(Workspace& workspace, const QString& name, Hold& showing, Hold& exporting)
{
    waitForDrawing(workspace, showing, name);
    QTabBar* tabs = workspace.page().view().tabs();
    for (int tab = tabs->count() - 1; tab >= 0; --tab) {
        const QString doing = name + ", " + tabs->tabText(tab);
        showing.time(doing, [&] { tabs->setCurrentIndex(tab); });
        waitForDrawing(workspace, showing, doing);
    }
    for (const FigurePtr& figure : workspace.page().view().report()->figures()) {
        for (const ImageFormat format : allOf<ImageFormat>())
            exporting.time(name + ", " + figure->id + '.' + keyOf(format),
                           [&] { render({{{*figure}}}, format, {}); });
    }
}

} // namespace

int launchOnce()
{
    MainWindow window;
    window.show();
    Hold unused;
    waitForDrawing(window.workspace(), unused, {});
    return window.workspace().page().session().isCurrent() ? 0 : 1;
}

void window()
{
    heading("Window, 1440 x 880, on the " + QApplication::platformName() + " platform");
    const double launchS = bestOf(3, [] {
        if (QProcess::execute(QApplication::applicationFilePath(), {launchFlag}) != 0)
            throw std::runtime_error("the window did not reach a result");
    });
    atMost("From launch to the first result", 1000 * launchS, 1000, " ms");

    MainWindow shell;
    shell.setWindowState(Qt::WindowNoState);
    shell.resize(1440, 880);
    shell.show();
    Workspace& workspace = shell.workspace();
    Hold showing;
    waitForDrawing(workspace, showing, "launch");
    std::vector<double> changesMs;
    for (int seed = 2; seed <= 22; ++seed) {
        changesMs.push_back(1000 * bestOf(1, [&] {
                                workspace.page().session().change({{"seed", QString::number(seed)}});
                                waitForDrawing(workspace, showing, "a change");
                            }));
    }
    std::ranges::sort(changesMs);
    atMost("From a changed setting to the redrawn 84 cells, median of 21", changesMs[10], 50, " ms");

    Hold exporting;
    for (const Study& study : allStudies()) {
        for (const Example& example : study.examples) {
            const QString name = study.command + ' ' + example.key;
            showing.time(name, [&] { workspace.showScenario({Scenario::ofExample(study, example)}); });
            visit(workspace, name, showing, exporting);
        }
    }
    const QTemporaryDir folder;
    writeDays(folder.filePath("day.csv"), 1);
    showing.time("opening a day", [&] { shell.open({folder.filePath("day.csv")}); });
    visit(workspace, "a day at 20 ms", showing, exporting);
    atMost("Longest hold: every tab of every example, and loading a day", showing.ms, 100, " ms");
    note("  which was", showing.cause);
    atMost("Longest hold: exporting any of their figures", exporting.ms, 100, " ms");
    note("  which was", exporting.cause);
}

} // namespace fcas::benchmark
