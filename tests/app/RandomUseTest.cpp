#include "app/window/KeptScenarios.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"
#include "tests/support/WindowDriver.h"

#include <QDialog>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>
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
        if (choice < 38)
            changeSetting();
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
        else if (choice < 82)
            clickFigure();
        else if (choice < 99)
            ui.trigger(QStringList{"undo", "undo", "undo", "redo", "redo", "remove", "remove", "keep", "pin",
                                   "unpin", "present"}[below(11)]);
        else
            ui.window.workspace().restore({});
        QTest::qWait(below(4));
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
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(item).center());
    }

    void changeSetting()
    {
        const std::vector<Setting>& declared = ui.session().scenario().settings.declared();
        const Setting& setting = declared[static_cast<std::size_t>(below(std::ssize(declared)))];
        auto* field = ui.page().findChild<QWidget*>(setting.key);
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

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private slots:
    void noStaleResultIsShownAsCurrent()
    {
        int compared = 0;
        for (unsigned seed = 1; seed <= 6; ++seed) {
            Monkey monkey(seed);
            WindowDriver& ui = monkey.ui;
            for (int action = 1; action <= 500; ++action) {
                monkey.act();
                if (action % 25 != 10)
                    continue;
                ui.settle();
                QVERIFY2(ui.view().isStale() != ui.session().isCurrent(),
                         qPrintable(QString("seed %1, action %2").arg(seed).arg(action)));
                if (ui.view().isStale())
                    continue;
                Job job;
                const Report fresh = run(ui.session().scenario(), job);
                QCOMPARE(ui.view().report()->findings, fresh.findings);
                ++compared;
            }
            // The window closes on whatever the last actions left running.
        }
        QVERIFY(compared > 30);
    }
};

FCAS_TEST_SUITE(RandomUseTest)
#include "RandomUseTest.moc"
