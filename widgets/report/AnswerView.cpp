#include "widgets/report/AnswerView.h"

#include "core/base/Wording.h"
#include "core/io/ImportOptions.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"
#include "widgets/report/CardRow.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace fcas {
namespace {

/// A guess at a column or its unit is as grave as anything that the study itself doubts.
bool undermines(const Message& warning, const Report& report)
{
    static const Settings reading = importSettings();
    const Role role = reading.roleOf(warning.settingKey);
    return report.undermining.contains(warning.text) || role == Role::FrequencyColumn ||
           role == Role::PowerColumn || role == Role::PowerScale;
}

QString bulleted(const QStringList& items)
{
    constexpr qsizetype mostListed = 100;
    QStringList lines = items.mid(0, mostListed);
    if (items.size() > mostListed)
        lines << AnswerView::tr("The report and the command line list all %1.").arg(items.size());
    for (QString& line : lines)
        line = QString(QChar(0x2022)) + ' ' + keepingUnits(line);
    return lines.join('\n');
}

} // namespace

AnswerView::AnswerView(QWidget* parent)
    : QWidget(parent), m_question(plainLabel()), m_answer(plainLabel()), m_conditions(plainLabel()),
      m_why(linkButton("why", tr("Why?"))), m_notes(linkButton("notes")), m_detailsArea(new QScrollArea),
      m_details(plainLabel()), m_doubts(new Notice(Notice::Kind::Warning)), m_cards(new CardRow)
{
    m_question->setObjectName("question");
    m_answer->setObjectName("headline");
    m_conditions->setObjectName("conditions");
    m_details->setObjectName("details");
    m_doubts->setObjectName("doubts");
    for (QLabel* quiet : {m_question, m_conditions})
        quiet->setForegroundRole(QPalette::PlaceholderText);
    m_details->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_details->setMargin(6);
    m_detailsArea->setWidget(m_details);
    m_detailsArea->setWidgetResizable(true);
    m_detailsArea->setFrameShape(QFrame::NoFrame);
    m_detailsArea->setBackgroundRole(QPalette::Base);
    m_detailsArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* conditions = new QHBoxLayout;
    conditions->addWidget(m_conditions, 1);
    for (const auto& [button, other] : {std::pair{m_why, m_notes}, {m_notes, m_why}}) {
        button->setCheckable(true);
        conditions->addWidget(button, 0, Qt::AlignBottom);
        connect(button, &QToolButton::clicked, this, [this, folded = other] {
            folded->setChecked(false);
            refresh();
        });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_question);
    layout->addWidget(m_answer);
    layout->addLayout(conditions);
    for (QWidget* part : std::initializer_list<QWidget*>{m_detailsArea, m_doubts, m_cards})
        layout->addWidget(part);
    layout->addStretch(1);
    connect(m_cards, &CardRow::evidenceWanted, this, &AnswerView::evidenceWanted);
    setForm(Form::Whole);
}

void AnswerView::display(ReportPtr report, const QString& question)
{
    m_report = std::move(report);
    m_question->setText(question);
    refresh();
}

void AnswerView::setForm(Form form)
{
    m_form = form;
    m_answer->setFont(form == Form::Slide ? scaledFont(1.6)
                                          : scaledFont(form == Form::Whole ? 1.4 : 1.1, QFont::Bold));
    // What is not the point of a slide keeps nearly its usual size.
    for (QWidget* part : std::initializer_list<QWidget*>{m_conditions, m_notes, m_details, m_doubts})
        part->setFont(form == Form::Slide ? scaledFont(1.1) : QFont());
    refresh();
}

void AnswerView::setRoomForDetails(int height)
{
    m_roomForDetails = height;
    fitDetails();
}

void AnswerView::setSelectable(bool selectable)
{
    for (QLabel* label : findChildren<QLabel*>())
        label->setTextInteractionFlags(selectable ? Qt::TextSelectableByMouse : Qt::NoTextInteraction);
}

void AnswerView::refresh()
{
    static const Report none;
    const Report& report = m_report ? *m_report : none;
    QStringList doubts;
    QStringList notes;
    for (const Message& warning : report.warnings)
        (undermines(warning, report) ? doubts : notes) << warning.text;
    QStringList findings;
    if (m_form == Form::Low)
        std::ranges::transform(report.cards, std::back_inserter(findings), cardSentence);
    findings += report.findings.mid(1);

    m_question->setVisible(m_form != Form::Slide);
    m_answer->setText(keepingUnits(report.findings.value(0)));
    // On a slide, what undermines the answer is said among its conditions and not as an alarm.
    const bool isSlide = m_form == Form::Slide;
    m_conditions->setText(keepingUnits(
        (QStringList{report.conditions} + (isSlide ? std::exchange(doubts, {}) : QStringList())).join(' ')));
    m_why->setVisible(m_form != Form::Slide && !findings.isEmpty());
    m_notes->setText(notes.size() == 1 ? tr("1 note") : tr("%1 notes").arg(notes.size()));
    m_notes->setVisible(!notes.isEmpty());
    const auto isOpen = [](const QToolButton* button) { return button->isChecked() && !button->isHidden(); };
    m_details->setText(isOpen(m_why) ? bulleted(findings) : isOpen(m_notes) ? bulleted(notes) : QString());
    m_detailsArea->setVisible(!m_details->text().isEmpty());
    m_doubts->setMessages(doubts, m_form == Form::Low ? 1 : doubts.size());
    m_cards->setCards(report.cards);
    m_cards->setVisible(m_form == Form::Whole && !report.cards.empty());
    setMinimumHeight(0);
    fitDetails();
}

void AnswerView::fitDetails()
{
    if (!m_detailsArea->isHidden())
        m_detailsArea->setFixedHeight(std::min(
            m_roomForDetails,
            m_details->heightForWidth(width() - m_detailsArea->verticalScrollBar()->sizeHint().width())));
}

void AnswerView::resizeEvent(QResizeEvent*)
{
    fitDetails();
}

} // namespace fcas
