
#include "app/window/saving/StudyFile.h"
#include "tests/app/WindowDriver.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/help/AboutDialog.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/report/TableView.h"

#include <QPlainTextEdit>
#include <QTabWidget>
#include <QtWidgets>

using namespace fcas;
using namespace fcas::testing;

namespace {

QString plain(const QAction* action)
{
    return action->text().remove('&');
}

QList<QAction*> leavesOf(const QList<QAction*>& actions)
{
    QList<QAction*> leaves;
    for (QAction* action : actions) {
        if (QMenu* menu = action->menu()) {
            emit menu->aboutToShow();
            leaves += leavesOf(menu->actions());
        } else if (!action->isSeparator()) {
            leaves << action;
        }
    }
    return leaves;
}

/// As the window system sends it, so that Qt itself decides whether a context menu follows.
QMenu* rightClick(WindowDriver& ui, QWidget* widget)
{
    QTest::mouseClick(ui.window.windowHandle(), Qt::RightButton, {},
                      widget->mapTo(&ui.window, widget->rect().center()));
    QCoreApplication::processEvents();
    return qobject_cast<QMenu*>(QApplication::activePopupWidget());
}

/// Says yes to whatever an action asks, until nothing is left open. Returns the path given to a file dialog.
QString seeThrough(WindowDriver& ui, const QString& input)
{
    static int files = 0;
    QString path;
    for (ui.settle(); auto* open = ui.dialog<QDialog>(); ui.settle()) {
        if (!open->screen()->availableGeometry().contains(QRect(QPoint(), open->size())))
            QTest::qFail(qPrintable(open->windowTitle() + " is larger than the screen"), __FILE__, __LINE__);
        if (const auto* chooser = qobject_cast<QFileDialog*>(open)) {
            QDir().mkpath(scratchPath("written"));
            path = chooser->acceptMode() == QFileDialog::AcceptSave
                       ? scratchPath(QString("written/%1.%2").arg(++files).arg(chooser->defaultSuffix()))
                   : chooser->fileMode() != QFileDialog::Directory ? input
                   : chooser->windowTitle() == "Open"              ? QFileInfo(input).path()
                                                                   : scratchPath("written");
            ui.answerFileDialog(path);
        } else if (qobject_cast<ExportDialog*>(open) != nullptr) {
            ui.click("save", open);
        } else if (open->windowTitle() == "Report") {
            ui.click("docx", open);
        } else if (open->windowTitle() == "Talk") {
            ui.click("pptx", open);
        } else if (open->windowTitle() == "Slide") {
            ui.click("accept", open);
        } else if (open->windowTitle() == "Unsaved changes") {
            ui.answer("Discard");
        } else {
            open->close();
        }
    }
    return path;
}

} // namespace

class MenusTest : public QObject {
    Q_OBJECT

private slots:
    void everyMenuActionRunsToItsEnd()
    {
        const QString input =
            writeScratch("inputs/event.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
        WindowDriver ui;
        QStringList done;
        QStringList written;
        for (;;) {
            // Each action is met with a change to undo, redo and save, and one may take others' entries away.
            ui.chooseStudy("verify");
            ui.drop({input});
            ui.type("enabled", QString::number(done.size() + 1));
            ui.settle();
            ui.session().change({{"inertia", "1"}});
            ui.trigger("undo");
            ui.settle();
            const QList<QAction*> actions = leavesOf(ui.window.menuBar()->actions());
            const auto next = std::ranges::find_if(actions, [&](const QAction* each) {
                return !done.contains(plain(each)) && plain(each) != "Quit";
            });
            if (next == actions.end())
                break;
            done << plain(*next);
            QVERIFY2((*next)->isEnabled(), qPrintable(done.back()));
            (*next)->trigger();
            written << seeThrough(ui, input);
            QVERIFY2(ui.notice("fileError").isEmpty(), qPrintable(done.back() + ": " + ui.notice("fileError")));
            if (done.back() == "Present") {
                QVERIFY(ui.window.isFullScreen());
                ui.trigger("present");
            }
        }
        QSettings().clear();
        QVERIFY2(done.size() >= 39, qPrintable(done.join(", ")));
        written.removeAll(QString());
        for (const QString& path : written)
            QVERIFY2(QFileInfo::exists(path), qPrintable(path));
        QVERIFY(QFileInfo::exists(scratchPath("written/verify/verify-tables.xlsx")));
        CHECK_OPENS(scratchPath("written"));

        const QList<QAction*> actions = leavesOf(ui.window.menuBar()->actions());
        (*std::ranges::find(actions, "Quit", plain))->trigger();
        seeThrough(ui, input);
        QTRY_VERIFY(!ui.window.isVisible());
    }

    void aboutCarriesTheLicencesAndEveryLibrarysNotice()
    {
        WindowDriver ui;
        ui.trigger("about");
        QStringList shown;
        auto* tabs = ui.dialog<AboutDialog>()->findChild<QTabWidget*>();
        for (int tab = 0; tab < tabs->count(); ++tab) {
            QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(tab).center());
            shown << qobject_cast<QPlainTextEdit*>(tabs->currentWidget())->toPlainText();
        }
        CHECK_CONTAINS(shown.front().simplified(), "GNU GENERAL PUBLIC LICENSE Version 3");
        QFileInfoList files = QDir(FCAS_SOURCE_DIR "/packaging/licences").entryInfoList(QDir::Files);
        files << QFileInfo(FCAS_SOURCE_DIR "/packaging/copyright");
        for (const QFileInfo& file : files)
            QVERIFY2(shown.contains(QString::fromUtf8(readBytes(file.filePath()))),
                     qPrintable(file.fileName()));
    }

