#include "app/window/StudyPage.h"

#include "app/window/ChangedFilesNotice.h"
#include "app/window/FigureEditing.h"
#include "core/study/CutOuts.h"
#include "core/study/EventViews.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ProgressStrip.h"
#include "widgets/report/ReportView.h"
#include "widgets/report/SectionView.h"
#include "widgets/studies/StudyEditors.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace fcas {

StudyPage::StudyPage(const Study& study, History& history, const Library& library, QWidget* parent)
    : QSplitter(parent), m_history(history), m_session(study, history, library),
      m_error(new Notice(Notice::Kind::Error)), m_retry(new QPushButton(tr("Run again"))),
      m_view(new ReportView),
      m_seriesForm(new SettingsForm(m_session.scenario().seriesView, {.hasLabelsAbove = true})),
      m_editing(new FigureEditing(history, m_session, *m_view, this)), m_formArea(new QScrollArea)
{
    auto* progress = new ProgressStrip(m_session.runner(), tr("Working…"));
    m_view->addBanner(makeBanners());
    auto* middle = new QWidget;
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins(10, 8, 6, 2);
    layout->setSpacing(2);
    m_view->setQuestion(study.question);

    auto* side = new QWidget;
    side->setBackgroundRole(QPalette::AlternateBase);
    side->setAutoFillBackground(true);
    auto* sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    DocumentEditor* editor = createEditorFor(study.defaults);
    layout->addWidget(editor != nullptr ? withEditor(editor, *sideLayout) : m_view, 1);
    sideLayout->addWidget(m_formArea, 1);
    sideLayout->addWidget(m_editing->editor(), 1);
    connect(m_editing, &FigureEditing::openChanged, this, &StudyPage::showSide);
    // Below the study's own settings, so that none of those moves when a series begins.
    sideLayout->addWidget(m_seriesForm);
    connect(m_seriesForm, &SettingsForm::changed, this, &StudyPage::change);
    layout->addWidget(new ChangedFilesNotice(m_session, middle));
    layout->addWidget(progress);

    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_formArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addWidget(middle);
    addWidget(side);
    buildForm();
    setStretchFactor(0, 1);
    setSizes({1000, 1});
    setChildrenCollapsible(false);

    connect(m_view->section(), &SectionView::settingsChanged, this, &StudyPage::change);
    connect(m_view->section(), &SectionView::openingWanted, &m_session, &StudySession::open);
    connect(m_view, &ReportView::attachmentWanted, this, &StudyPage::attachmentWanted);
    connect(&m_adopter, &JobRunner::failed, this,
            [this](const Message& message) { emit fileRefused(message.text); });
    connect(m_retry, &QPushButton::clicked, &m_session, &StudySession::rerun);
    connect(m_view, &ReportView::viewChanged, this, &StudyPage::recordView);
    connect(&m_session, &StudySession::scenarioChanged, this, [this] {
        m_form->display(m_session.scenario().settings, m_session.scenario().varied);
        m_seriesForm->display(m_session.scenario().seriesView);
    });
    connect(&m_session, &StudySession::reported, this, &StudyPage::showReport);
    connect(&m_session, &StudySession::failed, this, &StudyPage::showFailure);
    connect(&m_session.runner(), &JobRunner::progressed, this, [this, progress] {
        progress->setActivity(m_session.isDraft() ? m_session.draftActivity() : tr("Working…"));
        if (m_session.isDraft())
            return;
        m_isBehind = true;
        showStaleness();
        m_error->setMessages({});
        m_retry->hide();
    });
    connect(progress, &ProgressStrip::cancelled, this, [this] {
        if (m_session.isDraft())
            m_error->setMessages({tr("Cancelled. What is shown is correct, but not complete.")});
        else
            showFailure({tr("Cancelled.")});
        m_retry->show();
    });
}

