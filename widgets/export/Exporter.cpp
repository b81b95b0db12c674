#include "widgets/export/Exporter.h"

#include "widgets/export/ExportDialog.h"
#include "widgets/export/PdfReport.h"
#include "widgets/report/ProgressStrip.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMimeData>

namespace fcas {

Exporter::Exporter(QWidget* window) : QObject(window), m_window(window)
{
    connect(&m_runner, &JobRunner::failed, this, &Exporter::fail);
    connect(&m_gatherer, &JobRunner::failed, this,
            [this](const Message& message) { emit failed(message.text); });
}

QWidget* Exporter::makeProgressStrip()
{
    return new ProgressStrip(m_gatherer, tr("Preparing the report…"));
}

void Exporter::exportSheet(const Sheet& sheet, const QString& suggestedName)
{
    auto* dialog = new ExportDialog(sheet, m_print, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::copyRequested, this, [this, dialog] {
        m_print = dialog->print();
        copySheet(dialog->sheet(), dialog->printStyle());
        dialog->reject();
    });
    connect(dialog, &QDialog::accepted, this, [this, dialog, suggestedName] {
        m_print = dialog->print();
        saveAs(suggestedName, {FileKind::Pdf, FileKind::Svg, FileKind::Png},
               [edited = dialog->sheet(), style = dialog->printStyle()](FileKind kind) {
                   return render(edited, imageFormatOf(kind).value_or(ImageFormat::Pdf), style);
               });
    });
    dialog->open();
}

void Exporter::copySheet(const Sheet& sheet, const PrintStyle& style)
{
    // Each program pastes the best kind that it knows.
    auto contents = std::make_unique<QMimeData>();
    contents->setImageData(renderImage(sheet, style));
    contents->setData("image/svg+xml", render(sheet, ImageFormat::Svg, style)());
    QApplication::clipboard()->setMimeData(contents.release());
    emit done(tr("The figure is on the clipboard."));
}

void Exporter::exportTable(const TablePtr& table, const QString& source, const QString& suggestedName)
{
    std::vector<FileKind> kinds = allOf<FileKind>();
    std::erase_if(kinds, imageFormatOf);
    saveAs(suggestedName, kinds, [=](FileKind kind) { return encodeTable(table, kind, source); });
}

void Exporter::exportAll(const ReportPtr& report, const QString& prefix, const QString& metadata)
{
    auto* dialog = new QFileDialog(m_window, tr("Export everything to a folder"), m_folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this, report, prefix, metadata](const QString& folder) {
        m_folder = folder;
        // A folder of its own, so that an earlier export is never overwritten unasked.
        QString target = QDir(folder).filePath(prefix);
        for (int number = 2; QFileInfo::exists(target); ++number)
            target = QDir(folder).filePath(prefix + '-' + QString::number(number));
        std::vector<PlannedFile> files =
            planExport(report, prefix, allOf<FileKind>(), print().style(), metadata);
        for (PlannedFile& file : files)
            file.name = QDir(target).filePath(file.name);
        enqueue(
            files,
            tr("Wrote %1 files to %2.").arg(QString::number(files.size()), QDir::toNativeSeparators(target)));
    });
    dialog->open();
}

void Exporter::exportReport(const std::vector<SavedScenario>& scenarios, const QString& suggestedName)
{
    QFileDialog* dialog = saveDialog(suggestedName, "pdf");
    connect(dialog, &QFileDialog::fileSelected, this, [this, scenarios](const QString& path) {
        m_gatherer.submit(
            [=](Job& job) { return gatherReport(QFileInfo(path).completeBaseName(), scenarios, job); },
            [this, path](const ReportMaterial& material) {
                enqueue(planReport(material, path, print().greyscale),
                        tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
            });
    });
    dialog->open();
}

void Exporter::saveAs(const QString& suggestedName, const std::vector<FileKind>& kinds,
                      const std::function<Encoder(FileKind)>& plan)
{
    QStringList filters;
    for (const FileKind kind : kinds)
        filters << QString("%1 (*.%2)").arg(labelOf(kind), keyOf(kind));
    QFileDialog* dialog = saveDialog(suggestedName, keyOf(kinds.front()));
    dialog->setNameFilters(filters);
    const auto filtered = [=] {
        return kinds[static_cast<std::size_t>(
            std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter())))];
    };
    connect(dialog, &QFileDialog::filterSelected, dialog, [=] { dialog->setDefaultSuffix(keyOf(filtered())); });
    connect(dialog, &QFileDialog::fileSelected, this, [this, kinds, plan, filtered](const QString& path) {
        const auto typed = std::ranges::find(kinds, QFileInfo(path).suffix().toLower(), keyOf<FileKind>);
        const FileKind kind = typed != kinds.end() ? *typed : filtered();
        enqueue({{path, [=] { return plan(kind); }}}, tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

void Exporter::saveAttachment(const Attachment& attachment, const std::function<void(const QString&)>& then)
{
    QFileDialog* dialog = saveDialog(attachment.fileName, QFileInfo(attachment.fileName).suffix());
    connect(dialog, &QFileDialog::fileSelected, this, [this, attachment, then](const QString& path) {
        enqueue({{path, [=] { return attachment.contents; }, [=] { then(path); }}},
                tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

QFileDialog* Exporter::saveDialog(const QString& suggestedName, const QString& suffix)
{
    auto* dialog = new QFileDialog(m_window, tr("Export"), m_folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(suggestedName);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this](const QString& path) { m_folder = QFileInfo(path).path(); });
    return dialog;
}

void Exporter::enqueue(const std::vector<PlannedFile>& files, const QString& summary)
{
    m_queue.insert(m_queue.end(), files.begin(), files.end());
    m_summary = summary;
    if (!m_runner.isBusy())
        writeNext();
}

void Exporter::writeNext()
{
    if (m_queue.empty()) {
        emit done(m_summary);
        return;
    }
    const PlannedFile file = m_queue.front();
    m_queue.pop_front();
    try {
        const auto work = [path = file.name, encode = file.prepare()](Job&) {
            write(path, encode);
            return true;
        };
        m_runner.submit(work, [this, then = file.onWritten](bool) {
            if (then)
                then();
            writeNext();
        });
    } catch (const std::exception&) {
        fail(describeCurrentException());
    }
}

void Exporter::fail(const Message& message)
{
    m_queue.clear();
    emit failed(message.text);
}

} // namespace fcas
