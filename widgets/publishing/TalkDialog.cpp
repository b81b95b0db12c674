#include "widgets/publishing/TalkDialog.h"

#include "core/report/writing/References.h"
#include "core/saved/Talk.h"
#include "widgets/publishing/WritingBox.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace fcas {

TalkDialog::TalkDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
                       QWidget* parent)
    : PublishingDialog(Publication::Talk, std::move(outline), parent), m_name(name),
      m_entries(talkOf(this->outline(), scenarios)), m_list(new QListWidget)
{
    setWindowTitle(tr("Talk"));
    m_list->setObjectName("slides");
    m_list->setAccessibleName(tr("Slides"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    begin(makeFields(), name, scenarios);
    connect(m_list, &QListWidget::currentRowChanged, this, &TalkDialog::showCurrent);
    showCurrent();
}

void TalkDialog::takeMaterial(const std::shared_ptr<const ReportMaterial>& material)
{
    m_results = material;
    m_text->setMaterial(material);
    // Looking at a talk does not arrange it.
    const std::vector<TalkEntry> stored = outline().talk;
    store(std::max(0, m_list->currentRow()));
    draft().talk = stored;
}

QLayout* TalkDialog::makeFields()
{
    const auto into = [this](QString TalkEntry::* field) {
        return [this, field](const QString& text) {
            if (const int row = m_list->currentRow(); row >= 0) {
                m_entries.at(static_cast<std::size_t>(row)).*field = text;
                store(row);
            }
        };
    };
    m_title = lineBox("title", tr("Title"), into(&TalkEntry::title));
    m_text = new WritingBox("text", tr("Text"), WritingBox::Holds::Paragraphs, into(&TalkEntry::text));
    m_notes = paragraphBox("notes", tr("Speaker's notes"), 3, into(&TalkEntry::notes));
    auto* slides = new QHBoxLayout;
    slides->addWidget(m_list, 1);
    slides->addLayout(makeButtons());
    auto* form = new QFormLayout;
    form->addRow(tr("&Title"), m_title);
    form->addRow(tr("Te&xt"), m_text);
    form->addRow(tr("&Notes"), m_notes);
    m_notes->setPlaceholderText(tr("For the speaker. Only the PowerPoint file holds them."));
    auto* layout = new QVBoxLayout;
    layout->addLayout(slides, 1);
    layout->addLayout(form, 1);
    return layout;
}

QBoxLayout* TalkDialog::makeButtons()
{
    auto* buttons = new QVBoxLayout;
    addButton(*buttons, "addTitle", tr("Add a title slide"), [this] { addSlide(SlideKind::Title); });
    addButton(*buttons, "addText", tr("Add a text slide"), [this] { addSlide(SlideKind::Text); });
    addButton(*buttons, "addConclusion", tr("Add a conclusion"), [this] { addSlide(SlideKind::Conclusion); });
    m_remove = addButton(*buttons, "removeSlide", tr("&Remove the slide"), [this] {
        m_entries.erase(m_entries.begin() + m_list->currentRow());
        store(m_list->currentRow());
    });
    addButton(*buttons, "up", tr("Move &up"), [this] { move(-1); });
    addButton(*buttons, "down", tr("Move &down"), [this] { move(1); });
    buttons->addStretch();
    return buttons;
}

void TalkDialog::addSlide(SlideKind kind)
{
    TalkEntry entry{kind};
    // A conclusion starts from the answers, which stay live.
    for (const TalkEntry& each : kind == SlideKind::Conclusion ? m_entries : std::vector<TalkEntry>()) {
        if (const ScenarioResult* result = resultOf(each); result != nullptr && result->report)
            entry.text += "- **" + referenceTo(*result, nameLabel()) + ":** " +
                          referenceTo(*result, liveNumbersOf(*result->report).front().label) + '\n';
    }
    const int row = kind == SlideKind::Title  ? 0
                    : kind == SlideKind::Text ? m_list->currentRow() + 1
                                              : static_cast<int>(m_entries.size());
    m_entries.insert(m_entries.begin() + row, entry);
    store(row);
    m_title->setFocus();
}

void TalkDialog::move(int by)
{
    const int from = m_list->currentRow();
    if (from < 0)
        return;
    const int to = std::clamp(from + by, 0, m_list->count() - 1);
    std::iter_swap(m_entries.begin() + from, m_entries.begin() + to);
    store(to);
}

const ScenarioResult* TalkDialog::resultOf(const TalkEntry& entry) const
{
    return m_results && entry.kind == SlideKind::Result ? m_results->resultOf({entry.study, entry.scenario})
                                                        : nullptr;
}

QString TalkDialog::usualTitleOf(const TalkEntry& entry) const
{
    const ScenarioResult* result = resultOf(entry);
    return result != nullptr                ? result->heading()
           : entry.kind == SlideKind::Title ? (outline().title.trimmed().isEmpty() ? m_name : outline().title)
           : entry.kind == SlideKind::Conclusion ? labelOf(entry.kind)
                                                 : entry.scenario;
}

void TalkDialog::store(int row)
{
    draft().talk = m_entries;
    refresh();
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const TalkEntry& entry : m_entries) {
            const QString title = entry.title.trimmed().isEmpty() ? usualTitleOf(entry) : entry.title;
            m_list->addItem(title.isEmpty() || title == labelOf(entry.kind)
                                ? labelOf(entry.kind)
                                : tr("%1: %2").arg(labelOf(entry.kind), title));
        }
        m_list->setCurrentRow(std::min(row, m_list->count() - 1));
    }
    showCurrent();
}

void TalkDialog::showCurrent()
{
    const int row = m_list->currentRow();
    const TalkEntry entry =
        row < 0 ? TalkEntry{SlideKind::Result} : m_entries.at(static_cast<std::size_t>(row));
    const bool isOwn = entry.kind != SlideKind::Result;
    showText(m_title, entry.title);
    m_title->setPlaceholderText(usualTitleOf(entry));
    m_text->setText(entry.text);
    m_text->setPlaceholder(!isOwn ? tr("This slide shows the scenario's answer. Press Slide in the toolbar to "
                                       "choose its figures, or to leave it out.")
                           : entry.kind == SlideKind::Title ? tr("The speaker, the occasion and the date")
                                                            : tr("Each line is a paragraph."));
    showText(m_notes, entry.notes);
    m_title->setEnabled(row >= 0);
    m_notes->setEnabled(row >= 0);
    m_text->setEnabled(isOwn);
    m_remove->setEnabled(isOwn);
    const auto isWritten = [this](const TalkEntry& each) {
        return resultOf(each) == nullptr || resultOf(each)->report;
    };
    showPage(std::count_if(m_entries.begin(), m_entries.begin() + std::max(0, row), isWritten));
}

} // namespace fcas