QWidget* StudyPage::makeBanners()
{
    m_error->setObjectName("error");
    m_retry->setObjectName("retry");
    m_retry->hide();
    auto* back = new QPushButton(tr("← Back to all the runs"));
    back->setObjectName("backToSeries");
    back->hide();
    m_back = back;
    connect(back, &QPushButton::clicked, this, [this] {
        m_history.edit(tr("returning to the sweep"), [this](Document& document) {
            document.pages[document.placeOf(*m_session.scenario().study)].returnToSeries();
        });
    });
    auto* banners = new QWidget;
    auto* row = new QHBoxLayout(banners);
    row->setContentsMargins({});
    row->addWidget(back);
    row->addWidget(m_error, 100);
    row->addStretch(0);
    row->addWidget(m_retry);
    return banners;
}

void StudyPage::buildForm()
{
    const Scenario& scenario = m_session.scenario();
    // An empty list of keys would mean all of them.
    m_form = new SettingsForm(
        scenario.settings,
        m_staging
            ? FormStyle{liveKeys() << QString(), true, true, true}
            : FormStyle{.hasLabelsAbove = true, .canVary = true, .mainKeys = scenario.study->mainSettings});
    m_form->display(scenario.settings, scenario.varied);

    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins(m_staging ? QMargins(6, 0, 6, 0) : QMargins());
    layout->setSpacing(0);
    layout->addWidget(m_form);
    layout->addStretch(1);
    side()->setMinimumWidth(fontMetrics().horizontalAdvance('0') * (m_staging ? 27 : 41));
    if (QWidget* old = m_formArea->takeWidget())
        old->deleteLater();
    m_formArea->setWidget(holder);
    holder->setAutoFillBackground(false);
    m_formArea->viewport()->setAutoFillBackground(false);
    connect(m_form, &SettingsForm::changed, this, &StudyPage::change);
    connect(m_form, &SettingsForm::varied, this, &StudyPage::vary);
    connect(m_form, &SettingsForm::refusalChanged, this, &StudyPage::showStaleness);
    showOffers();
}

const Page& StudyPage::page() const
{
    return m_history.document().pages[m_history.document().placeOf(*m_session.scenario().study)];
}

bool StudyPage::isCurrent() const
{
    return m_session.isCurrent() && !m_form->holdsRefusedText();
}

void StudyPage::showStaleness()
{
    m_view->setStale(m_isBehind || m_form->holdsRefusedText());
}

void StudyPage::follow()
{
    m_session.follow();
    m_editing->follow();
    m_back->setVisible(page().memory.series.has_value());
    const Document& document = m_history.document();
    const std::optional<std::size_t> kept = document.keptPlaceOf(page().scenario);
    m_isViewDue |= std::exchange(m_knownView, page().view) != page().view ||
                   (kept && document.kept[*kept].view == page().view);
    if (m_isViewDue && m_session.isCurrent()) {
        m_view->setView(m_knownView);
        m_isViewDue = m_session.isDraft();
    }
}

void StudyPage::recordView()
{
    m_knownView = m_view->view();
    m_isViewDue = false;
    m_history.setView(*m_session.scenario().study, m_knownView);
}

void StudyPage::showOffers()
{
    const std::vector<Offer> offers = m_session.report() ? m_session.report()->offers : std::vector<Offer>();
    describeInputToForm();
    m_form->setOffers(offers);
    m_seriesForm->setOffers(offers);
    showSide();
}

void StudyPage::describeInputToForm()
{
    const Scenario& scenario = m_session.scenario();
    const LoadedSourcePtr loaded = m_session.loaded();
    // Several inputs have no one clock.
    const bool isOfOne = loaded && loaded->inputs.recordings.size() == 1 && scenario.alongside.empty();
    m_form->setRecording(isOfOne ? loaded->inputs.recordings.front() : nullptr);
    if (!m_staging)
        m_form->setBaseline(Scenario::startingSettings(*scenario.study, scenario.source));
}

void StudyPage::setSettingsFolded(bool folded)
{
    m_areSettingsFolded = folded;
    showSide();
}

QStringList StudyPage::liveKeys() const
{
    return m_staging->settings.value_or(usualLiveSettings(*m_session.scenario().study));
}

