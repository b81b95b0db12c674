#include "app/window/Presentation.h"

#include "app/window/StudyPage.h"
#include "app/window/TextSlideView.h"
#include "app/window/Workspace.h"
#include "core/report/writing/References.h"
#include "core/saved/Talk.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"

#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>

namespace fcas {
namespace {

/// A projector may cut off the edges of its picture.
constexpr int margin = 20;

} // namespace

Presentation::Presentation(Workspace& workspace, QMainWindow* window)
    : QObject(window), m_workspace(workspace), m_window(window), m_toggle(new QAction(tr("&Present"), this)),
      m_drawer(new QAction(tr("Settings"), this)), m_showsNotes(new QAction(tr("Notes"), this)),
      m_titleBar(new QToolBar), m_controls(new QToolBar), m_caption(plainLabel()), m_counter(new QLabel),
      m_notes(plainLabel(window)), m_textSlide(new TextSlideView(&workspace.stage()))
{
    for (const auto& [action, name, key] : {std::tuple{m_toggle, "present", Qt::Key_F5},
                                            {m_drawer, "drawer", Qt::Key_S},
                                            {m_showsNotes, "speakerNotes", Qt::Key_N}}) {
        action->setObjectName(name);
        action->setCheckable(true);
        action->setShortcut(key);
    }
    m_drawer->setToolTip(tr("Shows the tabs and the live settings of this slide (S)"));
    m_showsNotes->setToolTip(
        tr("Shows the speaker's notes in a window that can be moved to another screen (N)"));
    m_notes->setObjectName("speakerNotes");
    m_notes->setWindowFlags(Qt::Tool | Qt::WindowDoesNotAcceptFocus | Qt::CustomizeWindowHint |
                            Qt::WindowTitleHint);
    m_notes->setAttribute(Qt::WA_ShowWithoutActivating);
    m_notes->setWindowTitle(tr("Speaker's notes"));
    m_notes->setFont(scaledFont(1.5));
    m_notes->setAlignment(Qt::AlignTop);
    m_notes->setMargin(12);
    m_notes->setMinimumSize(420, 200);
    makeBars();
    connect(m_toggle, &QAction::toggled, this, &Presentation::setActive);
    connect(m_drawer, &QAction::triggered, this, &Presentation::stage);
    connect(m_showsNotes, &QAction::toggled, this, &Presentation::showNotes);
    connect(&m_workspace, &Workspace::changed, this, &Presentation::refresh);
}

void Presentation::makeBars()
{
    m_caption->setObjectName("caption");
    m_caption->setWordWrap(false);
    m_caption->setContentsMargins(margin + 8, 6, margin + 8, 0);
    m_caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_caption->setForegroundRole(QPalette::Link);
    m_titleBar->addWidget(m_caption);
    m_counter->setObjectName("counter");
    m_counter->setContentsMargins(10, 0, 8, 0);
    m_counter->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_counter->setForegroundRole(QPalette::PlaceholderText);
    m_controls->addWidget(m_counter);
    // These keys work only while the bar shows. Presenters' clickers send the page keys.
    m_controls->addActions({m_drawer, m_showsNotes});
    m_controls->addAction(tr("Previous"), this, [this] { step(-1); })
        ->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    m_controls->addAction(tr("Next"), this, [this] { step(1); })
        ->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    m_controls->addAction(tr("Leave"), Qt::Key_Escape, m_toggle, &QAction::toggle);
    for (const auto& [bar, area] :
         {std::pair{m_titleBar, Qt::TopToolBarArea}, {m_controls, Qt::BottomToolBarArea}}) {
        bar->setMovable(false);
        bar->setStyleSheet("QToolBar { border: none; background: palette(base); }");
        m_window->addToolBar(area, bar);
        bar->hide();
    }
}

double Presentation::textScale(int screenHeight, double pixelRatio)
{
    // A desktop that scales everything has made the text large already.
    return std::clamp(screenHeight / 600.0, std::min(1.25 / pixelRatio, 2.0), 2.0);
}

void Presentation::showNotes(bool isShown)
{
    // They start on a screen that the audience does not see, or else clear of the slide's title.
    if (isShown && !m_notes->testAttribute(Qt::WA_Moved)) {
        QList<QScreen*> screens = QGuiApplication::screens();
        screens.removeOne(m_window->screen());
        const QRect room = screens.value(0, m_window->screen())->availableGeometry();
        m_notes->move(room.left() + 40, room.bottom() - m_notes->minimumHeight() - 100);
    }
    m_notes->setVisible(isShown);
}

void Presentation::dress(bool active)
{
    QFont large;
    if (active) {
        const double scale = textScale(m_window->screen()->size().height(), m_window->devicePixelRatio());
        large.setPointSizeF(scale * QFontInfo(m_window->font()).pointSizeF());
    }
    m_workspace.setFont(large);
    large.setBold(true);
    large.setPointSizeF(1.7 * QFontInfo(large).pointSizeF());
    m_caption->setFont(large);
    // A slide is one sheet, of the colour that the figures have.
    m_workspace.stage().setBackgroundRole(active ? QPalette::Base : QPalette::Window);
    m_workspace.stage().setAutoFillBackground(active);
    m_workspace.stage().setContentsMargins(active ? QMargins(margin, 0, margin, 0) : QMargins());
    m_window->menuBar()->setVisible(!active);
    m_window->statusBar()->setVisible(!active);
    m_titleBar->setVisible(active);
    m_controls->setVisible(active);
    m_drawer->setChecked(false);
    m_showsNotes->setChecked(false);
    m_textSlide->hide();
}

void Presentation::setActive(bool active)
{
    dress(active);
    m_gatherer.cancel();
    m_slide.reset();
    if (active) {
        gatherLiveNumbers();
        const Document& document = m_workspace.document();
        const std::optional<std::size_t> place = document.keptPlaceOf(document.page().scenario);
        const std::vector<TalkEntry> all = slides();
        const auto own = std::ranges::find_if(
            all, [&](const TalkEntry& entry) { return place && isAbout(entry, document.kept[*place]); });
        // A talk that has a title starts there. Otherwise it starts with what is on show.
        if (!all.empty() && all.front().kind == SlideKind::Title)
            showSlide(0);
        else if (own != all.end())
            showSlide(static_cast<std::size_t>(own - all.begin()));
        else
            stage();
    } else {
        restoreUnkept();
        m_workspace.setStaging(std::nullopt);
    }
    m_window->setWindowState(m_window->windowState().setFlag(Qt::WindowFullScreen, active));
    // A text field would take the arrow keys for itself.
    m_workspace.setFocus();
    refresh();
}

void Presentation::gatherLiveNumbers()
{
    m_material = std::make_shared<const ReportMaterial>();
    const auto namesNumbers = [](const TalkEntry& entry) {
        return (entry.title + entry.text + entry.notes).contains('{');
    };
    if (std::ranges::none_of(slides(), namesNumbers))
        return;
    m_material.reset();
    m_gatherer.submit(
        [scenarios = m_workspace.document().toSaved().scenarios](Job& job) {
            return std::make_shared<const ReportMaterial>(gatherReport({}, scenarios, job));
        },
        [this](const std::shared_ptr<const ReportMaterial>& material) {
            m_material = material;
            refresh();
        });
}

std::vector<TalkEntry> Presentation::slides() const
{
    const Document& document = m_workspace.document();
    // A report's title does not make a talk by itself.
    return document.kept.empty() && document.outline.talk.empty() ? std::vector<TalkEntry>()
                                                                  : talkOf(document.outline, document.kept);
}

const SavedScenario* Presentation::keptOnShow() const
{
    const std::vector<TalkEntry> all = slides();
    const std::vector<SavedScenario>& kept = m_workspace.document().kept;
    const auto found = std::ranges::find_if(kept, [&](const SavedScenario& each) {
        return m_slide && *m_slide < all.size() && isAbout(all[*m_slide], each);
    });
    return found != kept.end() ? &*found : nullptr;
}

void Presentation::showSlide(std::size_t number)
{
    m_slide = number;
    if (const SavedScenario* own = keptOnShow()) {
        SavedScenario kept = *own;
        if (!kept.slide.panels.empty())
            kept.view.enlarged.clear();
        const Document& document = m_workspace.document();
        const Page& page = document.pages[document.placeOf(*kept.scenario.study)];
        const bool isUnkept =
            !document.keptPlaceOf(page.scenario) &&
            (page.scenario != Scenario::atStart(*page.scenario.study) || !page.edits().empty());
        if (m_lastShown.insert_or_assign(page.scenario.study, kept).second && isUnkept)
            m_displaced.push_back(page);
        m_workspace.history().edit(
            tr("presenting"), [&](Document& changed) { changed.show(kept); }, History::presenting);
    }
    m_drawer->setChecked(false);
    stage();
    refresh();
}

void Presentation::stage()
{
    Staging staging;
    if (const SavedScenario* kept = keptOnShow())
        staging = {{kept->view.tab, kept->slide.panels}, kept->slide.settings};
    staging.contents.isDrawerOpen = m_drawer->isChecked();
    m_workspace.setStaging(staging);
    m_workspace.setFocus();
}

void Presentation::restoreUnkept()
{
    m_workspace.history().edit(
        tr("presenting"),
        [this](Document& document) {
            // What was tried live is for the audience, and must not be saved as the study's own result.
            for (const auto& [study, kept] : std::exchange(m_lastShown, {})) {
                if (Page& page = document.pages[document.placeOf(*study)]; !document.keptPlaceOf(page.scenario))
                    page.show(kept);
            }
            for (const Page& page : std::exchange(m_displaced, {}))
                document.pages[document.placeOf(*page.scenario.study)] = page;
        },
        History::presenting);
}

void Presentation::step(int by)
{
    const auto within = [](std::ptrdiff_t place, std::size_t count) {
        return static_cast<std::size_t>(
            std::clamp<std::ptrdiff_t>(place, 0, static_cast<std::ptrdiff_t>(count) - 1));
    };
    const Scenario shown = m_workspace.document().page().scenario;
    const std::vector<Example>& examples = shown.study->examples;
    if (const std::size_t count = slides().size(); count > 0)
        showSlide(m_slide ? within(static_cast<std::ptrdiff_t>(*m_slide) + by, count) : 0);
    else if (const Example* example = shown.source.example)
        m_workspace.turnTo({{&examples[within(example - examples.data() + by, examples.size())]}});
    m_workspace.setFocus();
}

talk::SlideContent Presentation::authoredPart() const
{
    const TalkEntry entry = slides().at(m_slide.value_or(0));
    const Outline& outline = m_workspace.document().outline;
    if (!m_material)
        return talk::authoredPartOf(entry, outline, [](const QString&) { return TextRun{"…"}; });
    QStringList unknown;
    const References references(*m_material);
    return talk::authoredPartOf(
        entry, outline, references.resolver(unknown, m_material->resultOf({entry.study, entry.scenario})));
}

void Presentation::refresh()
{
    if (!m_toggle->isChecked())
        return;
    const Scenario& shown = m_workspace.document().page().scenario;
    const std::size_t count = slides().size();
    m_slide = m_slide < count ? m_slide : std::nullopt;
    const SavedScenario* kept = keptOnShow();
    const talk::SlideContent slide = m_slide ? authoredPart() : talk::SlideContent{SlideKind::Result, {}};
    const bool isText = slide.kind != SlideKind::Result;
    const bool isOfKept = kept != nullptr && kept->scenario.study == shown.study;
    QString caption = shown.study->title;
    if (isOfKept)
        caption = slide.title.isEmpty() ? ScenarioResult{*kept, {}}.heading() : slide.title;
    else if (shown.source.example != nullptr && shown.alongside.empty())
        caption = tr("%1: %2").arg(caption, shown.source.example->title);
    // The title may state what a live change has made untrue.
    m_counter->setText(
        !isText && !isOfKept
            ? QString()
            : (isText || kept->scenario == shown ? tr("%1 of %2") : tr("%1 of %2, with settings changed"))
                  .arg(m_slide.value_or(0) + 1)
                  .arg(count));
    const int room = m_window->screen()->size().width() - 2 * margin - 40;
    m_caption->setWordWrap(m_caption->fontMetrics().horizontalAdvance(caption) > room);
    m_caption->setText(caption);
    // A toolbar does not ask how high wrapped words are.
    m_caption->setMinimumHeight(0);
    m_caption->setMinimumHeight(m_caption->wordWrap() ? m_caption->heightForWidth(room + 2 * margin + 16) : 0);
    m_notes->setText(slide.notes.isEmpty() ? tr("This slide has no notes.") : slide.notes);
    m_titleBar->setVisible(!isText);
    m_drawer->setEnabled(!isText);
    if (isText)
        m_textSlide->display(slide);
    else
        m_textSlide->hide();
}

} // namespace fcas
