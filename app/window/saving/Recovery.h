#pragma once

#include "core/saved/SavedStudy.h"
#include "core/study/JobRunner.h"

#include <QLockFile>

namespace fcas {

/// Keeps a copy of unsaved work, which only a crash leaves behind. A lock tells such a copy from that of
/// another window that is still open.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(QObject* parent = nullptr);
    ~Recovery() override;

    /// Writes the copy within a second, asking for the work only then. With no function, removes it.
    void keep(std::function<SavedStudy()> work, const QString& studyPath);

    /// Saved studies that were left by a crash, the newest first.
    static QStringList abandoned();
    /// The study that one of those belongs to. Empty if it was never saved.
    static QString studyPathOf(const QString& copy);
    /// Makes one of those this window's own, so that there is no moment without a copy.
    void takeOver(const QString& path);

private:
    void write();

    QString m_path;
    QLockFile m_lock;
    std::function<SavedStudy()> m_work;
    QString m_studyPath;
    QTimer m_timer;
    std::unique_ptr<JobRunner> m_runner = std::make_unique<JobRunner>();
};

} // namespace fcas
