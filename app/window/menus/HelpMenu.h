#pragma once

#include <QMenu>

namespace fcas {

class Manual;
class Workspace;

class HelpMenu : public QMenu {
    Q_OBJECT

public:
    HelpMenu(Workspace& workspace, QWidget* window);

private:
    void showManual();
    void showGallery();
    void showAbout();

    Workspace& m_workspace;
    Manual* m_manual = nullptr;
};

} // namespace fcas
