#include "app/window/menus/ExportMenu.h"

#include "app/window/StudyPage.h"
#include "app/window/Workspace.h"
#include "core/document/CommandLine.h"
#include "core/figures/FigureData.h"
#include "core/study/TableMarkup.h"
#include "widgets/base/PlainText.h"
#include "widgets/plot/FigureView.h"
#include "widgets/publishing/ReportDialog.h"
#include "widgets/publishing/TalkDialog.h"
#include "widgets/report/Copier.h"
#include "widgets/report/ReportView.h"
#include "widgets/report/SectionView.h"
#include "widgets/report/TableView.h"

#include <QFileInfo>

namespace fcas {

ExportMenu::ExportMenu(Workspace& workspace, QWidget* window)
    : QMenu(tr("E&xport"), window), m_exporter(new Exporter(window)), m_divider(addSeparator())
{
    addAction(tr("All figures on this &page…"), QKeySequence(tr("Ctrl+E")), this, &ExportMenu::exportPage)
        ->setObjectName("exportPage");
    addAction(tr("&Everything, to a folder…"), QKeySequence(tr("Ctrl+Shift+E")), this,
              &ExportMenu::exportEverything)
        ->setObjectName("exportEverything");
    addAction(tr("&Report…"), QKeySequence(tr("Ctrl+R")), this, [this, &workspace] {
        assemble(Publication::Report, workspace);
    })->setObjectName("exportReport");
    addAction(tr("&Talk…"), QKeySequence(tr("Ctrl+T")), this, [this, &workspace] {
        assemble(Publication::Talk, workspace);
    })->setObjectName("exportTalk");
    addAction(tr("Copy as co&mmand"), this, &ExportMenu::copyCommand)->setObjectName("copyCommand");
    m_exporter->protect([&workspace] { return workspace.document().toSaved().paths(); });
    connect(m_exporter, &Exporter::writtenInPart, &workspace, &Workspace::showWarning);
    connect(m_exporter, &Exporter::failed, &workspace, &Workspace::showError);
    connect(&workspace, &Workspace::pageShown, this, [this](StudyPage& page, bool isNew) {
        m_page = &page;
        if (isNew)
            serve(page);
    });
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::refill);
}

void ExportMenu::serve(StudyPage& page)
{
    connect(page.view().section(), &SectionView::tableMenuRequested, this, &ExportMenu::showTableMenu);
    connect(&page, &StudyPage::cutOutsWanted, this, [this, &page] {
        if (canExport())
            m_exporter->exportCutOuts(page.session().report()->cutOuts);
    });
    connect(&page, &StudyPage::attachmentWanted, this, [this, &page](const Attachment& attachment) {
        m_exporter->saveAttachment(attachment, [&page, key = attachment.settingKey](const QString& path) {
            if (!key.isEmpty())
                page.session().change({{key, path}});
        });
    });
}

void ExportMenu::refill()
{
    qDeleteAll(std::exchange(m_listed, {}));
    const auto list = [&](const QString& text, const QObject* view, const std::function<void()>& act) {
        m_listed << new QAction(withoutMnemonics(fontMetrics().elidedText(text, Qt::ElideMiddle, 520)), this);
        connect(m_listed.back(), &QAction::triggered, view, act);
    };
    for (const FigureView* figure : m_page->view().section()->figures())
        list(tr("Figure: %1…").arg(figure->figure()->title), figure, [this, figure] { exportFigure(figure); });
    for (const TableView* table : m_page->view().section()->tables())
        list(tr("Table: %1…").arg(table->table()->title), table, [this, table] { exportTable(table); });
    insertActions(m_divider, m_listed);
}

bool ExportMenu::canExport()
{
    if (!m_page->isCurrent())
        emit m_exporter->failed(
            tr("The result on show does not belong to the present settings, so nothing was exported."));
    return m_page->isCurrent();
}

QString ExportMenu::metadata() const
{
    const StudySession& session = m_page->session();
    QString text = session.scenario().describe();
    for (const Pinned& pinned : session.pinned())
        text += "\n\npinned:\n" + pinned.scenario.describe();
    return text;
}

Sheet ExportMenu::sheetOf(std::vector<std::vector<Figure>> rows) const
{
    return {std::move(rows), m_page->view().report()->source, metadata()};
}

QString ExportMenu::nameFor(const QString& id) const
{
    return m_page->session().scenario().study->command + '-' + id;
}