void StudyPage::showSide()
{
    const bool isEditing = m_editing->isOpen();
    const bool isSeries = m_session.report() && std::ranges::count(m_session.report()->offers,
                                                                   QString("key-figure"), &Offer::key) > 0;
    m_formArea->setVisible(!isEditing);
    m_seriesForm->setVisible(isSeries && !isEditing && !m_staging);
    side()->setVisible(m_staging ? m_staging->contents.isDrawerOpen && !liveKeys().isEmpty()
                                 : !m_areSettingsFolded || isEditing);
    if (m_editorToggle != nullptr) {
        const bool isOffered = !m_staging || std::ranges::any_of(liveKeys(), [this](const QString& key) {
            return m_session.scenario().settings.find(key).appearance.editor == Editor::Document;
        });
        m_editorToggle->setVisible(isOffered && !isEditing);
        m_editorToggle->setChecked(isOffered && m_editorToggle->isChecked());
    }
    if (!m_staging)
        return;
    // The type gives way before the settings would have to scroll.
    QFont fitting;
    const double usualPt = QFontInfo(QApplication::font()).pointSizeF();
    const int room = screen()->size().height() - (m_editorToggle != nullptr ? 5 : 3) * fontMetrics().height();
    for (double size = QFontInfo(font()).pointSizeF(); size >= usualPt - 0.5; size -= 0.5) {
        fitting.setPointSizeF(size);
        m_form->setFont(fitting);
        if (m_form->layout()->totalHeightForWidth(side()->minimumWidth() - 12) <= room)
            break;
    }
    // A list that is cut off would read as a shorter one.
    const int digit = fontMetrics().horizontalAdvance('0');
    int width = 27 * digit;
    for (const QLineEdit* field : m_form->findChildren<QLineEdit*>()) {
        if (field->isVisibleTo(m_form))
            width = std::max(width, field->fontMetrics().horizontalAdvance(field->text()) + 6 * digit);
    }
    side()->setMinimumWidth(std::min(width, 40 * digit));
}

void StudyPage::setStaging(const std::optional<Staging>& staging)
{
    const std::optional<Staging> before = std::exchange(m_staging, staging);
    if (before == staging)
        return;
    m_editing->setOpen(false);
    if (m_editorToggle != nullptr && staging)
        m_editorToggle->setChecked(false);
    buildForm();
    setSizes({width(), 1});
    m_view->setSlide(staging ? std::optional(staging->contents) : std::nullopt);
    m_isViewDue = true;
    showStaleness();
    follow();
    if (staging && !m_session.isCurrent() && !m_session.isBusy())
        m_session.rerun();
}

/// The editor opens below the result, so that the effect of an edit can be watched.
QWidget* StudyPage::withEditor(DocumentEditor* editor, QBoxLayout& side)
{
    auto* toggle = m_editorToggle = new QPushButton(editor->title());
    toggle->setObjectName("edit");
    toggle->setCheckable(true);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 6, 6, 0);
    row->addWidget(toggle);
    side.addLayout(row);

    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(m_view);
    split->addWidget(editor);
    split->setChildrenCollapsible(false);
    split->setSizes({100 * (100 - editor->heightPercent()), 100 * editor->heightPercent()});
    editor->hide();
    editor->display(m_session.scenario().settings);
    connect(toggle, &QPushButton::toggled, editor, &QWidget::setVisible);
    connect(editor, &DocumentEditor::changed, this, &StudyPage::change);
    connect(editor, &DocumentEditor::openWanted, this, &StudyPage::openDocument);
    connect(editor, &DocumentEditor::saveWanted, this, &StudyPage::attachmentWanted);
    connect(editor, &DocumentEditor::linkFollowed, m_view, &ReportView::linkFollowed);
    connect(editor, &DocumentEditor::cutOutsWanted, this, &StudyPage::cutOutsWanted);
    connect(&m_session, &StudySession::reported, editor,
            [this, editor] { editor->displayResult(*m_session.report()); });
    connect(&m_session, &StudySession::scenarioChanged, editor,
            [this, editor] { editor->display(m_session.scenario().settings); });
    return split;
}

