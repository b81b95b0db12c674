
#include "core/saved/StudyFiles.h"
#include "core/series/Comparison.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "tests/support/Testing.h"
#include "widgets/forms/GroupHeading.h"

#include <QDialog>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// Does what an impatient person might, without waiting for results.
class Monkey {
public:
    explicit Monkey(unsigned seed) : m_random(seed)
    {
        m_files << writeScratch("monkey/a.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)))
                << writeScratch(
                       "monkey/b.csv",
                       csvOf(*recordingOf([](double t) { return checkFrequencyHz(t / 2); }, checkPowerMw, 40)))
                << writeScratch("monkey/flat.csv", "t,f\n0,50\n1,50\n2,50\n")
                << writeScratch("monkey/bad.csv", "nothing") << scratchPath("monkey")
                << casePath("market/one-ramp.toml");
    }

    WindowDriver ui;

    void act()
    {
        const int choice = below(100);
        if (choice < 30)
            changeSetting();
        else if (choice < 33)
            pressOne<QToolButton>("^vary-");
        else if (choice < 36)
            pressOne<QAbstractButton>("^(more|backToSeries|Open in .*)$");
        else if (choice < 38)
            clickRow();
        else if (choice < 46)
            clickIn("studies");
        else if (choice < 53)
            clickIn("inputs");
        else if (choice < 56)
            clickIn("scenarios");
        else if (choice < 63)
            ui.view().tabs()->setCurrentIndex(below(ui.view().tabs()->count()));
        else if (choice < 70)
            ui.window.open({m_files[below(m_files.size())]});
        else if (choice < 74)
            ui.page().findChild<QPushButton*>("cancel")->click();
        else if (choice < 79)
            clickFigure();
        else if (choice < 82)
            editFigure();
        else if (choice < 99)
            ui.trigger(QStringList{"undo", "undo", "undo", "redo", "redo", "remove", "remove", "keep", "pin",
                                   "unpin", "present", "pinAll"}[below(12)]);
        else
            ui.window.workspace().restore(Document(allStudies()));
        for (auto rounds = below(4); rounds >= 0; --rounds)
            QCoreApplication::processEvents();
        for (QDialog* dialog : ui.window.findChildren<QDialog*>())
            dialog->reject();
    }

    int below(qsizetype count)
    {
        return count > 0 ? static_cast<int>(m_random() % static_cast<unsigned>(count)) : 0;
    }

private:
    void clickIn(const QString& name)
    {
        auto* list = ui.window.findChild<QListWidget*>(name);
        if (const QListWidgetItem* item = list->item(below(list->count()));
            item != nullptr && list->isVisible())
            QTest::mouseClick(list->viewport(), Qt::LeftButton,
                              name == "inputs" && below(4) == 0 ? Qt::ControlModifier : Qt::NoModifier,
                              list->visualItemRect(item).center());
        if (name == "scenarios" && below(4) == 0)
            list->actions().at(1 + below(3))->trigger();
    }

    template <class Button>
    void pressOne(const QString& pattern)
    {
        QList<Button*> buttons = ui.page().findChildren<Button*>(QRegularExpression(pattern));
        buttons.removeIf([](const Button* button) { return !button->isVisible(); });
        // A grid of more would only make the test slow.
        if (!buttons.isEmpty() && (!pattern.contains("vary") || ui.session().scenario().varied.size() < 2))
            buttons[below(buttons.size())]->click();
    }

    void clickRow()
    {
        if (auto* table = ui.view().findChild<QTableView*>(); table != nullptr && table->isVisible())
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {5, 5 + below(40)});
    }

    void changeSetting()
    {
        const std::vector<Setting>& declared = ui.session().scenario().settings.declared();
        const Setting& setting = declared[static_cast<std::size_t>(below(std::ssize(declared)))];
        auto* field = ui.page().findChild<QWidget*>(setting.key);
        if (auto* values = ui.page().findChild<QWidget*>("values-" + setting.key);
            values != nullptr && values->isVisible())
            return;
        if (field == nullptr || setting.appearance.editor == Editor::File ||
            setting.appearance.editor == Editor::ManyOf)
            return;
        if (setting.appearance.editor == Editor::Text ||
            (setting.appearance.editor == Editor::Number && below(3) == 0))
            ui.type(setting.key, QStringList{"", "0", "1", "3", "20", "-1", "abc", "2, 5"}[below(8)]);
        else
            QTest::keyClick(field->focusProxy() != nullptr ? field->focusProxy() : field,
                            setting.appearance.editor == Editor::Toggle ? Qt::Key_Space
                            : below(2) == 0                             ? Qt::Key_Up
                                                                        : Qt::Key_Down);
    }

    void editFigure()
    {
        ui.trigger(QStringList{"enlarge", "zoomIn", "nextPane", "keepAgain"}[below(4)]);
        ui.trigger("editFigure");
        pressOne<QAbstractButton>("^(shows-.*|.-logarithmic|resetFigure)$");
        ui.click("doneEditing");
    }

