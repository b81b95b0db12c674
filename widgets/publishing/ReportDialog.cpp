#include "widgets/publishing/ReportDialog.h"

#include "core/report/office/HouseStyle.h"
#include "widgets/base/PlainText.h"
#include "widgets/publishing/FindingList.h"
#include "widgets/publishing/OutlineTree.h"
#include "widgets/publishing/WritingBox.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace fcas {

ReportDialog::ReportDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
                           QWidget* parent)
    : PublishingDialog(Publication::Report, std::move(outline), parent), m_tree(new OutlineTree)
{
    setWindowTitle(tr("Report"));
    begin(makeFields(name), name, scenarios);
    connect(m_tree, &OutlineTree::changed, this, [this] {
        draft().chapters = m_tree->chapters();
        refresh();
    });
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &ReportDialog::showCurrent);
    connect(m_findings, &FindingList::changed, m_tree, &OutlineTree::setFindings);
    connect(&m_styleReader, &JobRunner::failed, this,
            [this](const Message& message) { showProblem(message.text); });
    showStyles();
    showCurrent();
}

void ReportDialog::takeMaterial(const std::shared_ptr<const ReportMaterial>& material)
{
    m_text->setMaterial(material);
    m_findings->wording().setMaterial(material);
    m_tree->fill(material, outline());
    m_add->setEnabled(true);
    showCurrent();
}

QLayout* ReportDialog::makeFields(const QString& name)
{
    const auto into = [this](QString& field) {
        return [this, &field](const QString& text) {
            field = text;
            refresh();
        };
    };
    QLineEdit* title = lineBox("title", tr("Title"), into(draft().title));
    QLineEdit* author = lineBox("author", tr("Author"), into(draft().author));
    QPlainTextEdit* summary = paragraphBox("summary", tr("Summary"), 2, into(draft().summary));
    title->setPlaceholderText(name);
    showText(title, outline().title);
    showText(author, outline().author);
    showText(summary, outline().summary);
    m_heading =
        lineBox("heading", tr("Heading or caption"), [this](const QString& text) { m_tree->setHeading(text); });

    auto* head = new QFormLayout;
    head->addRow(tr("&Title"), title);
    head->addRow(tr("&Author"), author);
    head->addRow(tr("&Summary"), summary);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_headingLabel = new QLabel(tr("Heading")));
    heading->addWidget(m_heading, 1);
    auto* layout = new QVBoxLayout;
    layout->addLayout(head);
    layout->addLayout(makeContents(), 2);
    layout->addLayout(heading);
    layout->addWidget(makeWriting(), 3);
    layout->addLayout(makeAppendices());
    layout->addLayout(makeForm());
    return layout;
}

QBoxLayout* ReportDialog::makeContents()
{
    auto* buttons = new QVBoxLayout;
    m_add = addButton(*buttons, "addSection", tr("Add a s&ection"), [this] {
        m_tree->addSection();
        m_heading->setFocus();
    });
    m_add->setEnabled(false);
    m_add->setToolTip(tr("Adds a section of your own, which is about no one scenario."));
    m_remove =
        addButton(*buttons, "removeSection", tr("&Remove the section"), [this] { m_tree->removeSection(); });
    addButton(*buttons, "up", tr("Move &up"), [this] { m_tree->moveCurrent(-1); });
    addButton(*buttons, "down", tr("Move &down"), [this] { m_tree->moveCurrent(1); });
    buttons->addStretch();
    m_tree->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* contents = new QHBoxLayout;
    contents->addWidget(m_tree, 1);
    contents->addLayout(buttons);
    return contents;
}

