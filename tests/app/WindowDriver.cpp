#include "tests/app/WindowDriver.h"

#include "app/window/menus/ExportMenu.h"
#include "app/window/saving/StudyFile.h"
#include "core/figures/Tabs.h"
#include "core/studies/Studies.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/publishing/PublishingDialog.h"
#include "widgets/report/Notice.h"

#include <QAbstractButton>
#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QTabBar>

namespace fcas::testing {
namespace {

template <class T>
NEVER_DANGLES T& required(T* found, const QString& what)
{
    if (found == nullptr)
        throw std::runtime_error("not found: " + what.toStdString());
    return *found;
}

void clickItem(QListWidget& list, const QString& text, Qt::KeyboardModifiers modifiers = {})
{
    QListWidgetItem& item = required(list.findItems(text, Qt::MatchExactly).value(0), text);
    list.scrollToItem(&item);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, modifiers, list.visualItemRect(&item).center());
}

} // namespace

void flushEvents()
{
    // Each round can post the next. The limit is for a window whose timers never leave it idle.
    for (int round = 0, quiet = 0; round < 200 && quiet < 3; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        quiet = QAbstractEventDispatcher::instance()->processEvents(QEventLoop::AllEvents) ? 0 : quiet + 1;
    }
}

WindowDriver::WindowDriver()
{
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 740);
    window.show();
    settle();
}

QString WindowDriver::notice(const QString& name) const
{
    for (const Notice* each : window.findChildren<Notice*>(name)) {
        if (each->isVisible())
            return each->messages().join('\n');
    }
    return {};
}

