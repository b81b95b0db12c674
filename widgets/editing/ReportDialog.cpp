#include "widgets/editing/ReportDialog.h"

#include "widgets/base/Fitting.h"
#include "widgets/editing/OutlineTree.h"
#include "widgets/editing/TextBoxes.h"
#include "widgets/export/Preview.h"
#include "widgets/report/ProgressStrip.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace fcas {

ReportDialog::ReportDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
                           QWidget* parent)
    : QDialog(parent), m_outline(std::move(outline)), m_tree(new OutlineTree), m_preview(new Preview),
      m_pageLabel(new QLabel)
{
    setWindowTitle(tr("Report"));
    auto* columns = new QHBoxLayout;
    columns->addLayout(makeFields(name), 3);
    columns->addLayout(makePreview(), 2);
    auto* buttons = new QHBoxLayout;
    auto* progress = new ProgressStrip(m_gatherer, tr("Running the scenarios…"));
    connect(progress, &ProgressStrip::cancelled, this,
            [this] { showFailure({tr("Cancelled. No file was written.")}); });
    buttons->addWidget(progress, 100);
    buttons->addStretch(1);
    for (const ReportFormat format : allOf<ReportFormat>()) {
        m_writers.push_back(
            addButton(*buttons, keyOf(format), tr("Save as %1…").arg(labelOf(format)), [this, format] {
                m_wanted = format;
                refresh();
            }));
    }
    addButton(*buttons, "close", tr("Close"), [this] { reject(); });
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(buttons);
    resizeWithinScreen(*this, {fontMetrics().horizontalAdvance('0') * 165, fontMetrics().height() * 50});

    connect(m_tree, &OutlineTree::changed, this, [this] {
        m_outline.chapters = m_tree->chapters();
        refresh();
    });
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &ReportDialog::showCurrent);
    connect(&m_gatherer, &JobRunner::failed, this, &ReportDialog::showFailure);
    connect(&m_setter, &JobRunner::failed, this, &ReportDialog::showFailure);
    m_preview->say(tr("Running the scenarios…"));
    m_gatherer.submit(
        [=](Job& job) { return std::make_shared<const ReportMaterial>(gatherReport(name, scenarios, job)); },
        [this](const std::shared_ptr<const ReportMaterial>& material) {
            m_material = material;
            m_tree->fill(material, m_outline);
            showCurrent();
            refresh();
        });
}

QPushButton* ReportDialog::addButton(QBoxLayout& row, const QString& name, const QString& label,
                                     const std::function<void()>& act)
{
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    // Enter ends an edit, so it must not also press a button.
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, act);
    row.addWidget(button);
    return button;
}

QBoxLayout* ReportDialog::makeFields(const QString& name)
{
    const auto into = [this](QString& field) {
        return [this, &field](const QString& text) {
            field = text;
            refresh();
        };
    };
    QLineEdit* title = lineBox("title", tr("Title"), into(m_outline.title));
    QLineEdit* author = lineBox("author", tr("Author"), into(m_outline.author));
    QPlainTextEdit* summary = paragraphBox("summary", tr("Summary"), 3, into(m_outline.summary));
    title->setPlaceholderText(name);
    showText(title, m_outline.title);
    showText(author, m_outline.author);
    showText(summary, m_outline.summary);
    m_heading =
        lineBox("heading", tr("Heading or caption"), [this](const QString& text) { m_tree->setHeading(text); });
    m_text = paragraphBox("text", tr("Your text"), 3, [this](const QString& text) { m_tree->setText(text); });
    m_text->setPlaceholderText(tr("What you want to say of this scenario, before its findings."));

    auto* movers = new QVBoxLayout;
    addButton(*movers, "up", tr("Move &up"), [this] { m_tree->moveCurrent(-1); });
    addButton(*movers, "down", tr("Move &down"), [this] { m_tree->moveCurrent(1); });
    movers->addStretch();
    auto* contents = new QHBoxLayout;
    contents->addWidget(m_tree, 1);
    contents->addLayout(movers);
    m_tree->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    auto* form = new QFormLayout;
    form->addRow(tr("&Title"), title);
    form->addRow(tr("&Author"), author);
    form->addRow(tr("&Summary"), summary);
    form->addRow(tr("Contents"), contents);
    form->addRow(m_headingLabel = new QLabel(tr("Heading")), m_heading);
    form->addRow(tr("Your text"), m_text);
    form->addRow(tr("Appendices"), makeAppendices());
    auto* layout = new QVBoxLayout;
    layout->addLayout(form);
    return layout;
}

