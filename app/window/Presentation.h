#pragma once

#include "core/document/Page.h"
#include "core/report/talk/SlideContent.h"
#include "core/study/JobRunner.h"

#include <QObject>

#include <map>

class QAction;
class QLabel;
class QMainWindow;
class QToolBar;

namespace fcas {

class TextSlideView;
class Workspace;

/// The talk, full screen. The arrow keys step through its slides or, if it has none, through the examples of
/// the study.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(Workspace& workspace, QMainWindow* window);

    QAction* toggle() const { return m_toggle; }

    /// How much to enlarge text: as much as leaves room for two rows of figures.
    static double textScale(int screenHeight, double pixelRatio);

private:
    void makeBars();
    void setActive(bool active);
    void showNotes(bool isShown);
    void dress(bool active);
    /// Runs the scenarios in the background, if the author's text names any of their numbers.
    void gatherLiveNumbers();
    void step(int by);
    std::vector<TalkEntry> slides() const;
    /// The kept scenario of the slide on show, if it has one.
    const SavedScenario* keptOnShow() const;
    void showSlide(std::size_t number);
    void stage();
    void restoreUnkept();
    talk::SlideContent authoredPart() const;
    void refresh();

    Workspace& m_workspace;
    QMainWindow* m_window;
    QAction* m_toggle;
    QAction* m_drawer;
    QAction* m_showsNotes;
    QToolBar* m_titleBar;
    QToolBar* m_controls;
    QLabel* m_caption;
    QLabel* m_counter;
    /// A window of its own, for the speaker's screen.
    QLabel* m_notes;
    TextSlideView* m_textSlide;
    /// Work that was not kept, and that a slide has taken the place of.
    std::vector<Page> m_displaced;
    /// For each study that the talk has visited.
    std::map<const Study*, SavedScenario> m_lastShown;
    /// The slide on show, from 0. It stays the slide when a live setting is changed.
    std::optional<std::size_t> m_slide;
    std::shared_ptr<const ReportMaterial> m_material;
    JobRunner m_gatherer;
};

} // namespace fcas
