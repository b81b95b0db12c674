#include "widgets/report/ReportView.h"

#include "widgets/report/Notice.h"
#include "widgets/report/PlainText.h"
#include "widgets/report/SectionView.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabBar>

namespace fcas {
namespace {

/// Stops a line from breaking between a number and its unit.
QString keepingUnits(QString text)
{
    static const QRegularExpression gap(R"((?<=\d) (?=(ms|s|m?Hz|[kM]W[sh]?)\b))");
    return text.replace(gap, QChar(QChar::Nbsp));
}

class Veil : public QWidget {
public:
    explicit Veil(QWidget* parent) : QWidget(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
    }

protected:
    void paintEvent(QPaintEvent*) override
    {
        QColor wash = palette().color(QPalette::Window);
        wash.setAlpha(150);
        QPainter(this).fillRect(rect(), wash);
    }
};

} // namespace

ReportView::ReportView(QWidget* parent)
    : QWidget(parent), m_headline(plainLabel()), m_findings(plainLabel()), m_links(new QWidget),
      m_warnings(new Notice(Notice::Kind::Warning)), m_tabs(new QTabBar), m_section(new SectionView),
      m_source(plainLabel()), m_veil(new Veil(this))
{
    QFont bold;
    bold.setBold(true);
    m_headline->setFont(bold);
    m_headline->setObjectName("headline");
    m_source->setForegroundRole(QPalette::PlaceholderText);
    m_tabs->setExpanding(false);
    m_tabs->setDocumentMode(true);
    m_tabs->setAccessibleName(tr("Sections of the result"));
    (new QHBoxLayout(m_links))->setContentsMargins({});
    m_links->layout()->setAlignment(Qt::AlignLeft);
    m_links->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : std::initializer_list<QWidget*>{m_headline, m_findings, m_links, m_warnings}) {
        layout->addWidget(part);
        layout->addSpacing(2);
    }
    layout->addWidget(m_tabs);
    layout->addWidget(m_section, 1);
    layout->addSpacing(3);
    layout->addWidget(m_source);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { showSection(false); });
}

void ReportView::setReport(ReportPtr report, bool sameData)
{
    m_report = std::move(report);
    m_headline->setText(keepingUnits(m_report->findings.value(0)));
    m_findings->setText(keepingUnits(m_report->findings.mid(1).join(' ')));
    m_findings->setVisible(!m_isBrief && m_report->findings.size() > 1);
    m_source->setText(m_report->source);
    QStringList warnings;
    for (const Message& warning : m_report->warnings)
        warnings << warning.text;
    m_warnings->setMessages(warnings);
    showLinks();

    const QSignalBlocker quiet(m_tabs);
    const QString wasOpen = m_tabs->tabText(m_tabs->currentIndex());
    while (m_tabs->count() > std::ssize(m_report->sections))
        m_tabs->removeTab(m_tabs->count() - 1);
    for (int index = 0; const Section& each : m_report->sections) {
        if (index == m_tabs->count())
            m_tabs->addTab({});
        m_tabs->setTabText(index, withoutMnemonics(each.title));
        if (m_tabs->tabText(index) == wasOpen)
            m_tabs->setCurrentIndex(index);
        ++index;
    }
    showSection(sameData);
    setStale(false);
}

void ReportView::showSection(bool sameData)
{
    if (m_report && m_tabs->currentIndex() >= 0)
        m_section->setSection(m_report->sections[static_cast<std::size_t>(m_tabs->currentIndex())],
                              m_report->source, sameData);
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
    m_links->setVisible(!m_isBrief && !labels.isEmpty());
    if (std::exchange(m_linkLabels, labels) == labels)
        return;
    while (QLayoutItem* item = m_links->layout()->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (std::size_t index = 0; const QString& label : labels) {
        auto* button = new QPushButton(withoutMnemonics(label));
        button->setObjectName(label);
        m_links->layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, position = index++] {
            const ReportPtr shown = m_report;
            if (position < shown->links.size())
                emit linkFollowed(shown->links[position]);
            else
                emit attachmentWanted(shown->attachments[position - shown->links.size()]);
        });
    }
}

void ReportView::setBrief(bool brief)
{
    m_isBrief = brief;
    const bool wasStale = isStale();
    if (m_report)
        setReport(m_report, true);
    setStale(wasStale);
}

void ReportView::setStale(bool stale)
{
    m_veil->setVisible(stale);
    m_links->setEnabled(!stale);
    m_veil->raise();
}

bool ReportView::isStale() const
{
    return !m_veil->isHidden();
}

void ReportView::resizeEvent(QResizeEvent*)
{
    m_veil->setGeometry(rect());
}

} // namespace fcas