    void clickFigure()
    {
        const std::vector<FigureView*>& figures = ui.view().section()->figures();
        if (figures.empty())
            return;
        FigureView* figure = figures[static_cast<std::size_t>(below(std::ssize(figures)))];
        QTest::keyClick(figure, below(2) == 0 ? Qt::Key_Plus : Qt::Key_Left);
        QTest::mouseClick(figure->plotArea(), Qt::LeftButton, {},
                          {1 + below(figure->plotArea()->width()), 1 + below(figure->plotArea()->height())});
    }

    std::mt19937 m_random;
    QStringList m_files;
};

/// The keys of the settings that apply and are not on show, once every group is unfolded.
QStringList hiddenSettings(const WindowDriver& ui)
{
    if (auto* drawer = ui.window.findChild<QAction*>("drawer");
        ui.window.isFullScreen() && !drawer->isChecked()) {
        drawer->trigger();
        flushEvents();
    }
    for (GroupHeading* group : ui.page().findChildren<GroupHeading*>())
        group->setChecked(true);
    QCoreApplication::processEvents();
    const Scenario& scenario = ui.session().scenario();
    const std::vector<Offer> offers =
        ui.session().report() ? ui.session().report()->offers : std::vector<Offer>();
    QStringList hidden;
    QRect last;
    // In the order of the form.
    std::vector<Setting> settings = scenario.settings.declared();
    const QStringList first = ui.window.isFullScreen() ? QStringList() : scenario.study->mainSettings;
    std::ranges::stable_sort(settings, {}, [&](const Setting& each) {
        return first.contains(each.key) ? first.indexOf(each.key) : first.size();
    });
    for (const Setting& setting : settings) {
        const auto offer = std::ranges::find(offers, setting.key, &Offer::key);
        // The events on offer beside a failure are those of the new recording.
        const bool applies =
            (offer == offers.end() || offer->applies) && (setting.key != "event" || ui.session().isCurrent());
        if (setting.appearance.editor == Editor::Document || !applies ||
            (ui.window.isFullScreen() && !scenario.study->liveSettings.contains(setting.key)))
            continue;
        const QWidget* field = ui.page().findChild<QWidget*>(setting.key);
        if (const QWidget* values = ui.page().findChild<QWidget*>("values-" + setting.key);
            values != nullptr && values->isVisible())
            field = values;
        const QRect place(field->mapTo(&ui.page(), QPoint()), field->size());
        if (!field->isVisible() || place.height() < 10 || place.width() < 30 ||
            place.intersects(std::exchange(last, place)))
            hidden << setting.key;
    }
    return hidden;
}

Document reopened(const Document& document)
{
    Job job;
    saveWhole(document.toSaved(), scratchPath("monkey.fcas"), job);
    return {openStudy(scratchPath("monkey.fcas"), {}, allStudies(), job), allStudies()};
}

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private slots:
    void noResultIsStaleAndNoWorkIsLost()
    {
        int compared = 0;
        for (unsigned seed = 1; seed <= 6; ++seed) {
            Monkey monkey(seed);
            WindowDriver& ui = monkey.ui;
            for (int action = 1; action <= 500; ++action) {
                monkey.act();
                if (action % 25 != 10)
                    continue;
                // With every field condition and every method, a fleet of the usual size takes minutes.
                if (ui.document().page().scenario.study->command == "fleet")
                    ui.window.workspace().history().edit({}, [](Document& document) {
                        document.page().change(
                            {{"trials", "20"}, {"intervals", "500 ms, 1 s"}, {"sites", "1, 10"}});
                    });
                ui.settle();
                const QString when = QString("seed %1, action %2").arg(seed).arg(action);
                QVERIFY2(ui.view().isStale() != ui.page().isCurrent(), qPrintable(when));
                QVERIFY2(hiddenSettings(ui).isEmpty(), qPrintable(when + ": " + hiddenSettings(ui).join(' ')));
                QVERIFY2(reopened(ui.document()) == ui.document(), qPrintable(when));
                QUndoStack& steps = ui.window.workspace().history().stack();
                const Document before = ui.document();
                const int reached = steps.index();
                steps.setIndex(0);
                QVERIFY2(ui.document().isSameWork(Document(allStudies())), qPrintable(when));
                steps.setIndex(reached);
                QVERIFY2(ui.document().isSameWork(before), qPrintable(when));
                ui.settle();
                if (ui.view().isStale())
                    continue;
                Job job;
                const Scenario& scenario = ui.document().page().scenario;
                const Report alone =
                    series::isSeries(scenario)
                        ? series::reportOn(series::runEach(scenario, {}, series::Keep::Summaries, job),
                                           scenario, job)
                        : run(scenario, job);
                std::vector<Pinned> pinned = ui.document().pinnedFor(*scenario.study);
                QCOMPARE(
                    ui.view().report()->findings,
                    series::compare(std::make_shared<const Report>(alone), scenario, pinned, job)->findings);
                ++compared;
            }
            // The window closes on whatever the last actions left running.
        }
        QVERIFY(compared > 30);
    }
};

FCAS_TEST_SUITE(RandomUseTest)
#include "RandomUseTest.moc"
