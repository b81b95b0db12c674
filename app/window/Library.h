#pragma once

#include "core/study/JobRunner.h"
#include "core/study/Source.h"

#include <deque>

namespace fcas {

/// Tries files off the GUI thread, one after another, before they join the document, and remembers how each was
/// to be read. Only the last few stay in memory.
class Library : public QObject {
    Q_OBJECT

public:
    explicit Library(QObject* parent = nullptr);

    JobRunner& runner() { return m_runner; }

    /// One file, or a set of files and folders, with the choices that were last made for it.
    void open(const QStringList& paths, const Study& study);
    /// Reads with these choices. Of a set, only as far as the first file that can be read, unless the study
    /// takes it as one archive.
    void read(const Source& source, const Study& study);
    /// Null unless it has been read lately with the same choices.
    LoadedSourcePtr find(const Source& source) const;

    void cancel();

signals:
    /// A set comes with its members.
    void opened(const fcas::Source& source, const std::vector<fcas::Source>& members);
    void failed(const fcas::Source& source, const fcas::Message& message);

private:
    void readNext();

    std::deque<LoadedSourcePtr> m_recent;
    std::deque<std::pair<Source, const Study*>> m_queue;
    JobRunner m_runner;
};

} // namespace fcas
