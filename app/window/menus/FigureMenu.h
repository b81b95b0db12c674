#pragma once

#include <QMenu>

namespace fcas {

class ExportMenu;
class FigureView;
class Workspace;

/// What can be done with the current figure. It is also every figure's context menu.
class FigureMenu : public QMenu {
    Q_OBJECT

public:
    FigureMenu(Workspace& workspace, ExportMenu& exports, QWidget* window);

private:
    QAction* offer(const QString& name, const QString& text, const QString& keys,
                   const std::function<void(FigureView&)>& act);
    void refresh();

    Workspace& m_workspace;
    QAction* m_enlarge;
    QAction* m_edit;
    QList<QAction*> m_zooms;
};

} // namespace fcas
