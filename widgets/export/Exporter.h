#pragma once

#include "core/saved/SavedStudy.h"
#include "core/study/JobRunner.h"
#include "widgets/export/PrintSettings.h"
#include "widgets/export/ReportExport.h"
#include "widgets/report/Copier.h"

#include <deque>

class QFileDialog;

namespace fcas {

/// Asks where exports should go, and writes them one by one without holding up the window.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget* window);

    /// `inputs` gives the files and folders that no export may replace.
    void protect(std::function<QStringList()> inputs) { m_inputs = std::move(inputs); }

    void exportSheet(const Sheet& sheet, const QString& suggestedName);
    void copySheet(const Sheet& sheet, const PrintStyle& style);
    void exportTable(const TablePtr& table, const QString& source, const QString& suggestedName);
    void exportAll(const ReportPtr& report, const QString& prefix, const QString& metadata);
    void exportCutOuts(const CutOuts& cutOuts);
    void exportReport(const TypesetPtr& report, ReportFormat format, const QString& suggestedName);

    /// Calls `then` with the path, once the file is written.
    void saveAttachment(const Attachment& attachment, const std::function<void(const QString&)>& then);

    bool isBusy() const { return m_runner.isBusy() || m_copier.isBusy(); }
    bool isWriting() const { return m_runner.isBusy(); }
    QWidget* makeProgressStrip();
    const PrintSettings& print() const { return m_print.as<PrintSettings>(); }
    /// Asks for a path, offering these kinds, and queues the file that `plan` makes for the kind chosen.
    void saveAs(const QString& suggestedName, const std::vector<FileKind>& kinds,
                const std::function<Encoder(FileKind)>& plan);

signals:
    void done(const QString& summary);
    /// Each of these says whether a file was written.
    void failed(const QString& cause);
    void writtenInPart(const QString& summary);
    void editRequested();

private:
    struct Batch {
        std::vector<PlannedFile> files;
        QString summary;
    };

    void exportToFolder(const QString& caption, const QString& name,
                        const std::function<std::vector<PlannedFile>()>& plan);
    QFileDialog* saveDialog(const QString& suggestedName, const QString& suffix);
    void enqueue(const std::vector<PlannedFile>& files, const QString& summary);
    void writeNext();
    void fail(const Message& message);

    QWidget* m_window;
    Settings m_print = printSettings();
    QString m_folder;
    std::function<QStringList()> m_inputs;
    std::deque<Batch> m_queue;
    /// Of the batch under way.
    std::shared_ptr<std::atomic<int>> m_written;
    JobRunner m_runner;
    Copier& m_copier;
};

} // namespace fcas
