#include "widgets/report/ReportView.h"

#include "core/figures/Panels.h"
#include "core/report/Records.h"
#include "widgets/base/FlowLayout.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"
#include "widgets/report/AnswerView.h"
#include "widgets/report/SectionChooser.h"
#include "widgets/report/SectionView.h"

#include <QApplication>
#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace fcas {
namespace {

class Veil : public QWidget {
public:
    explicit Veil(QWidget* parent) : QWidget(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        parent->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::Resize)
            setGeometry(parentWidget()->rect());
        return false;
    }

    void paintEvent(QPaintEvent*) override
    {
        QColor wash = palette().color(QPalette::Window);
        wash.setAlpha(150);
        QPainter(this).fillRect(rect(), wash);
    }
};

} // namespace

ReportView::ReportView(QWidget* parent)
    : QWidget(parent), m_body(new QWidget), m_head(new AnswerView), m_links(new QWidget),
      m_linkLayout(new FlowLayout(m_links, {6, 2})), m_chooser(new SectionChooser), m_section(new SectionView),
      m_source(plainLabel()), m_veil(new Veil(m_body))
{
    m_source->setObjectName("source");
    m_source->setForegroundRole(QPalette::PlaceholderText);
    m_source->setFont(scaledFont(0.9));
    // The evidence can scroll and the words cannot, so it gives way first.
    m_section->setMinimumHeight(fontMetrics().height());
    auto* body = new QVBoxLayout(m_body);
    body->setContentsMargins({});
    body->setSpacing(2);
    body->addWidget(m_head);
    body->addWidget(m_chooser);
    body->addWidget(m_section, 1);
    body->addWidget(m_links);
    body->addWidget(m_source);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_body, 1);
    connect(m_chooser, &SectionChooser::chosen, this, &ReportView::open);
    connect(m_head, &AnswerView::evidenceWanted, this, [this](const QString& id) {
        open(sectionShowing(*m_report, id).value_or(m_open));
        m_section->scrollTo(id);
    });
    connect(m_section, &SectionView::viewChanged, this, &ReportView::viewChanged);
}

QTabBar* ReportView::tabs() const
{
    return m_chooser->tabBar();
}

void ReportView::addBanner(QWidget* banner)
{
    auto* rows = qobject_cast<QBoxLayout*>(layout());
    rows->insertWidget(rows->count() - 1, banner);
}

void ReportView::setReport(ReportPtr report, bool sameData)
{
    const View before = view();
    const QString wasOpen = m_report && m_open < m_report->sections.size() && m_open > 0
                                ? m_report->sections[m_open].title
                                : QString();
    const int headHeight = sameData && isVisible() ? m_head->height() : 0;
    m_report = std::move(report);
    for (QWidget* part : std::initializer_list<QWidget*>{m_head, m_section, m_source})
        part->show();
    m_chooser->setVisible(!m_report->asksUser && (!m_slide || m_slide->isDrawerOpen));
    m_head->display(m_report, m_report->question.isEmpty() ? m_question : m_report->question);
    m_source->setText((m_report->source + ' ' + timeOrigin(*m_report)).trimmed());
    showLinks();
    steadyHead(headHeight);
    const auto same = std::ranges::find(m_report->sections, wasOpen, &Section::title);
    m_open = same != m_report->sections.end() ? static_cast<std::size_t>(same - m_report->sections.begin())
                                              : sectionOf(before);
    showSection(sameData);
    setStale(false);
}

/// A line or two that the words no longer need stays blank, so that the tabs and figures do not bob as a
/// setting is stepped.
void ReportView::steadyHead(int heightBefore)
{
    const int needed = m_head->layout()->totalHeightForWidth(m_head->width());
    const bool holds = heightBefore > needed && heightBefore <= needed + 2 * fontMetrics().lineSpacing();
    m_head->setMinimumHeight(holds ? heightBefore : 0);
}

void ReportView::resizeEvent(QResizeEvent*)
{
    constexpr int leastLinesForCards = 38;
    m_head->setRoomForDetails(height() / 3);
    if (const bool isLow = height() < leastLinesForCards * fontMetrics().height();
        std::exchange(m_isLow, isLow) != isLow)
        chooseForm();
}

void ReportView::chooseForm()
{
    m_head->setForm(m_slide   ? AnswerView::Form::Slide
                    : m_isLow ? AnswerView::Form::Low
                              : AnswerView::Form::Whole);
}

