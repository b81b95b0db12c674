#include "widgets/publishing/WritingBox.h"

#include "core/report/writing/References.h"
#include "widgets/base/PlainText.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTextBlock>
#include <QToolButton>

namespace fcas {

WritingBox::WritingBox(const QString& name, const QString& label, Holds holds, const TextTaker& take)
    : m_box(paragraphBox(name, label, 2, take)), m_tools(new QHBoxLayout)
{
    if (holds == Holds::Paragraphs) {
        m_box->setMaximumHeight(QWIDGETSIZE_MAX);
        for (const auto& [key, text, mark] :
             {std::tuple{"subheading", tr("Heading"), "# "}, {"list", tr("List"), "- "}})
            connect(addTool(key, text, tr("Starts the line with “%1”.").arg(QString(mark).trimmed())),
                    &QToolButton::clicked, this, [this, start = QString(mark)] { startLinesWith(start); });
    }
    for (const auto& [key, text, mark] : {std::tuple{"bold", tr("Bold"), "**"}, {"italic", tr("Italic"), "*"}})
        connect(addTool(key, text, tr("Puts the selected words between two “%1”.").arg(mark)),
                &QToolButton::clicked, this, [this, around = QString(mark)] { surround(around); });
    QMenu* numbers = addMenu("liveNumber", tr("Live number"),
                             tr("Inserts a number of a scenario, which follows the result when that changes."));
    connect(numbers, &QMenu::aboutToShow, this, [this, numbers] { listNumbers(*numbers); });
    auto* row = new QHBoxLayout;
    m_tools->setSpacing(2);
    row->addLayout(m_tools);
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(m_box, 1);
    setFocusProxy(m_box);
}

void WritingBox::setText(const QString& text)
{
    showText(m_box, text);
}

void WritingBox::setPlaceholder(const QString& text)
{
    m_box->setPlaceholderText(text);
    // Qt does not redraw when one placeholder replaces another.
    m_box->viewport()->update();
}

QToolButton* WritingBox::addTool(const QString& name, const QString& label, const QString& help)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(label);
    button->setToolTip(plainToolTip(help));
    m_tools->addWidget(button);
    return button;
}

QMenu* WritingBox::addMenu(const QString& name, const QString& label, const QString& help)
{
    QToolButton* button = addTool(name, label + "  ", help);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    return button->menu();
}

void WritingBox::addInsertion(QMenu& menu, const QString& label, const QString& text)
{
    menu.addAction(withoutMnemonics(fontMetrics().elidedText(label, Qt::ElideMiddle, 640)), this, [this, text] {
        m_box->insertPlainText(text);
        m_box->setFocus();
    });
}

void WritingBox::offerCitations(const std::function<std::vector<Citation>()>& citations)
{
    QMenu* menu =
        addMenu("cite", tr("Refer to"), tr("Inserts the number of a figure or a table of the report."));
    connect(menu, &QMenu::aboutToShow, this, [this, menu, citations] {
        menu->clear();
        for (const Citation& each : citations())
            addInsertion(*menu, each.label, each.reference);
    });
}

void WritingBox::listNumbers(QMenu& menu)
{
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (const Chapter& chapter : m_material ? m_material->everyChapter() : std::vector<Chapter>()) {
        const ScenarioResult& result = *m_material->resultOf(chapter);
        if (!result.report)
            continue;
        QMenu* own = menu.addMenu(withoutMnemonics(result.title()));
        QHash<QString, QMenu*> columns{{{}, own}};
        for (const LiveNumber& number : liveNumbersOf(*result.report)) {
            QMenu*& holder = columns[number.column];
            if (holder == nullptr)
                holder = own->addMenu(withoutMnemonics(number.column));
            addInsertion(*holder, tr("%1: %2").arg(number.label, number.value),
                         referenceTo(result, number.label));
        }
    }
}

void WritingBox::surround(const QString& mark)
{
    QTextCursor cursor = m_box->textCursor();
    if (!cursor.hasSelection())
        cursor.select(QTextCursor::WordUnderCursor);
    const QString selected = cursor.selectedText();
    const QString words = selected.trimmed();
    // A mark counts only if it touches its words.
    cursor.insertText(words.isEmpty() ? selected + mark + mark
                                      : QString(selected).replace(words, mark + words + mark));
    cursor.movePosition(QTextCursor::Left, QTextCursor::MoveAnchor,
                        words.isEmpty() ? static_cast<int>(mark.size()) : 0);
    m_box->setTextCursor(cursor);
    m_box->setFocus();
}

void WritingBox::startLinesWith(const QString& mark)
{
    QTextCursor cursor = m_box->textCursor();
    const int last = m_box->document()->findBlock(cursor.selectionEnd()).blockNumber();
    cursor.beginEditBlock();
    for (QTextBlock line = m_box->document()->findBlock(cursor.selectionStart());
         line.isValid() && line.blockNumber() <= last; line = line.next()) {
        cursor.setPosition(line.position());
        if (line.text().startsWith(mark))
            cursor.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, static_cast<int>(mark.size()));
        cursor.insertText(cursor.hasSelection() ? QString() : mark);
    }
    cursor.endEditBlock();
    m_box->setFocus();
}

} // namespace fcas
