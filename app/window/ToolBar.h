#pragma once

#include <QToolBar>

class QMainWindow;
class QMenu;

namespace fcas {

/// The commonest of the menus' actions, which it finds by their names. Make it after the menus.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(QMenu& exports, QMainWindow* window);

protected:
    void changeEvent(QEvent* event) override;

private:
    void drawIcons();
};

} // namespace fcas
