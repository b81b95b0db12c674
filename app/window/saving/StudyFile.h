#pragma once

#include "app/window/saving/Recovery.h"
#include "core/document/Document.h"
#include "core/saved/Fingerprints.h"

class QMessageBox;

namespace fcas {

class Workspace;

/// The file that the workspace is saved in: opening it, saving it, and never losing work on the way.
class StudyFile : public QObject {
    Q_OBJECT

public:
    StudyFile(Workspace& workspace, QWidget* window);

    /// Empty until the work has been saved or opened.
    const QString& path() const { return m_path; }
    bool isModified() const;
    bool isBusy() const { return m_runner.isBusy(); }
    QWidget* makeProgressStrip();
    static QStringList recent();

    using Then = std::function<void()>;
    /// Calls `then` once the work is saved or the user has let it go, and not at all otherwise.
    void onceSafe(const Then& then);
    void startAfresh();
    void open(const QString& path);
    void save(const Then& then = {});
    void saveAs(const Then& then = {});
    /// A copy to send away, so an existing study stays the one that is being worked on.
    void saveBundle();
    /// Offers the work that a crash left, if there is any.
    void offerRecovery();

signals:
    void changed();
    void done(const QString& summary);

private:
    struct Opening {
        QString path;
        SavedStudy saved;
        std::vector<Mismatch> mismatches = {};
        /// Whether the file itself no longer says what will be shown.
        bool isAltered = false;
    };

    void protect();
    void askToReplace(const Then& then);
    void whenIdle(const Then& then);
    void askForPath(const QString& suffix, const QString& filter, const Then& then);
    void write(const QString& path, const Then& then);
    void check(const std::function<Opening(Job&)>& read);
    void askToRelink(const Opening& opening);
    void finishOpening(const Opening& opening);
    void setSaved(const QString& path, std::optional<Document> work);
    QMessageBox* ask(const QString& title, const QString& text) const;

    Workspace& m_workspace;
    QWidget* m_window;
    QString m_path;
    /// The work as the file has it. Empty if the file is known to differ.
    std::optional<Document> m_saved;
    /// The size and time of the file when it was last opened or saved here.
    std::vector<qint64> m_stamps;
    std::optional<Outline> m_draft;
    Recovery m_recovery;
    JobRunner m_runner;
};

} // namespace fcas
