#pragma once

#include <QMenu>

namespace fcas {

class Presentation;

class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(const Presentation& presentation, QWidget* window);

signals:
    void done(const QString& summary);
};

} // namespace fcas
