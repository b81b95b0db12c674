#pragma once

#include <QMenu>

namespace fcas {

class Presentation;
class Workspace;

class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(const Presentation& presentation, Workspace& workspace, QWidget* window);

signals:
    void done(const QString& summary);
};

} // namespace fcas
