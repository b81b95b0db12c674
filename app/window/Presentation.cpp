#include "app/window/Presentation.h"

#include "app/window/StudyPage.h"
#include "app/window/Workspace.h"
#include "widgets/report/PlainText.h"

#include "core/saved/Results.h"
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>

namespace fcas {

Presentation::Presentation(Workspace& workspace, QMainWindow* window)
    : QObject(window), m_workspace(workspace), m_window(window), m_toggle(new QAction(tr("&Present"), this)),
      m_bar(new QToolBar), m_caption(plainLabel())
{
    m_toggle->setObjectName("present");
    m_toggle->setCheckable(true);
    m_toggle->setShortcut(Qt::Key_F5);
    m_caption->setObjectName("caption");
    m_caption->setWordWrap(false);
    m_caption->setContentsMargins(4, 0, 0, 0);
    m_caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_bar->addWidget(m_caption);
    // These keys work only while the bar shows. Presenters' clickers send the page keys.
    m_bar->addAction(tr("Previous"), this, [this] { step(-1); })->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    m_bar->addAction(tr("Next"), this, [this] { step(1); })->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    m_bar->addAction(tr("Leave"), Qt::Key_Escape, m_toggle, &QAction::toggle);
    m_bar->setMovable(false);
    m_window->addToolBar(m_bar);
    m_bar->hide();
    connect(m_toggle, &QAction::toggled, this, &Presentation::setActive);
    connect(&m_workspace, &Workspace::changed, this, &Presentation::refresh);
}

void Presentation::setActive(bool active)
{
    QFont large;
    if (active) {
        // As large as leaves room for two rows of figures.
        const double scale = std::clamp(m_window->screen()->size().height() / 600.0, 1.25, 2.0);
        large.setPointSizeF(scale * QFontInfo(m_window->font()).pointSizeF());
    }
    m_workspace.setFont(large);
    large.setBold(true);
    m_caption->setFont(large);
    m_window->menuBar()->setVisible(!active);
    m_window->statusBar()->setVisible(!active);
    m_bar->setVisible(active);
    m_workspace.setPresenting(active);
    m_window->setWindowState(m_window->windowState().setFlag(Qt::WindowFullScreen, active));
    // A text field would take the arrow keys for itself.
    m_workspace.setFocus();
    refresh();
}

void Presentation::step(int by)
{
    const std::vector<SavedScenario>& kept = m_workspace.document().kept;
    const Scenario shown = m_workspace.document().page().scenario;
    const std::vector<Example>& examples = shown.study->examples;
    const auto at = [](const auto& list, std::ptrdiff_t place) -> const auto& {
        return list[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(place, 0, std::ssize(list) - 1))];
    };
    if (!kept.empty())
        m_workspace.showScenario(at(kept, m_place + by).scenario, at(kept, m_place + by).view);
    else if (const Example* example = shown.source.example)
        m_workspace.turnTo({{&at(examples, example - examples.data() + by)}});
    m_workspace.setFocus();
}

void Presentation::refresh()
{
    const Scenario& shown = m_workspace.page().session().scenario();
    const std::vector<SavedScenario>& kept = m_workspace.document().kept;
    QString caption = shown.study->title;
    if (const std::optional<std::size_t> place = m_workspace.document().keptPlaceOf(shown)) {
        m_place = static_cast<int>(*place);
        caption = tr("%1 (%2 of %3)")
                      .arg(ScenarioResult{kept[*place], {}}.title(), QString::number(m_place + 1),
                           QString::number(kept.size()));
    } else if (shown.source.example != nullptr && shown.alongside.empty()) {
        caption = tr("%1: %2").arg(caption, shown.source.example->title);
    }
    m_caption->setText(caption);
}

} // namespace fcas
