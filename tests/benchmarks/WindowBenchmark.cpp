#include "app/window/MainWindow.h"
#include "app/window/StudyPage.h"
#include "app/window/Workspace.h"
#include "core/base/Format.h"
#include "core/figures/Panels.h"
#include "core/studies/Studies.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/export/Exporter.h"
#include "widgets/export/Preview.h"
#include "widgets/publishing/ReportDialog.h"
#include "widgets/report/ReportView.h"
#include "widgets/report/SectionView.h"
#include "widgets/report/TableView.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QHeaderView>
#include <QProcess>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

/// The longest that the GUI thread was held, and by what.
struct Hold {
    double ms = 0;
    QString cause;

    void time(const QString& doing, const std::function<void()>& work)
    {
        const double took = 1000 * bestOf(1, work);
        if (took > 25 && qEnvironmentVariableIsSet("FCAS_EVERY_HOLD"))
            note("  " + doing, format::fixed(took, 0) + " ms");
        if (took > ms)
            *this = {took, doing};
    }
};

void waitUntil(const std::function<bool()>& isDone, Hold& hold, const QString& doing)
{
    // One turn brings the result, one lays it out and one puts it on the screen.
    for (int idleTurns = 0; idleTurns < 3;) {
        hold.time(doing, [] { QCoreApplication::processEvents(); });
        idleTurns = isDone() ? idleTurns + 1 : 0;
        if (idleTurns == 0)
            std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
}

void waitForDrawing(Workspace& workspace, Hold& hold, const QString& doing)
{
    waitUntil([&] { return !workspace.page().isBusy() && !workspace.library().runner().isBusy(); }, hold,
              doing);
}

/// Works the real window, and times each turn of its event loop.
struct Tour {
    MainWindow& shell;
    QTemporaryDir folder = {};
    Hold showing = {};
    Hold exporting = {};
    Hold copying = {};
    Hold reporting = {};

    void trigger(const QString& action) const { shell.findChild<QAction*>(action)->trigger(); }

    void finish(Hold& hold, const QString& doing, const std::function<void()>& start) const
    {
        hold.time(doing, start);
        waitUntil(
            [&] {
                const auto* preview = shell.findChild<Preview*>();
                const auto* report = shell.findChild<ReportDialog*>();
                return !shell.findChild<Exporter*>()->isBusy() &&
                       (preview == nullptr || !preview->isDrawing()) &&
                       (report == nullptr || !report->isBusy());
            },
            hold, doing);
    }

    void closeDialog() const
    {
        qobject_cast<QDialog*>(shell.findChild<Preview*>()->window())->reject();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// As the Exporter does once it has been given a path.
    void write(Hold& hold, const QString& doing, const Encoder& encode) const
    {
        JobRunner runner;
        runner.submit(encode, [](const QByteArray&) {});
        waitUntil([&] { return !runner.isBusy(); }, hold, doing);
    }

    void exportPage(const QString& doing)
    {
        const SectionView& section = *shell.workspace().page().view().section();
        for (TableView* table : section.tables())
            finish(copying, doing + ", a table", [&] { table->copy(); });
        if (section.figures().empty())
            return;
        finish(exporting, doing + ", preview", [&] { trigger("exportPage"); });
        const auto* dialog = shell.findChild<ExportDialog*>();
        const Sheet sheet = dialog->sheet();
        PrintStyle style = dialog->printStyle();
        style.dpi = 600;
        closeDialog();
        for (const ImageFormat format : {ImageFormat::Pdf, ImageFormat::Svg})
            write(exporting, doing + ", " + keyOf(format),
                  [=](const Job& job) { return render(sheet, format, style, job); });
        finish(copying, doing, [&] { shell.findChild<Exporter*>()->copySheet(sheet, style); });
    }

    void report(const QString& name)
    {
        finish(reporting, name + ", opening", [&] { trigger("exportReport"); });
        for (int page = 0; page < 5; ++page)
            finish(reporting, name + ", turning a page",
                   [&] { shell.findChild<QPushButton*>("next")->click(); });
        closeDialog();
        for (const ReportFormat format : allOf<ReportFormat>()) {
            write(reporting, name + ", " + keyOf(format),
                  [format, saved = shell.workspace().document().toSaved()](Job& job) {
                      const auto material =
                          std::make_shared<const ReportMaterial>(gatherReport("Report", saved.scenarios, job));
                      const Publication kind =
                          format == ReportFormat::Pptx ? Publication::Talk : Publication::Report;
                      return encodeReport(typeset(material, saved.outline, kind, job), format, false)(job);
                  });
        }
    }

    void visit(const QString& name)
    {
        Workspace& workspace = shell.workspace();
        waitForDrawing(workspace, showing, name);
        ReportView& view = workspace.page().view();
        const ReportPtr report = view.report();
        for (const Section& section :
             std::vector<Section>(report->sections.rbegin(), report->sections.rend())) {
            const QString doing = name + ", " + section.title;
            showing.time(doing, [&] { view.setView({idsIn(section)}); });
            waitForDrawing(workspace, showing, doing);
            exportPage(doing);
        }
    }
};

Hold useLongTable()
{
    Hold hold;
    TableView view;
    view.resize(1000, 700);
    const auto act = [&](const QString& doing, const std::function<void()>& start) {
        hold.time(doing, start);
        waitUntil([&] { return !view.isSorting() && !Copier::of(view).isBusy(); }, hold, doing);
    };
    const TablePtr sites = siteTable(100'000);
    act("showing", [&] {
        view.setTable(sites, {});
        view.show();
    });
    auto* cells = view.findChild<QTableView*>();
    for (const int column : {0, 0, 3})
        act("sorting", [&] { emit cells->horizontalHeader()->sectionClicked(column); });
    act("selecting all", [&] { cells->selectAll(); });
    act("copying", [&] { view.copy(); });
    return hold;
}

void timeChanges(MainWindow& shell, Hold& hold)
{
    shell.setWindowState(Qt::WindowNoState);
    shell.resize(1440, 880);
    shell.show();
    Workspace& workspace = shell.workspace();
    Hold unused;
    waitForDrawing(workspace, unused, {});
    std::vector<double> changesMs;
    for (int seed = 2; seed <= 102; ++seed) {
        changesMs.push_back(1000 * bestOf(1, [&] {
                                workspace.page().session().change({{"seed", QString::number(seed)}});
                                waitForDrawing(workspace, hold, "a change");
                            }));
    }
    std::ranges::sort(changesMs);
    atMost("From a changed setting to the redrawn 84 cells, median of 101", changesMs[50], 16, " ms");
}

} // namespace

void redraw()
{
    heading("Redrawing the window");
    MainWindow shell;
    Hold hold;
    timeChanges(shell, hold);
    atMost("Longest hold", hold.ms, 50, " ms");
}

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
    Workspace& workspace = shell.workspace();
    Tour tour{shell};
    timeChanges(shell, tour.showing);

    const auto show = [&](const QString& name, const Scenario& scenario) {
        tour.showing.time(name, [&] { workspace.showScenario({scenario}); });
        tour.visit(name);
    };
    for (const Study& study : allStudies()) {
        for (const Example& example : study.examples)
            show(study.command + ' ' + example.key, Scenario::ofExample(study, example));
        for (const ExampleSet& set : study.exampleSets)
            show(study.command + ", " + set.title, Scenario::ofExamples(study, set));
    }
    tour.report("every study");
    writeText(tour.folder.filePath("day.csv"), rowsInADay);
    tour.showing.time("opening a day", [&] { shell.open({tour.folder.filePath("day.csv")}); });
    tour.visit("a day at 20 ms");
    for (const auto& [what, hold] :
         {std::pair{"every tab of every example, and a day at 20 ms", tour.showing},
          {"previewing and exporting each of those pages", tour.exporting},
          {"copying their tables, and each page at 600 dpi", tour.copying},
          {"previewing and writing a report of every study", tour.reporting},
          {"showing, sorting and copying a table of 100,000 sites", useLongTable()}}) {
        atMost(QString("Longest hold: ") + what, hold.ms, 50, " ms");
        note("  which was", hold.cause);
    }
}

} // namespace fcas::benchmark