void StudyPage::adopt(const QStringList& paths)
{
    // A file of the study's own kind is an input by itself. Other files are gathered into one.
    const Study& study = *m_session.scenario().study;
    using Handed = std::vector<std::pair<QString, SettingChanges>>;
    const auto work = [&study, paths, current = page().settingsFor({})](Job& job) {
        if (study.ownSuffix.isEmpty())
            return Handed{{{}, study.adopt(paths, current, job)}};
        if (study.claims && study.claims(paths))
            return Handed{{QDir(paths.front()).dirName(), study.adopt(paths, current, job)}};
        Handed handed;
        for (const QString& path : paths)
            handed.emplace_back(QFileInfo(path).fileName(), study.adopt({path}, current, job));
        return handed;
    };
    m_adopter.submit(work, [this, &study](const Handed& handed) {
        m_history.edit(tr("opening a file"), [&](Document& document) {
            Page& own = document.pages[document.placeOf(study)];
            std::vector<Source> sources;
            for (const auto& [name, changes] : handed)
                sources.push_back(own.hand(name, changes));
            own.turnTo(sources);
        });
    });
}

void StudyPage::sendCutOuts(const Study& destination)
{
    // A filter that has been typed but not yet entered must count, so the events wait for its result.
    if (QWidget* field = QApplication::focusWidget(); m_form->isAncestorOf(field))
        field->clearFocus();
    m_awaitedDestination = m_session.isBusy() ? &destination : nullptr;
    if (m_awaitedDestination != nullptr || !isCurrent() || m_session.report()->cutOuts.count == 0)
        return;
    m_adopter.submit([cutOuts = m_session.report()->cutOuts](Job& job) { return sourceOf(cutOuts, job); },
                     [this, &destination](const Source& events) {
                         m_history.edit(tr("carrying on in %1").arg(destination.title),
                                        [&](Document& document) {
                                            document.add(events);
                                            document.shown = document.placeOf(destination);
                                            document.page().turnTo({events});
                                            document.page().change(destination.recordingPresets);
                                        });
                     });
}

void StudyPage::openDocument(const QString& path)
{
    const DocumentFile file = m_session.scenario().study->documentFile.value_or(DocumentFile());
    m_adopter.submit([file, path](Job& job) { return file.open(path, job); },
                     [this, key = file.key](const QString& text) {
                         change({{key, text}});
                         m_editorToggle->setChecked(true);
                     });
}

void StudyPage::vary(const Variation& variation)
{
    try {
        m_session.vary(variation);
    } catch (const UsageError& error) {
        m_form->refuse(error.message());
    }
}

void StudyPage::change(const SettingChanges& changes)
{
    try {
        m_session.change(changes);
    } catch (const UsageError& error) {
        // A drag can carry a setting past its limit.
        m_form->showProblem(error.message());
    }
}

void StudyPage::showReport(bool sameData)
{
    m_error->setMessages({});
    m_retry->hide();
    m_form->clearProblem();
    showOffers();
    m_view->setReport(m_editing->takeReport(), sameData);
    m_isBehind = false;
    showStaleness();
    // A new result may have had to drop a zoom, or a tab.
    if (std::exchange(m_isViewDue, m_isViewDue && m_session.isDraft()))
        m_view->setView(m_knownView);
    else if (!m_view->shows(m_knownView))
        recordView();
    if (m_awaitedDestination != nullptr)
        sendCutOuts(*m_awaitedDestination);
}

void StudyPage::showFailure(const Message& message)
{
    m_awaitedDestination = nullptr;
    // Under a slide's title, the result of another slide would be taken for its own.
    const bool isOfOtherSlide = m_staging && m_history.document().keptPlaceOf(m_session.scenario());
    if (isOfOtherSlide)
        m_view->conceal();
    m_error->setMessages({m_session.report() && !isOfOtherSlide
                              ? tr("%1 The greyed result below is the last good one.").arg(message.text)
                              : message.text});
    m_retry->hide();
    m_isBehind = true;
    showStaleness();
    m_form->clearProblem();
    describeInputToForm();
    m_form->showProblem({tr("Changing this setting may solve the problem."), message.settingKey});
    // The events of a new recording must be on offer even when the first cannot be analysed.
    if (const LoadedSourcePtr loaded = m_session.loaded(); loaded && loaded->inputs.recordings.size() == 1) {
        std::vector<Offer> offers = m_session.report() ? m_session.report()->offers : std::vector<Offer>();
        offers.insert(offers.begin(), eventOffer(*loaded->inputs.recordings.front(), 0));
        for (Offer& offer : offers)
            offer.resolved.clear();
        m_form->setOffers(offers);
    }
}

} // namespace fcas
