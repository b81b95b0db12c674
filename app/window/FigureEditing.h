#pragma once

#include "core/figures/FigureEdit.h"
#include "core/study/Report.h"

#include <QObject>

namespace fcas {

class FigureEditor;
class History;
class ReportView;
class StudySession;

/// Ties one page's figures and its figure editor to the edits in the document.
class FigureEditing : public QObject {
    Q_OBJECT

public:
    FigureEditing(History& history, const StudySession& session, ReportView& view, QObject* parent);

    /// For the page to place.
    QWidget* editor() const;
    bool isOpen() const { return m_isOpen; }
    void setOpen(bool open);

    /// The session's result with the document's edits, which the caller is about to show.
    ReportPtr takeReport();
    /// Takes up what the document now says.
    void follow();

signals:
    void openChanged();

private:
    FigureEdits all() const;
    /// Those that hold for the session's result.
    FigureEdits wanted() const;
    FigurePtr original(const QString& id) const;
    void edit(const FigureEdit& edit, const QString& field);
    void refresh();

    History& m_history;
    const StudySession& m_session;
    ReportView& m_view;
    FigureEditor* m_editor;
    /// Those that the view shows.
    FigureEdits m_shown;
    bool m_isOpen = false;
};

} // namespace fcas
