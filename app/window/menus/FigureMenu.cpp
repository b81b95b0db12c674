#include "app/window/menus/FigureMenu.h"

#include "app/window/FigureEditing.h"
#include "app/window/Workspace.h"
#include "app/window/menus/ExportMenu.h"
#include "widgets/plot/FigureView.h"
#include "widgets/report/SectionView.h"

namespace fcas {

FigureMenu::FigureMenu(Workspace& workspace, ExportMenu& exports, QWidget* window)
    : QMenu(tr("Fi&gure"), window), m_workspace(workspace),
      m_enlarge(offer("enlarge", tr("En&large"), "F3",
                      [&workspace](FigureView&) { workspace.page().view().section()->toggleEnlarged(); })),
      m_edit(offer("editFigure", tr("E&dit figure"), "F4", [&workspace](FigureView&) {
          workspace.page().editing().setOpen(!workspace.page().editing().isOpen());
      }))
{
    m_enlarge->setCheckable(true);
    m_edit->setCheckable(true);
    addSeparator();
    m_zooms = {
        offer("zoomIn", tr("Zoom &in"), tr("Ctrl++"), [](FigureView& figure) { figure.zoomBy(0.7); }),
        offer("zoomOut", tr("Zoom &out"), tr("Ctrl+-"), [](FigureView& figure) { figure.zoomBy(1 / 0.7); }),
        offer("resetZoom", tr("&Reset zoom"), tr("Ctrl+0"), &FigureView::resetZoom)};
    addSeparator();
    offer("copyFigure", tr("&Copy figure"), tr("Ctrl+Shift+C"),
          [&exports](FigureView& figure) { exports.copyFigure(&figure); });
    offer("exportFigure", tr("&Export figure…"), {},
          [&exports](FigureView& figure) { exports.exportFigure(&figure); });
    offer("exportData", tr("Export its d&ata…"), {},
          [&exports](FigureView& figure) { exports.exportData(&figure); });

    connect(&exports.exporter(), &Exporter::editRequested, this,
            [&workspace] { workspace.page().editing().setOpen(true); });
    connect(&workspace, &Workspace::pageShown, this, [this](StudyPage& page, bool isNew) {
        if (isNew) {
            connect(page.view().section(), &SectionView::figuresChanged, this, &FigureMenu::refresh);
            connect(page.view().section(), &SectionView::figureMenuRequested, this,
                    [this](QPoint position) { popup(position); });
            connect(&page.editing(), &FigureEditing::openChanged, this, &FigureMenu::refresh);
        }
        refresh();
    });
}

QAction* FigureMenu::offer(const QString& name, const QString& text, const QString& keys,
                           const std::function<void(FigureView&)>& act)
{
    QAction* action = addAction(text, QKeySequence(keys), this, [this, act] {
        if (FigureView* figure = m_workspace.page().view().section()->current())
            act(*figure);
    });
    action->setObjectName(name);
    return action;
}

void FigureMenu::refresh()
{
    const SectionView& section = *m_workspace.page().view().section();
    for (QAction* action : actions())
        action->setEnabled(section.current() != nullptr &&
                           (!m_zooms.contains(action) || section.current()->canZoom()));
    m_enlarge->setChecked(!section.enlarged().isEmpty());
    m_edit->setChecked(m_workspace.page().editing().isOpen());
}

} // namespace fcas
