#include "widgets/export/Exporter.h"

#include "core/saved/InputGuard.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/report/ProgressStrip.h"

#include <QFileDialog>

namespace fcas {

Exporter::Exporter(QWidget* window) : QObject(window), m_window(window), m_copier(Copier::of(*window))
{
    connect(&m_runner, &JobRunner::failed, this, &Exporter::fail);
    connect(&m_copier, &Copier::done, this, &Exporter::done);
    connect(&m_copier, &Copier::failed, this, &Exporter::failed);
}

QWidget* Exporter::makeProgressStrip()
{
    auto* strip = new ProgressStrip(m_runner, tr("Exporting…"));
    strip->setObjectName("exporting");
    // A job that does nothing waits for the cancelled one to stop, and so for the true count of files.
    const auto report = [this] {
        m_runner.submit([](Job&) { return true; }, [this](bool) { fail({tr("It was cancelled.")}); });
    };
    connect(strip, &ProgressStrip::cancelled, this, report, Qt::QueuedConnection);
    return strip;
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
    connect(dialog, &ExportDialog::editRequested, this, [this, dialog] {
        m_print = dialog->print();
        dialog->reject();
        emit editRequested();
    });
    connect(dialog, &QDialog::accepted, this, [this, dialog, suggestedName] {
        m_print = dialog->print();
        saveAs(suggestedName, {FileKind::Pdf, FileKind::Svg, FileKind::Png},
               [shown = dialog->sheet(), style = dialog->printStyle()](FileKind kind) -> Encoder {
                   return [=](const Job& job) {
                       return render(shown, imageFormatOf(kind).value_or(ImageFormat::Pdf), style, job);
                   };
               });
    });
    dialog->open();
}

void Exporter::copySheet(const Sheet& sheet, const PrintStyle& style)
{
    const auto draw = [sheet, style](const Job& job) {
        const QImage image = renderImage(sheet, style, job);
        return Copier::Contents{
            .image = image, .png = toPng(image, job), .svg = render(sheet, ImageFormat::Svg, style, job)};
    };
    m_copier.copy(draw, tr("The figure is on the clipboard: %1").arg(sheet.rows.front().front().title));
}

void Exporter::exportTable(const TablePtr& table, const QString& source, const QString& suggestedName)
{
    std::vector<FileKind> kinds = allOf<FileKind>();
    std::erase_if(kinds, imageFormatOf);
    saveAs(suggestedName, kinds, [=](FileKind kind) { return encodeTable(table, kind, source); });
}

void Exporter::exportAll(const ReportPtr& report, const QString& prefix, const QString& metadata)
{
    exportToFolder(tr("Export everything to a folder"), prefix, [=, this] {
        return planExport(report, prefix, allOf<FileKind>(), print().style(), metadata);
    });
}

void Exporter::exportCutOuts(const CutOuts& cutOuts)
{
    exportToFolder(tr("Cut the events out into a folder"), "events",
                   [cutOuts] { return planCutOuts(cutOuts); });
}

void Exporter::exportToFolder(const QString& caption, const QString& name,
                              const std::function<std::vector<PlannedFile>()>& plan)
{
    auto* dialog = new QFileDialog(m_window, caption, m_folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this, name, plan](const QString& folder) {
        m_folder = folder;
        // A folder of its own, so that an earlier export is never overwritten unasked.
        QString target = QDir(folder).filePath(name);
        for (int number = 2; QFileInfo::exists(target); ++number)
            target = QDir(folder).filePath(name + '-' + QString::number(number));
        std::vector<PlannedFile> files = plan();
        for (PlannedFile& file : files)
            file.name = QDir(target).filePath(file.name);
        enqueue(
            files,
            tr("Wrote %1 files to %2.").arg(QString::number(files.size()), QDir::toNativeSeparators(target)));
    });
    dialog->open();
}

void Exporter::exportReport(const TypesetPtr& report, ReportFormat format, const QString& suggestedName)
{
    QFileDialog* dialog = saveDialog(suggestedName + '.' + keyOf(format), keyOf(format));
    dialog->setNameFilter(QString("%1 (*.%2)").arg(labelOf(format), keyOf(format)));
    connect(dialog, &QFileDialog::fileSelected, this, [this, report, format](const QString& path) {
        QStringList reasons;
        for (const LeftOut& each : report->composition.leftOut)
            reasons << tr("%1: %2").arg(each.scenario, each.reason.text);
        const QString name = QDir::toNativeSeparators(path);
        const std::optional<ReportFormat> named = reportFormatOf(path);
        const bool isOffered = named && std::ranges::count(formatsOf(report->kind), *named) > 0;
        const auto omissions = std::make_shared<QStringList>();
        PlannedFile file{path, encodeReport(report, isOffered ? *named : format, print().greyscale, omissions)};
        file.onWritten = [this, name, reasons, omissions, isTalk = report->kind == Publication::Talk] {
            QStringList parts = *omissions;
            if (!reasons.isEmpty())
                parts.prepend((isTalk ? tr("It leaves out what could not be run: %1")
                                      : tr("It lists what could not be run: %1"))
                                  .arg(reasons.mid(0, 3).join(' ')));
            if (!parts.isEmpty())
                emit writtenInPart(tr("Wrote %1.").arg(name) + ' ' + parts.join(' '));
        };
        enqueue({file}, tr("Wrote %1.").arg(name));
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
        enqueue({{path, plan(kind)}}, tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

void Exporter::saveAttachment(const Attachment& attachment, const std::function<void(const QString&)>& then)
{
    QFileDialog* dialog = saveDialog(attachment.fileName, QFileInfo(attachment.fileName).suffix());
    connect(dialog, &QFileDialog::fileSelected, this, [this, attachment, then](const QString& path) {
        enqueue({{path, encodeAttachment(attachment), [=] { then(path); }}},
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
    m_queue.push_back({files, summary});
    if (!m_runner.isBusy())
        writeNext();
}

void Exporter::writeNext()
{
    if (m_queue.empty())
        return;
    const Batch batch = m_queue.front();
    m_queue.pop_front();
    m_written = std::make_shared<std::atomic<int>>(0);
    const auto work = [files = batch.files, written = m_written,
                       inputs = m_inputs ? m_inputs() : QStringList()](Job& job) {
        const InputGuard guard(inputs);
        for (const PlannedFile& file : files) {
            if (guard.isInput(file.name))
                throw fileError(
                    file.name, 0,
                    tr("this file is one of the inputs, so it was not replaced. Choose another name."));
        }
        for (const PlannedFile& file : files) {
            // Only a lone file shows its own progress.
            Job part(job, 1);
            write(file.name, file.encode, files.size() == 1 ? job : part);
            job.setProgress(++*written / static_cast<double>(files.size()));
        }
        return true;
    };
    m_runner.submit(work, [this, batch](bool) {
        for (const PlannedFile& file : batch.files) {
            if (file.onWritten)
                file.onWritten();
        }
        emit done(batch.summary);
        writeNext();
    });
}

void Exporter::fail(const Message& message)
{
    m_queue.clear();
    const int written = *m_written;
    emit failed((written == 0 ? tr("No file was written.")
                              : tr("The export stopped part way. Files written: %1.").arg(written)) +
                ' ' + message.text);
}

} // namespace fcas
