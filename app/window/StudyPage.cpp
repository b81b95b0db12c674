#include "app/window/StudyPage.h"

#include "core/study/EventViews.h"
#include "widgets/forms/DocumentEditor.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ProgressStrip.h"
#include "widgets/report/ReportView.h"
#include "widgets/report/SectionView.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>

namespace fcas {

StudyPage::StudyPage(const Study& study, QWidget* parent)
    : QSplitter(parent), m_session(study), m_error(new Notice(Notice::Kind::Error)),
      m_retry(new QPushButton(tr("Run again"))), m_view(new ReportView), m_formArea(new QScrollArea)
{
    m_error->setObjectName("error");
    m_retry->setObjectName("retry");
    m_retry->hide();
    auto* progress = new ProgressStrip(m_session.runner(), tr("Working…"));
    auto* trouble = new QHBoxLayout;
    trouble->addWidget(m_error, 1);
    trouble->addWidget(m_retry);
    auto* middle = new QWidget;
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins(4, 6, 2, 4);
    layout->addLayout(trouble);
    auto* side = new QWidget;
    auto* sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    DocumentEditor* editor = DocumentEditor::create(study.command);
    layout->addWidget(editor != nullptr ? withEditor(editor, *sideLayout) : m_view, 1);
    sideLayout->addWidget(m_formArea);
    layout->addWidget(progress);

    buildForm();
    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_formArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addWidget(middle);
    addWidget(side);
    setStretchFactor(0, 1);
    setSizes({1000, 1});
    setChildrenCollapsible(false);

    connect(m_view->section(), &SectionView::settingsChanged, this, &StudyPage::change);
    connect(m_view, &ReportView::attachmentWanted, this, &StudyPage::attachmentWanted);
    connect(&m_adopter, &JobRunner::failed, this,
            [this](const Message& message) { emit fileRefused(message.text); });
    connect(m_retry, &QPushButton::clicked, &m_session, &StudySession::rerun);
    connect(&m_session, &StudySession::scenarioChanged, this,
            [this] { m_form->display(m_session.scenario().settings); });
    connect(&m_session, &StudySession::reported, this, &StudyPage::showReport);
    connect(&m_session.runner(), &JobRunner::failed, this, &StudyPage::showFailure);
    connect(&m_session.runner(), &JobRunner::progressed, this, [this] {
        m_view->setStale(true);
        m_error->setMessages({});
        m_retry->hide();
    });
    connect(progress, &ProgressStrip::cancelled, this, [this] {
        showFailure({tr("Cancelled.")});
        m_retry->show();
    });
}

void StudyPage::buildForm()
{
    const Scenario& scenario = m_session.scenario();
    m_form = new SettingsForm(scenario.settings, m_isPresenting ? scenario.study->liveSettings : QStringList());
    if (m_isPresenting) {
        auto* rows = qobject_cast<QFormLayout*>(m_form->layout());
        rows->setRowWrapPolicy(QFormLayout::WrapAllRows);
        rows->setContentsMargins(6, 6, 6, 6);
    }
    if (m_session.report())
        m_form->setOffers(m_session.report()->offers);
    if (QWidget* old = m_formArea->takeWidget())
        old->deleteLater();
    m_formArea->setWidget(m_form);
    m_formArea->setMinimumWidth(fontMetrics().horizontalAdvance('0') * (m_isPresenting ? 29 : 39));
    connect(m_form, &SettingsForm::changed, this, &StudyPage::change);
}

void StudyPage::setPresenting(bool presenting)
{
    if (std::exchange(m_isPresenting, presenting) == presenting)
        return;
    buildForm();
    setSizes({width(), 1});
    m_view->setBrief(presenting);
}

/// The editor opens below the result, so that the effect of an edit can be watched.
QWidget* StudyPage::withEditor(DocumentEditor* editor, QBoxLayout& side)
{
    auto* toggle = new QPushButton(editor->title());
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
    split->setSizes({6000, 4000});
    editor->hide();
    editor->display(m_session.scenario().settings);
    connect(toggle, &QPushButton::toggled, editor, &QWidget::setVisible);
    connect(editor, &DocumentEditor::changed, this, &StudyPage::change);
    connect(editor, &DocumentEditor::saveWanted, this, &StudyPage::attachmentWanted);
    connect(&m_session, &StudySession::scenarioChanged, editor,
            [this, editor] { editor->display(m_session.scenario().settings); });
    return split;
}

void StudyPage::adopt(const QStringList& paths)
{
    const Scenario& scenario = m_session.scenario();
    const Settings current = scenario.source.example != nullptr ? scenario.study->defaults : scenario.settings;
    const QString title =
        scenario.study->ownSuffix.isEmpty() ? tr("Your files") : QFileInfo(paths.front()).fileName();
    m_adopter.submit(
        [study = scenario.study, paths, current](Job& job) { return study->adopt(paths, current, job); },
        [this, title](const SettingChanges& changes) { m_session.useOwnInput(title, changes); });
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
    m_form->setOffers(m_session.report()->offers);
    m_view->setReport(m_session.report(), sameData);
}

void StudyPage::showFailure(const Message& message)
{
    m_error->setMessages({m_session.report()
                              ? tr("%1 The greyed result below is the last good one.").arg(message.text)
                              : message.text});
    m_retry->hide();
    m_view->setStale(true);
    m_form->clearProblem();
    m_form->showProblem({tr("Change this to settle the problem."), message.settingKey});
    // The events of a new recording must be on offer even when the first cannot be analysed.
    if (const LoadedSourcePtr& loaded = m_session.loaded(); loaded && loaded->inputs.recordings.size() == 1) {
        std::vector<Offer> offers = m_session.report() ? m_session.report()->offers : std::vector<Offer>();
        offers.insert(offers.begin(), eventOffer(*loaded->inputs.recordings.front(), 0));
        for (Offer& offer : offers)
            offer.resolved.clear();
        m_form->setOffers(offers);
    }
}

} // namespace fcas
