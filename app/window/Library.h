#pragma once

#include "core/study/JobRunner.h"
#include "core/study/Source.h"

#include <deque>

namespace fcas {

/// The files that the user has opened. It reads them off the GUI thread, one after another, and remembers how
/// each was to be read.
class Library : public QObject {
    Q_OBJECT

public:
    explicit Library(QObject* parent = nullptr);

    /// A set of files is followed by each of its members.
    const std::vector<LoadedSourcePtr>& entries() const { return m_entries; }
    JobRunner& runner() { return m_runner; }

    /// One file, or a set of files and folders, with the choices that were last made for it.
    void open(const QStringList& paths);
    /// Reads with these choices, replacing the entry of the same paths.
    void read(const Source& source);
    void add(const LoadedSourcePtr& loaded);
    /// Lists a source that a study has read for itself. Nothing turns to it.
    void include(const LoadedSourcePtr& loaded);
    /// Null unless it has been read with the same choices and has not changed since.
    LoadedSourcePtr find(const Source& source) const;
    void remove(const Source& source);
    void cancel();

signals:
    void added(const fcas::LoadedSourcePtr& loaded);
    void removed(const fcas::LoadedSourcePtr& loaded);
    void failed(const fcas::Source& source, const fcas::Message& message);

private:
    void readNext();

    std::vector<LoadedSourcePtr> m_entries;
    std::deque<Source> m_queue;
    JobRunner m_runner;
};

} // namespace fcas
