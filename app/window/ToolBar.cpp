#include "app/window/ToolBar.h"

#include "widgets/base/PlainText.h"

#include <QEvent>
#include <QLayout>
#include <QMainWindow>
#include <QMenu>
#include <QPainter>
#include <QSvgRenderer>
#include <QToolButton>

namespace fcas {
namespace {

struct Tool {
    /// Of the action and its icon. Without one, it is a separator.
    QString name = {};
    /// Empty where the icon says enough.
    QString label = {};
    QString tip = {};
};

QPixmap tinted(const QString& name, int side, const QColor& colour)
{
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(":/icons/tools/" + name + ".svg").render(&painter);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(picture.rect(), colour);
    return picture;
}

} // namespace

ToolBar::ToolBar(QMenu& exports, QMainWindow* window) : QToolBar(tr("Tools"), window)
{
    setObjectName("tools");
    setMovable(false);
    setIconSize({20, 20});
    // Not the menu's own action, or the menu bar would show its icon in place of its name.
    auto* exporting = new QAction(this);
    exporting->setObjectName("export");
    exporting->setMenu(&exports);
    const std::vector<Tool> tools{
        {"showStudies", tr("Studies"), tr("Show or hide the studies and inputs")},
        {"showSettings", tr("Settings"), tr("Show or hide the settings")},
        {},
        {"open", tr("Open"), tr("Open recordings, a case or a saved study")},
        {"save", tr("Save"), tr("Save the study")},
        {},
        {"undo", tr("Undo"), tr("Undo")},
        {"redo", {}, tr("Redo")},
        {},
        {"keep", tr("Keep"), tr("Keep this scenario, to come back to it")},
        {"pin", tr("Compare"), tr("Pin this result, to compare the next with it")},
        {},
        {"zoomIn", {}, tr("Zoom in")},
        {"zoomOut", {}, tr("Zoom out")},
        {"resetZoom", {}, tr("Reset the zoom")},
        {"enlarge", {}, tr("Fill the page with the figure, as a double click does")},
        {"editFigure", tr("Edit"), tr("Edit the figure's words, axes and legend")},
        {},
        {"copyFigure", tr("Copy"), tr("Copy the figure")},
        {"export", tr("Export"), tr("Export a figure or a table")},
        {"exportReport", tr("Report"), tr("Write a report, for Word, as PDF or as a web page")},
        {},
        {"slide", tr("Slide"), tr("Make a slide of this scenario")},
        {"exportTalk", tr("Talk"),
         tr("Arrange the slides, and save them for PowerPoint, as PDF or as a web page")},
        {"present", tr("Present"), tr("Present the slides")}};
    for (const Tool& tool : tools) {
        if (tool.name.isEmpty()) {
            addSeparator();
            continue;
        }
        auto* action = window->findChild<QAction*>(tool.name);
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        action->setIconText(tool.label.isEmpty() ? tool.tip : tool.label);
        action->setToolTip(plainToolTip(keys.isEmpty() ? tool.tip : tr("%1 (%2)").arg(tool.tip, keys)));
        action->setIconVisibleInMenu(false);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setIconSize(iconSize());
        button->setPopupMode(QToolButton::InstantPopup);
        button->setToolButtonStyle(tool.label.isEmpty() ? Qt::ToolButtonIconOnly
                                                        : Qt::ToolButtonTextBesideIcon);
        // The menu takes the pointer, so the button would never learn that it has left.
        if (action->menu() != nullptr)
            connect(action->menu(), &QMenu::aboutToHide, button,
                    [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
        addWidget(button);
        if (!tool.label.isEmpty())
            m_labelled << button;
    }
    drawIcons();
}

void ToolBar::drawIcons()
{
    // Qt's own picture for the tools that do not fit is black in any theme.
    if (auto* overflow = findChild<QToolButton*>("qt_toolbar_ext_button"))
        overflow->setArrowType(Qt::DownArrow);
    for (const QToolButton* button : findChildren<QToolButton*>()) {
        QAction* action = button->defaultAction();
        if (action == nullptr)
            continue;
        QIcon icon;
        for (const int side : {20, 30, 40, 60}) {
            icon.addPixmap(
                tinted(action->objectName(), side, palette().color(QPalette::Active, QPalette::ButtonText)));
            icon.addPixmap(
                tinted(action->objectName(), side, palette().color(QPalette::Disabled, QPalette::ButtonText)),
                QIcon::Disabled);
        }
        action->setIcon(icon);
    }
}

/// Words give way from the right, so that no tool is pushed out of sight.
void ToolBar::resizeEvent(QResizeEvent* event)
{
    QToolBar::resizeEvent(event);
    for (QToolButton* button : m_labelled)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto neededWidth = [this] {
        int total = 0;
        for (QAction* action : actions())
            total += widgetForAction(action)->sizeHint().width() + layout()->spacing();
        return total + 16;
    };
    for (auto button = m_labelled.rbegin(); button != m_labelled.rend() && neededWidth() > width(); ++button)
        (*button)->setToolButtonStyle(Qt::ToolButtonIconOnly);
}

void ToolBar::changeEvent(QEvent* event)
{
    QToolBar::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        drawIcons();
}

} // namespace fcas