    void aRightClickOnAFigureOrTableOffersItsActions()
    {
        WindowDriver ui;
        ui.chooseStudy("inspect");
        flushEvents();
        FigureView& figure = ui.figure("frequency");
        const Interval whole = figure.xRange();
        QTest::keyClick(&figure, Qt::Key_Plus);
        QVERIFY(figure.xRange() != whole);
        QStringList done;
        for (QWidget* target :
             {figure.plotArea(), static_cast<QWidget*>(ui.view().section()->tables().front())}) {
            for (qsizetype index = 0, count = 1; index < count; ++index) {
                ui.view().section()->ensureWidgetVisible(target);
                QMenu* menu = rightClick(ui, target);
                QVERIFY(menu != nullptr);
                const QList<QAction*> offered = leavesOf(menu->actions());
                count = offered.size();
                done << plain(offered[index]);
                QApplication::clipboard()->setText({});
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(offered[index]).center());
                const QString path = seeThrough(ui, {});
                const QMimeData* copied = QApplication::clipboard()->mimeData();
                QCOMPARE(QFileInfo(path).size() > 0, done.back().startsWith("Export"));
                QCOMPARE(copied->hasImage() || copied->text().contains("Quantity"),
                         done.back().startsWith("Copy"));
                if (done.back() == "Enlarge")
                    ui.trigger("enlarge");
            }
        }
        QCOMPARE(done.size(), 12);
        QCOMPARE(figure.xRange(), whole);
    }

    void theImportDialogAsksForEachNewChoice()
    {
        WindowDriver ui;
        ui.chooseStudy("inspect");
        ui.drop({casePath("inputs/aemo/causer-pays.csv")});
        auto* dialog = ui.dialog<ImportDialog>();
        QVERIFY(dialog != nullptr);
        ui.pick("where", "ELEMENTNUMBER=902", dialog);
        dialog->accept();
        ui.settle();
        QCOMPARE(ui.json()["channels"][0]["min"], 40.012);

        ui.drop({writeScratch("simulated.csv", "t,df,P\n0,0,0.2\n1,-0.002,0.2\n2,-0.01,0.3\n9,-0.01,0.3\n")});
        dialog = ui.dialog<ImportDialog>();
        QVERIFY(dialog != nullptr);
        ui.pick("frequency-unit", "Deviation in per unit", dialog);
        ui.pick("power-unit", "Per unit", dialog);
        for (const auto& [key, text] : {std::pair{"power-base", "100"}, {"longest-step", "10"}}) {
            QVERIFY2(dialog->findChild<QWidget*>(key)->isVisible(), key);
            ui.type(key, text, dialog);
            ui.settle();
        }
        dialog->accept();
        ui.settle();
        QCOMPARE(ui.json()["events"][0]["extreme_hz"], 49.5);
        QVERIFY(ui.json()["gaps"].toArray().isEmpty());
        CHECK_NEAR(ui.session().loaded()->inputs.recordings.front()->power().at(5), 30, 1e-9);
    }
};

FCAS_TEST_SUITE(MenusTest)
#include "MenusTest.moc"