void WindowDriver::settle()
{
    const auto isIdle = [this] {
        const auto* importing = dialog<ImportDialog>();
        return !window.file().isBusy() && !window.workspace().library().runner().isBusy() && !page().isBusy() &&
               !window.findChild<Exporter*>()->isBusy() &&
               (importing == nullptr || !importing->isPreviewing()) &&
               (dialog<PublishingDialog>() == nullptr || !dialog<PublishingDialog>()->isBusy());
    };
    QCoreApplication::processEvents();
    if (!QTest::qWaitFor(isIdle, 300'000))
        throw std::runtime_error("the window never became idle");
    QCoreApplication::processEvents();
}

void WindowDriver::awaitHeldClicks()
{
    if (!QTest::qWaitFor(
            [this] {
                return std::ranges::none_of(window.findChildren<FigureView*>(), &FigureView::holdsClick);
            },
            300'000))
        throw std::runtime_error("a click was held for ever");
}

void WindowDriver::drop(const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QCoreApplication::sendEvent(&window, &release);
    settle();
}

void WindowDriver::chooseStudy(const QString& command)
{
    clickItem(*window.findChild<QListWidget*>("studies"), findStudy(command)->title);
    settle();
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        throw std::runtime_error("the window never became active");
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void WindowDriver::chooseScenario(const QString& name)
{
    clickItem(*window.findChild<QListWidget*>("scenarios"), name);
    settle();
}

void WindowDriver::chooseInput(const QString& title, Qt::KeyboardModifiers modifiers)
{
    clickItem(*window.findChild<QListWidget*>("inputs"), title, modifiers);
    settle();
}

void WindowDriver::chooseTab(const QString& title)
{
    const Report& report = *view().report();
    const std::vector<Tab> tabs = tabsOf(report);
    const auto isIt = [&](std::size_t section) { return report.sections[section].title == title; };
    auto tab = std::ranges::find(tabs, title, &Tab::title);
    if (tab == tabs.end())
        tab = std::ranges::find_if(tabs,
                                   [&](const Tab& each) { return std::ranges::any_of(each.sections, isIt); });
    if (tab == tabs.end())
        throw std::runtime_error("no such tab: " + title.toStdString());
    chooseSection(tab->title == title ? tab->sections.front() : *std::ranges::find_if(tab->sections, isIt));
}

void WindowDriver::chooseSection(std::size_t section)
{
    const ReportPtr report = view().report();
    for (int index = 0; const Tab& tab : tabsOf(*report)) {
        if (std::ranges::count(tab.sections, section) > 0 && view().tabs()->currentIndex() != index)
            QTest::mouseClick(view().tabs(), Qt::LeftButton, {}, view().tabs()->tabRect(index).center());
        ++index;
    }
    flushEvents();
    if (view().openSection() != section)
        click(report->sections[section].title, view().findChild<QWidget*>("selector"));
    if (view().openSection() != section)
        throw std::runtime_error("the section did not open: " + report->sections[section].title.toStdString());
    flushEvents();
}

QString WindowDriver::openSection() const
{
    return view().report()->sections.at(view().openSection()).title;
}

void WindowDriver::type(const QString& key, const QString& text, QWidget* within)
{
    QWidget& field = required((within != nullptr ? within : &page())->findChild<QWidget*>(key), key);
    QWidget* editor = field.focusProxy() != nullptr ? field.focusProxy() : &field;
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(editor, Qt::Key_Delete);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
}

void WindowDriver::pick(const QString& key, const QString& label, QWidget* within)
{
    auto* box =
        required((within != nullptr ? within : &page())->findChild<QWidget*>(key), key).findChild<QComboBox*>();
    const int wanted = box->findText(label, Qt::MatchStartsWith);
    if (wanted < 0)
        throw std::runtime_error("no such choice: " + label.toStdString());
    box->setCurrentIndex(wanted);
    emit box->activated(wanted);
    settle();
}

void WindowDriver::click(const QString& name, QWidget* within)
{
    QAbstractButton& button =
        required((within != nullptr ? within : &page())->findChild<QAbstractButton*>(name), name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
}

void WindowDriver::trigger(const QString& action)
{
    required(window.findChild<QAction*>(action), action).trigger();
    QCoreApplication::processEvents();
}

void WindowDriver::exportFromMenu(const QString& start)
{
    auto* menu = window.findChild<ExportMenu*>();
    emit menu->aboutToShow();
    const QList<QAction*> actions = menu->actions();
    const auto found =
        std::ranges::find_if(actions, [&](const QAction* action) { return action->text().startsWith(start); });
    required(found != actions.end() ? *found : nullptr, start).trigger();
    QCoreApplication::processEvents();
}

void WindowDriver::answerFileDialog(const QString& path)
{
    QCoreApplication::processEvents();
    auto* name = required(dialog<QFileDialog>(), "file dialog").findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    settle();
}

FigureView& WindowDriver::figure(const QString& id) const
{
    const std::vector<FigureView*>& shown = view().section()->figures();
    const auto found = std::ranges::find(shown, id, [](const FigureView* each) { return each->figure()->id; });
    return required(found != shown.end() ? *found : nullptr, id);
}

void WindowDriver::clickAt(const QString& id, double x, double y)
{
    flushEvents();
    QTest::mouseClick(figure(id).plotArea(), Qt::LeftButton, {}, figure(id).pixelOf(x, y));
    awaitHeldClicks();
    settle();
}

void WindowDriver::drag(const QString& id, double fromX, double toX)
{
    flushEvents();
    QWidget* area = figure(id).plotArea();
    const QPoint from(figure(id).pixelOf(fromX, 0).x(), area->height() / 3);
    const QPoint to(figure(id).pixelOf(toX, 0).x(), from.y());
    QTest::mousePress(area, Qt::LeftButton, {}, from);
    for (const QPoint step : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, step, area->mapToGlobal(step), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(area, &move);
        settle();
    }
    QTest::mouseRelease(area, Qt::LeftButton, {}, to);
}

QString WindowDriver::answer(const QString& button)
{
    const QMessageBox& box = required(dialog<QMessageBox>(), "a question");
    QString question = box.text();
    const QList<QAbstractButton*> buttons = box.buttons();
    const auto found = std::ranges::find_if(
        buttons, [&](const QAbstractButton* each) { return each->text().remove('&').contains(button); });
    QTest::mouseClick(&required(found != buttons.end() ? *found : nullptr, button), Qt::LeftButton);
    QCoreApplication::processEvents();
    return question;
}

} // namespace fcas::testing