QBoxLayout* ReportDialog::makeAppendices()
{
    auto* row = new QHBoxLayout;
    for (const Appendix appendix : allOf<Appendix>()) {
        auto* box = new QCheckBox(labelOf(appendix));
        box->setObjectName(keyOf(appendix));
        box->setChecked(std::ranges::count(m_outline.appendices, appendix) > 0);
        connect(box, &QCheckBox::toggled, this, [this, appendix](bool isOn) {
            std::erase(m_outline.appendices, appendix);
            if (isOn)
                m_outline.appendices.insert(std::ranges::upper_bound(m_outline.appendices, appendix), appendix);
            refresh();
        });
        row->addWidget(box);
    }
    return row;
}

QBoxLayout* ReportDialog::makePreview()
{
    m_pageLabel->setObjectName("page");
    m_pageLabel->setAlignment(Qt::AlignCenter);
    auto* turners = new QHBoxLayout;
    addButton(*turners, "previous", tr("Previous"), [this] { showPage(m_page - 1); });
    turners->addWidget(m_pageLabel, 1);
    addButton(*turners, "next", tr("Next"), [this] { showPage(m_page + 1); });
    auto* layout = new QVBoxLayout;
    layout->addWidget(m_preview, 1);
    layout->addLayout(turners);
    return layout;
}

void ReportDialog::showCurrent()
{
    m_headingLabel->setText(m_tree->isOnChapter() ? tr("Heading") : tr("Caption"));
    m_heading->setPlaceholderText(m_tree->usualHeading());
    showText(m_heading, m_tree->heading());
    showText(m_text, m_tree->text());
    m_text->setEnabled(m_tree->isOnChapter());
    if (m_typeset && m_tree->isOnChapter() && m_tree->chaptersBefore() < m_typeset->layout.chapterPages.size())
        showPage(m_typeset->layout.chapterPages[m_tree->chaptersBefore()] - 1);
}

void ReportDialog::refresh()
{
    emit edited();
    if (!m_material)
        return;
    m_setter.submit(
        [material = m_material, outline = m_outline](Job& job) { return typeset(*material, outline, job); },
        [this](const TypesetPtr& made) {
            m_typeset = made;
            showPage(m_page);
            for (QPushButton* button : m_writers)
                button->setEnabled(true);
            if (const std::optional<ReportFormat> format = std::exchange(m_wanted, std::nullopt)) {
                accept();
                emit writeRequested(made, *format);
            }
        });
}

void ReportDialog::showPage(std::ptrdiff_t number)
{
    if (!m_typeset)
        return;
    const std::ptrdiff_t pages = std::ssize(m_typeset->layout.pages);
    m_page = std::clamp<std::ptrdiff_t>(number, 0, pages - 1);
    m_pageLabel->setText(tr("Page %1 of %2").arg(m_page + 1).arg(pages));
    const double height = std::max(
        100.0, std::min(m_preview->height() - 12.0, (m_preview->width() - 12) * page::height / page::width));
    m_preview->draw([report = m_typeset, shown = static_cast<std::size_t>(m_page),
                     pixels = static_cast<int>(height * devicePixelRatioF())](const Job& job) {
        return pageImage(*report, shown, pixels, job);
    });
}

void ReportDialog::showFailure(const Message& message)
{
    m_typeset.reset();
    m_wanted.reset();
    m_preview->say(tr("There is nothing to write. %1").arg(message.text));
    m_pageLabel->clear();
    for (QPushButton* button : m_writers)
        button->setEnabled(false);
}

void ReportDialog::resizeEvent(QResizeEvent*)
{
    showPage(m_page);
}

} // namespace fcas
