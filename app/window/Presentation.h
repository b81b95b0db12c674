#pragma once

#include <QObject>

class QAction;
class QLabel;
class QMainWindow;
class QToolBar;

namespace fcas {

class Workspace;

/// Full screen with large type and only the settings that matter. The arrow keys step through the kept
/// scenarios or, if there are none, through the examples of the study.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(Workspace& workspace, QMainWindow* window);

    QAction* toggle() const { return m_toggle; }

private:
    void setActive(bool active);
    void step(int by);
    void refresh();

    Workspace& m_workspace;
    QMainWindow* m_window;
    QAction* m_toggle;
    QToolBar* m_bar;
    QLabel* m_caption;
    /// The kept scenario that was last on show, which a live change moves away from.
    int m_place = -1;
};

} // namespace fcas
