#include "widgets/publishing/PublishingDialog.h"

#include "widgets/base/Fitting.h"
#include "widgets/export/Preview.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ProgressStrip.h"

#include <QBoxLayout>
#include <QMessageBox>
#include <QPushButton>

namespace fcas {

PublishingDialog::PublishingDialog(Publication kind, Outline outline, QWidget* parent)
    : QDialog(parent), m_kind(kind), m_outline(std::move(outline)), m_preview(new Preview),
      m_pageLabel(new QLabel), m_doubts(new Notice(Notice::Kind::Warning))
{
    m_doubts->setObjectName("toCheck");
    connect(&m_gatherer, &JobRunner::failed, this, &PublishingDialog::showFailure);
    connect(&m_setter, &JobRunner::failed, this, &PublishingDialog::showFailure);
}

void PublishingDialog::begin(QLayout* fields, const QString& name, const std::vector<SavedScenario>& scenarios)
{
    auto* columns = new QHBoxLayout;
    columns->addLayout(fields, 3);
    columns->addLayout(makePreview(), m_kind == Publication::Talk ? 3 : 2);
    auto* buttons = new QHBoxLayout;
    auto* progress = new ProgressStrip(m_gatherer, tr("Running the scenarios…"));
    connect(progress, &ProgressStrip::cancelled, this,
            [this] { showFailure({tr("Cancelled. No file was written.")}); });
    buttons->addWidget(progress, 100);
    buttons->addStretch(1);
    for (const ReportFormat format : formatsOf(m_kind)) {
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
    resizeWithinScreen(*this, {fontMetrics().horizontalAdvance('0') * 165,
                               fontMetrics().height() * (m_kind == Publication::Talk ? 40 : 52)});

    m_preview->say(tr("Running the scenarios…"));
    m_gatherer.submit(
        [=](Job& job) { return std::make_shared<const ReportMaterial>(gatherReport(name, scenarios, job)); },
        [this](const std::shared_ptr<const ReportMaterial>& material) {
            m_material = material;
            takeMaterial(material);
            refresh();
        });
}

QPushButton* PublishingDialog::addButton(QBoxLayout& row, const QString& name, const QString& label,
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

QBoxLayout* PublishingDialog::makePreview()
{
    m_pageLabel->setObjectName("page");
    m_pageLabel->setAlignment(Qt::AlignCenter);
    auto* turners = new QHBoxLayout;
    addButton(*turners, "previous", tr("Previous"), [this] { showPage(m_page - 1); });
    turners->addWidget(m_pageLabel, 1);
    addButton(*turners, "next", tr("Next"), [this] { showPage(m_page + 1); });
    auto* layout = new QVBoxLayout;
    layout->addWidget(m_preview, 1);
    // Here it can come and go without moving the fields under the author's hand.
    layout->addWidget(m_doubts);
    layout->addLayout(turners);
    return layout;
}

void PublishingDialog::refresh()
{
    emit edited();
    if (m_material)
        m_setter.submit([material = m_material, outline = m_outline,
                         kind = m_kind](Job& job) { return typeset(material, outline, kind, job); },
                        [this](const TypesetPtr& made) { take(made); });
}

void PublishingDialog::take(const TypesetPtr& made)
{
    m_typeset = made;
    m_doubts->setMessages(made->toCheck(), 2);
    showPage(m_page);
    for (QPushButton* button : m_writers)
        button->setEnabled(true);
    if (const std::optional<ReportFormat> format = std::exchange(m_wanted, std::nullopt))
        requestWriting(made, *format);
}

void PublishingDialog::requestWriting(const TypesetPtr& made, ReportFormat format)
{
    const auto write = [this, made, format] {
        accept();
        emit writeRequested(made, format);
    };
    const QStringList doubts = made->toCheck();
    if (doubts.isEmpty()) {
        write();
        return;
    }
    auto* question =
        new QMessageBox(QMessageBox::Warning, windowTitle(),
                        (QStringList{tr("Some of your text needs checking.")} + doubts.mid(0, 4)).join("\n\n"),
                        QMessageBox::NoButton, this);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->addButton(tr("Save anyway"), QMessageBox::AcceptRole), &QPushButton::clicked, this, write,
            Qt::QueuedConnection);
    question->setDefaultButton(question->addButton(tr("Go back"), QMessageBox::RejectRole));
    question->open();
}

void PublishingDialog::showPage(std::ptrdiff_t number)
{
    m_page = number;
    if (!m_typeset)
        return;
    const auto pages = static_cast<std::ptrdiff_t>(m_typeset->pageCount());
    const auto shown = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(number, 0, pages - 1));
    // A page that is still being set can be turned to already.
    if (!m_setter.isBusy())
        m_page = static_cast<std::ptrdiff_t>(shown);
    m_pageLabel->setText(
        (m_kind == Publication::Talk ? tr("Slide %1 of %2") : tr("Page %1 of %2")).arg(shown + 1).arg(pages));
    const QSizeF room =
        (QSizeF(m_preview->size()) - QSizeF(12, 12)).expandedTo({100, 100}) * devicePixelRatioF();
    m_preview->draw(
        [report = m_typeset, shown, room](const Job& job) { return pageImage(*report, shown, room, job); });
}

void PublishingDialog::showProblem(const QString& text)
{
    m_doubts->setMessages({text});
}

void PublishingDialog::showFailure(const Message& message)
{
    m_typeset.reset();
    m_wanted.reset();
    m_preview->say(tr("There is nothing to write. %1").arg(message.text));
    m_pageLabel->clear();
    for (QPushButton* button : m_writers)
        button->setEnabled(false);
}

void PublishingDialog::resizeEvent(QResizeEvent*)
{
    showPage(m_page);
}

} // namespace fcas
