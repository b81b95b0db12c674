#pragma once

#include <QMenu>

namespace fcas {

class Workspace;

/// Keeping scenarios, comparing with them, and making slides of them.
class ScenarioMenu : public QMenu {
    Q_OBJECT

public:
    ScenarioMenu(Workspace& workspace, QWidget* window);

signals:
    void done(const QString& news);

private:
    void setUpSlide();

    Workspace& m_workspace;
};

} // namespace fcas
