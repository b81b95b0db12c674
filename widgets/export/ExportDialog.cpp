#include "widgets/export/ExportDialog.h"

#include "core/base/Format.h"
#include "widgets/base/Fitting.h"
#include "widgets/base/PlainText.h"
#include "widgets/export/Preview.h"
#include "widgets/export/SheetFit.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>

namespace fcas {

ExportDialog::ExportDialog(Sheet sheet, Settings print, QWidget* parent)
    : QDialog(parent), m_sheet(std::move(sheet)), m_print(std::move(print)), m_form(new SettingsForm(m_print)),
      m_preview(new Preview), m_captionRow(new QWidget), m_caption(plainLabel()),
      m_warning(new Notice(Notice::Kind::Warning))
{
    setWindowTitle(tr("Export figure"));
    resizeWithinScreen(*this, {1020, 520});

    auto* row = new QHBoxLayout;
    const auto addButton = [&](const QString& name, const QString& label, void (ExportDialog::*action)()) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        // Enter ends an edit, so it must not also press a button.
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
    };
    addButton("editFigure", tr("&Edit…"), &ExportDialog::editRequested);
    addButton("copy", tr("&Copy"), &ExportDialog::copyRequested);
    addButton("save", tr("&Save as…"), &ExportDialog::accept);
    addButton("cancel", tr("Cancel"), &ExportDialog::reject);

    auto* side = new QVBoxLayout;
    side->addWidget(m_form);
    side->addStretch();
    side->addLayout(row);
    auto* layout = new QHBoxLayout(this);
    m_caption->setObjectName("caption");
    m_warning->setObjectName("tooSmall");
    auto* copyCaption = new QPushButton(tr("Copy the c&aption"));
    copyCaption->setObjectName("copyCaption");
    copyCaption->setAutoDefault(false);
    connect(copyCaption, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_caption->text()); });
    auto* caption = new QGridLayout(m_captionRow);
    caption->setContentsMargins({});
    QLabel* reason = plainLabel();
    reason->setText(tr("These words do not fit in a figure of this size. Print them as its caption."));
    caption->addWidget(reason, 0, 0);
    caption->addWidget(copyCaption, 0, 1);
    caption->addWidget(m_caption, 1, 0, 1, 2);
    caption->setColumnStretch(0, 1);
    m_caption->setForegroundRole(QPalette::PlaceholderText);
    auto* shown = new QVBoxLayout;
    shown->addWidget(m_preview, 1);
    shown->addWidget(m_captionRow);
    shown->addWidget(m_warning);
    layout->addLayout(shown, 5);
    layout->addLayout(side, 2);

    connect(m_form, &SettingsForm::changed, this, [this](const SettingChanges& changes) {
        m_print = m_print.with(changes);
        refresh();
    });
}

PrintStyle ExportDialog::printStyle() const
{
    return m_print.as<PrintSettings>().style(
        m_sheet.rows.size(), std::ranges::max(m_sheet.rows, {}, &std::vector<Figure>::size).size());
}

Sheet ExportDialog::sheet() const
{
    return fitToSize(m_sheet, printStyle()).sheet;
}

void ExportDialog::refresh()
{
    PrintStyle style = printStyle();
    const FittedSheet fitted = fitToSize(m_sheet, style);
    m_caption->setText(fitted.caption);
    m_captionRow->setVisible(!fitted.caption.isEmpty());
    m_warning->setMessages(fitted.warning.isEmpty() ? QStringList() : QStringList{fitted.warning});
    layout()->activate();
    m_form->setOffers({{"figure-width", format::trimmed(style.sizeMm.width()) + " mm"},
                       {"figure-height", format::trimmed(style.sizeMm.height()) + " mm"},
                       {"figure-font", format::trimmed(style.fontPt) + " pt"}});
    const QSizeF room = (QSizeF(m_preview->size()) - QSizeF(24, 24)) * devicePixelRatioF();
    style.dpi = std::max(10, static_cast<int>(25.4 * std::min(room.width() / style.sizeMm.width(),
                                                              room.height() / style.sizeMm.height())));
    m_preview->draw([sheet = fitted.sheet, style](const Job& job) { return renderImage(sheet, style, job); });
}

void ExportDialog::resizeEvent(QResizeEvent*)
{
    refresh();
}

} // namespace fcas