void ReportView::open(std::size_t section)
{
    m_open = section;
    m_section->setEnlarged({});
    showSection(false);
    emit viewChanged();
}

View ReportView::view() const
{
    if (!m_report || m_open >= m_report->sections.size())
        return {};
    return {m_open == 0 ? QStringList() : idsIn(m_report->sections[m_open]), m_section->zooms(),
            m_section->enlarged()};
}

std::size_t ReportView::sectionOf(const View& view) const
{
    return sectionLike(*m_report, view.tab);
}

bool ReportView::shows(const View& view) const
{
    return sectionOf(view) == m_open && view.zooms == m_section->zooms() &&
           view.enlarged == m_section->enlarged();
}

void ReportView::setView(const View& view)
{
    if (const std::size_t section = sectionOf(view); std::exchange(m_open, section) != section)
        showSection(false);
    m_section->setEnlarged(view.enlarged);
    m_section->setZooms(view.zooms);
}

void ReportView::showSection(bool sameData)
{
    if (!m_report || m_open >= m_report->sections.size())
        return;
    m_chooser->display(*m_report, m_open);
    Section section = m_report->sections[m_open];
    if (m_slide) {
        const bool isOnItsTab = sectionOf({m_slide->tab}) == m_open;
        const std::vector<Panel> chosen =
            pick(choicesOf(*m_report), isOnItsTab ? m_slide->panels : std::vector<PanelId>());
        section.rows = slideRows(chosen.empty() ? usualSlide(section) : chosen);
        section.hasMainPanel = false;
    }
    QFont type;
    if (m_slide && panelsOf(section).size() > 4)
        type.setPointSizeF(QFontInfo(QApplication::font()).pointSizeF());
    m_section->setFont(type);
    m_section->setFitsRoom(m_slide.has_value());
    m_section->setSection(section, m_report->source, sameData);
}

/// A button for each link and then each attachment. They are kept while their labels stay the same.
void ReportView::showLinks()
{
    QStringList labels;
    for (const Link& link : m_report->links)
        labels << link.label;
    for (const Attachment& attachment : m_report->attachments)
        labels << attachment.label;
    labels.removeAll(QString());
    m_links->setVisible((!m_slide || m_report->asksUser) && !labels.isEmpty());
    if (std::exchange(m_linkLabels, labels) == labels)
        return;
    m_linkLayout->clear();
    // The answers to a question stand right under it. Other links wait below the evidence.
    auto* body = qobject_cast<QBoxLayout*>(m_body->layout());
    body->removeWidget(m_links);
    body->insertWidget(m_report->asksUser ? 1 : body->count() - 1, m_links);
    for (std::size_t index = 0; const QString& label : labels) {
        QAbstractButton* button =
            m_report->asksUser ? static_cast<QAbstractButton*>(new QPushButton) : linkButton(label);
        button->setObjectName(label);
        button->setText(withoutMnemonics(label));
        button->setFont(m_report->asksUser ? scaledFont(1.2, QFont::Bold) : QFont());
        m_linkLayout->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, position = index++] {
            const ReportPtr shown = m_report;
            if (position < shown->links.size())
                emit linkFollowed(shown->links[position]);
            else
                emit attachmentWanted(shown->attachments[position - shown->links.size()]);
        });
    }
}

void ReportView::setSlide(const std::optional<SlideContents>& slide)
{
    m_slide = slide;
    m_chooser->setFont(slide ? scaledFont(1.1) : QFont());
    m_source->setFont(scaledFont(slide ? 1.1 : 0.9));
    chooseForm();
    if (m_report)
        reword(m_report);
    m_head->setMinimumHeight(0);
}

void ReportView::reword(ReportPtr report)
{
    const bool wasStale = isStale();
    const View before = view();
    setReport(std::move(report), true);
    setView(before);
    setStale(wasStale);
}

void ReportView::setStale(bool stale)
{
    m_veil->setVisible(stale);
    m_links->setEnabled(!stale);
    m_head->setSelectable(!stale);
    m_section->setStale(stale);
    m_veil->raise();
}

void ReportView::conceal()
{
    for (QWidget* part : std::initializer_list<QWidget*>{m_chooser, m_head, m_section, m_links, m_source})
        part->hide();
}

bool ReportView::isStale() const
{
    return !m_veil->isHidden();
}

} // namespace fcas
