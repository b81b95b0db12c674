#pragma once

#include <QMenu>

namespace fcas {

class History;

/// Keeping scenarios, and comparing with them.
class ScenarioMenu : public QMenu {
    Q_OBJECT

public:
    ScenarioMenu(History& history, QWidget* window);

signals:
    void done(const QString& news);
};

} // namespace fcas