void ExportMenu::exportFigure(const FigureView* figure)
{
    if (canExport())
        m_exporter->exportSheet(sheetOf({{figure->figureAsShown()}}), nameFor(figure->figure()->id));
}

void ExportMenu::exportTable(const TableView* table)
{
    if (canExport())
        m_exporter->exportTable(table->table(), m_page->view().report()->source, nameFor(table->table()->id));
}

void ExportMenu::exportPage()
{
    if (!canExport())
        return;
    const SectionView* section = m_page->view().section();
    if (!section->figures().empty())
        m_exporter->exportSheet(sheetOf(section->figuresAsShown()), nameFor("page"));
    else if (!section->tables().empty())
        exportTable(section->tables().front());
}

void ExportMenu::exportEverything()
{
    const Scenario& scenario = m_page->session().scenario();
    if (canExport())
        m_exporter->exportAll(m_page->view().report(), scenario.study->command, metadata());
}

void ExportMenu::copyFigure(const FigureView* figure)
{
    if (canExport())
        m_exporter->copySheet(sheetOf({{figure->figureAsShown()}}), m_exporter->print().style());
}

void ExportMenu::copyCommand()
{
    if (!canExport())
        return;
    try {
        const CommandLine command = commandFor(m_page->session().scenario());
        const QString pinned = m_page->session().pinned().empty()
                                   ? QString()
                                   : tr("It leaves out the comparison with what is pinned.");
        Copier::of(*m_page).copy([text = command.text()](const Job&) { return Copier::Contents{text}; },
                                 QStringList{tr("The command is on the clipboard."), command.proviso, pinned}
                                     .join(' ')
                                     .simplified());
    } catch (const UsageError& error) {
        emit m_exporter->failed(error.message().text);
    }
}

void ExportMenu::exportData(const FigureView* figure)
{
    if (canExport())
        m_exporter->saveAs(nameFor(figure->figure()->id) + "-data", {FileKind::Csv},
                           [shown = panel(figure->figureAsShown()),
                            source = m_page->view().report()->source](FileKind) -> Encoder {
                               return [=](Job& job) { return figureCsv(*shown, source, job); };
                           });
}

void ExportMenu::assemble(Publication kind, Workspace& workspace)
{
    workspace.rereadChangedFiles();
    workspace.showWarning({});
    const bool isTalk = kind == Publication::Talk;
    const QString name = !m_studyPath.isEmpty() ? QFileInfo(m_studyPath).completeBaseName()
                         : isTalk               ? tr("Talk")
                                                : tr("Report");
    const std::vector<SavedScenario> scenarios = workspace.document().toSaved().scenarios;
    const Outline& outline = workspace.document().outline;
    PublishingDialog* dialog =
        isTalk ? static_cast<PublishingDialog*>(new TalkDialog(name, scenarios, outline, parentWidget()))
               : new ReportDialog(name, scenarios, outline, parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &PublishingDialog::edited, this,
            [&workspace, dialog] { emit workspace.reportDrafted(dialog->outline()); });
    connect(dialog, &QDialog::finished, this, [&workspace, dialog, isTalk] {
        emit workspace.reportDrafted(std::nullopt);
        workspace.history().edit(isTalk ? tr("changing the talk") : tr("changing the report"),
                                 [dialog](Document& document) { document.outline = dialog->outline(); });
    });
    connect(dialog, &PublishingDialog::writeRequested, this,
            [this, name](const TypesetPtr& report, ReportFormat format) {
                m_exporter->exportReport(report, format, name);
            });
    dialog->open();
}

void ExportMenu::showTableMenu(TableView* table, QPoint position)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Export table…"), table, [this, table] { exportTable(table); });
    menu->addAction(tr("&Copy table"), table, &TableView::copy);
    for (const auto& [text, toText] :
         {std::pair{tr("Copy as &Markdown"), &toMarkdown}, {tr("Copy as &LaTeX"), &toLatex}}) {
        menu->addAction(text, table, [this, table, convert = toText] {
            if (!canExport())
                return;
            Copier::of(*table).copyTable(table->table()->title, [convert, shown = table->table(),
                                                                 source = m_page->view().report()->source] {
                return Copier::Contents{convert(*shown, source)};
            });
        });
    }
    menu->popup(position);
}

} // namespace fcas
