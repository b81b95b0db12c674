#include "widgets/publishing/FindingList.h"

#include "widgets/base/PlainText.h"
#include "widgets/publishing/WritingBox.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QStyle>
#include <QToolButton>

namespace fcas {

FindingList::FindingList()
    : m_list(new QListWidget),
      m_wording(new WritingBox("wording", tr("Wording of the finding"), WritingBox::Holds::Sentences,
                               [this](const QString& text) {
                                   edit([&](Statement& own) {
                                       own.rewording = text == own.generated ? QString() : text;
                                       own.checkedAgainst =
                                           own.generated.isEmpty() ? own.checkedAgainst : own.generated;
                                       own.isKept = true;
                                   });
                               })),
      m_restore(new QToolButton), m_confirm(new QToolButton)
{
    m_list->setObjectName("findings");
    m_list->setAccessibleName(tr("Findings"));
    m_list->setWordWrap(true);
    m_list->setSpacing(1);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setMinimumHeight(3 * fontMetrics().height());
    m_restore->setObjectName("restoreWording");
    m_restore->setText(tr("Restore the original"));
    m_confirm->setObjectName("confirmWording");
    m_confirm->setText(tr("My wording is still right"));
    m_wording->tools().addWidget(m_restore);
    m_wording->tools().addWidget(m_confirm);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list, 1);
    layout->addWidget(m_wording);

    connect(m_list, &QListWidget::currentRowChanged, this, &FindingList::showCurrent);
    connect(m_list, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        const bool isTicked = item->checkState() == Qt::Checked;
        m_list->setCurrentItem(item);
        edit([&](Statement& own) { own.isKept = isTicked || own.isRequired; });
    });
    connect(m_restore, &QToolButton::clicked, this, [this] {
        edit([](Statement& own) {
            own.rewording.clear();
            own.isKept = own.isKept && !own.generated.isEmpty();
        });
        showCurrent();
    });
    connect(m_confirm, &QToolButton::clicked, this,
            [this] { edit([](Statement& own) { own.checkedAgainst = own.generated; }); });
}

void FindingList::setStatements(std::vector<Statement> statements)
{
    m_statements = std::move(statements);
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (int row = 0; row < std::ssize(m_statements); ++row) {
            m_list->addItem(QString());
            showRow(row);
        }
        const auto outdated = std::ranges::find_if(m_statements, &Statement::isOutdated);
        m_list->setCurrentRow(outdated != m_statements.end() ? static_cast<int>(outdated - m_statements.begin())
                                                             : 0);
    }
    showCurrent();
}

void FindingList::edit(const std::function<void(Statement&)>& change)
{
    const int row = m_list->currentRow();
    if (row < 0)
        return;
    Statement& own = m_statements.at(static_cast<std::size_t>(row));
    change(own);
    showRow(row);
    m_restore->setVisible(own.isReworded());
    m_confirm->setVisible(own.isOutdated() && own.isReworded());
    emit changed(choicesIn(m_statements));
}

void FindingList::showRow(int row)
{
    const QSignalBlocker quiet(m_list);
    const Statement& own = m_statements.at(static_cast<std::size_t>(row));
    QListWidgetItem& item = *m_list->item(row);
    item.setText(tr("%1: %2").arg(labelOf(own.kind), own.isReworded()          ? own.rewording.simplified()
                                                     : own.generated.isEmpty() ? own.checkedAgainst
                                                                               : own.generated));
    item.setCheckState(own.isKept ? Qt::Checked : Qt::Unchecked);
    item.setIcon(own.isOutdated() ? style()->standardIcon(QStyle::SP_MessageBoxWarning) : QIcon());
    item.setToolTip(plainToolTip(
        own.isOutdated()   ? own.doubt()
        : own.isRequired   ? tr("This casts doubt on the answer, so it can be reworded but not left out.")
        : own.isReworded() ? own.generated
                           : QString()));
    QFont font;
    font.setItalic(own.isReworded());
    item.setFont(font);
}

void FindingList::showCurrent()
{
    const int row = m_list->currentRow();
    const Statement own =
        row < 0 ? Statement{StatementKind::Finding, {}} : m_statements.at(static_cast<std::size_t>(row));
    m_wording->setEnabled(row >= 0);
    m_wording->setText(own.isReworded() ? own.rewording : own.generated);
    m_restore->setVisible(own.isReworded());
    m_confirm->setVisible(own.isOutdated() && own.isReworded());
}

} // namespace fcas
