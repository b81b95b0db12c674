#include "app/window/ChangedFilesNotice.h"

#include "app/window/StudySession.h"
#include "core/base/Format.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

namespace fcas {
namespace {

QString fileNamesOf(QStringList paths)
{
    for (QString& path : paths)
        path = QDir(path).dirName();
    return format::list(paths, 3);
}

} // namespace

ChangedFilesNotice::ChangedFilesNotice(StudySession& session, QWidget* page)
    : QWidget(page), m_session(session), m_notice(new Notice(Notice::Kind::Warning)),
      m_reload(new QPushButton(tr("Reload")))
{
    m_notice->setObjectName("changedFiles");
    m_reload->setObjectName("reloadFiles");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_notice, 1);
    row->addWidget(m_reload);
    hide();
    connect(m_reload, &QPushButton::clicked, &session, &StudySession::reload);
    connect(&session, &StudySession::filesChanged, this, &ChangedFilesNotice::refresh);

    // The system's own watcher misses files on a network drive, and those within a folder.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, &session, [&session, page] {
        if (page->isVisible())
            session.lookForChangedFiles();
    });
    timer->start(std::chrono::seconds(2));
}

void ChangedFilesNotice::refresh()
{
    const QStringList& outdated = m_session.outdatedFiles();
    const QStringList& reread = m_session.rereadFiles();
    QStringList news;
    if (!outdated.isEmpty())
        news << tr("Changed on disk: %1. This result is still of the earlier contents.")
                    .arg(fileNamesOf(outdated));
    else if (!reread.isEmpty())
        news << tr("Changed on disk, and read again for this result: %1.").arg(fileNamesOf(reread));
    m_notice->setMessages(news);
    m_reload->setVisible(!outdated.isEmpty());
    setVisible(!news.isEmpty());
}

} // namespace fcas
