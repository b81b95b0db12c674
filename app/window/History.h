#pragma once

#include "core/document/Document.h"

#include <QUndoStack>

namespace fcas {

/// Holds the document, and the one undo stack. Widgets show the document, and change it only through here.
class History : public QObject {
    Q_OBJECT

public:
    /// Steps with this key become one however slowly they follow each other.
    static constexpr auto presenting = "presenting";

    explicit History(QObject* parent = nullptr);

    const Document& document() const { return m_document; }
    QUndoStack& stack() { return m_stack; }

    /// One step that can be undone, unless it changes nothing. Steps with the same `mergeKey` in quick
    /// succession, as from a drag, become one. If `change` throws, the document is as it was.
    void edit(const QString& name, const std::function<void(Document&)>& change, const QString& mergeKey = {});

    // Looking around is no step, so it never costs the user a redo. Undo returns to where a step was taken.
    void showStudy(const Study& study);
    /// Does not emit changed(), since it comes from the one widget that shows it.
    void setView(const Study& study, const View& view);

    /// Replaces the document, and forgets every step.
    void reset(const Document& document);

signals:
    void changed();

private:
    class Step;
    void set(const Document& document);

    Document m_document;
    QUndoStack m_stack;
};

} // namespace fcas
