#pragma once

#include "app/window/History.h"

#include <QListWidget>

namespace fcas {

/// The scenarios that the user has kept. A click shows one, its tick pins it, and it can be renamed in place.
class KeptScenarios : public QListWidget {
    Q_OBJECT

public:
    explicit KeptScenarios(History& history, QWidget* parent = nullptr);

private:
    void accept(const QListWidgetItem* item);
    void moveCurrent(int by);
    void refresh();

    History& m_history;
    bool m_wasTicked = false;
};

} // namespace fcas
