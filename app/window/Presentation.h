#pragma once

#include "core/document/Page.h"

#include <QObject>

#include <map>

class QAction;
class QLabel;
class QMainWindow;
class QToolBar;

namespace fcas {

class Workspace;

/// Full screen, with each kept scenario as a slide. The arrow keys step through
/// those or, if there are none, through the examples of the study.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(Workspace& workspace, QMainWindow* window);

    QAction* toggle() const { return m_toggle; }

    /// How much to enlarge text: as much as leaves room for two rows of figures.
    static double textScale(int screenHeight, double pixelRatio);

private:
    void setActive(bool active);
    void step(int by);
    /// The places of the kept scenarios that are in the talk.
    std::vector<std::size_t> slides() const;
    void showSlide(std::size_t place);
    void restoreUnkept();
    void refresh();

    Workspace& m_workspace;
    QMainWindow* m_window;
    QAction* m_toggle;
    QToolBar* m_bar;
    QLabel* m_caption;
    QLabel* m_counter;
    /// Work that was not kept, and that a slide has taken the place of.
    std::vector<Page> m_displaced;
    std::map<const Study*, bool> m_visited;
    /// The kept scenario on show. It stays the slide when a live setting is changed.
    std::optional<std::size_t> m_place;
};

} // namespace fcas