QWidget* ReportDialog::makeWriting()
{
    m_text = new WritingBox("text", tr("Your text"), WritingBox::Holds::Paragraphs,
                            [this](const QString& text) { m_tree->setText(text); });
    m_findings = new FindingList;
    for (WritingBox* box : {m_text, &m_findings->wording()})
        box->offerCitations(
            [this] { return latest() ? latest()->composition.citations : std::vector<Citation>(); });
    m_tabs = new QTabWidget;
    m_tabs->setObjectName("writing");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_text, tr("&Your text"));
    m_tabs->addTab(m_findings, tr("&Findings"));
    return m_tabs;
}

QBoxLayout* ReportDialog::makeAppendices()
{
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Appendices")));
    for (const Appendix appendix : allOf<Appendix>()) {
        auto* box = new QCheckBox(labelOf(appendix));
        box->setObjectName(keyOf(appendix));
        box->setChecked(std::ranges::count(outline().appendices, appendix) > 0);
        connect(box, &QCheckBox::toggled, this, [this, appendix](bool isOn) {
            std::vector<Appendix>& chosen = draft().appendices;
            std::erase(chosen, appendix);
            if (isOn)
                chosen.insert(std::ranges::upper_bound(chosen, appendix), appendix);
            refresh();
        });
        row->addWidget(box);
    }
    row->addStretch();
    return row;
}

QBoxLayout* ReportDialog::makeForm()
{
    auto* contents = new QCheckBox(tr("Table of contents"));
    contents->setObjectName("contents");
    contents->setChecked(outline().hasContents);
    connect(contents, &QCheckBox::toggled, this, [this](bool isOn) {
        draft().hasContents = isOn;
        refresh();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(contents);
    row->addStretch();
    m_styles = addButton(*row, "styles", {}, [this] { chooseStyles(); });
    m_styles->setToolTip(tr("The Word file can take its fonts, headings and colours from your organisation's "
                            "own document. The preview does not show them."));
    return row;
}

void ReportDialog::chooseStyles()
{
    const auto take = [this](const HouseStyle& house) {
        draft().houseStyle = house;
        showStyles();
        refresh();
    };
    if (outline().houseStyle != HouseStyle()) {
        take({});
        return;
    }
    auto* dialog = new QFileDialog(this, tr("Take the styles of a Word document"), {},
                                   tr("Word documents (*.docx *.dotx)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this, take](const QString& path) {
        m_styleReader.submit([path](Job& job) { return office::readHouseStyle(path, job); }, take);
    });
    dialog->open();
}

void ReportDialog::showStyles()
{
    const QString& name = outline().houseStyle.name;
    m_styles->setText(name.isEmpty()
                          ? tr("Take Word styles from a document…")
                          : tr("Stop using the styles of %1")
                                .arg(withoutMnemonics(fontMetrics().elidedText(name, Qt::ElideMiddle, 200))));
}

void ReportDialog::showCurrent()
{
    const ScenarioResult* result = m_tree->isOnChapter() ? m_tree->currentResult() : nullptr;
    const bool isSection = m_tree->isOnChapter() && result == nullptr;
    const bool hasFindings = result != nullptr && result->report;
    m_headingLabel->setText(m_tree->isOnChapter() ? tr("Heading") : tr("Caption"));
    m_heading->setEnabled(m_tree->currentItem() != nullptr);
    m_heading->setPlaceholderText(m_tree->usualHeading());
    showText(m_heading, m_tree->heading());
    m_text->setText(m_tree->text());
    m_text->setPlaceholder(isSection ? tr("Each line is a paragraph.")
                                     : tr("What you want to say of this scenario, before its findings."));
    m_tabs->setEnabled(m_tree->isOnChapter());
    m_findings->setStatements(hasFindings ? statementsOf(*result->report, m_tree->findings())
                                          : std::vector<Statement>());
    m_tabs->setTabVisible(1, !isSection);
    m_remove->setEnabled(isSection);
    if (latest() && m_tree->isOnChapter() && m_tree->chaptersBefore() < latest()->layout.chapterPages.size())
        showPage(latest()->layout.chapterPages[m_tree->chaptersBefore()] - 1);
}

} // namespace fcas
