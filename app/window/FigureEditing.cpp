#include "app/window/FigureEditing.h"

#include "app/window/History.h"
#include "app/window/StudySession.h"
#include "core/figures/Panels.h"
#include "core/figures/Subjects.h"
#include "widgets/editing/FigureEditor.h"
#include "widgets/plot/FigureView.h"
#include "widgets/report/ReportView.h"
#include "widgets/report/SectionView.h"

namespace fcas {
namespace {

bool movesAxes(const FigureEdit& before, const FigureEdit& after)
{
    const auto scaleOf = [](const AxisEdit& axis) { return std::tie(axis.least, axis.most, axis.logarithmic); };
    return scaleOf(before.x) != scaleOf(after.x) || scaleOf(before.y) != scaleOf(after.y);
}

} // namespace

FigureEditing::FigureEditing(History& history, const StudySession& session, ReportView& view, QObject* parent)
    : QObject(parent), m_history(history), m_session(session), m_view(view), m_editor(new FigureEditor)
{
    m_editor->hide();
    connect(m_editor, &FigureEditor::edited, this, &FigureEditing::edit);
    connect(m_editor, &FigureEditor::closed, this, [this] { setOpen(false); });
    connect(m_editor, &FigureEditor::pointingWanted, this, [this] {
        if (FigureView* figure = m_view.section()->current())
            figure->startPointing();
    });
    connect(view.section(), &SectionView::figuresChanged, this, &FigureEditing::refresh);
    connect(view.section(), &SectionView::calloutsChanged, this,
            [this](const QString& id, const std::vector<Callout>& callouts) {
                const FigurePtr figure = original(id);
                if (!figure)
                    return;
                FigureEdit changed = editOf(wanted(), *figure);
                const bool isAdded = callouts.size() > std::exchange(changed.callouts, callouts).size();
                edit(changed, {});
                if (isAdded)
                    m_editor->focusLastCallout();
            });
}

QWidget* FigureEditing::editor() const
{
    return m_editor;
}

void FigureEditing::setOpen(bool open)
{
    if (std::exchange(m_isOpen, open) == open)
        return;
    m_editor->setVisible(open);
    refresh();
    emit openChanged();
}

FigureEdits FigureEditing::all() const
{
    const Document& document = m_history.document();
    return document.pages[document.placeOf(*m_session.scenario().study)].edits();
}

FigureEdits FigureEditing::wanted() const
{
    return editsInForce(all(), m_session.scenario(), *m_session.report());
}

FigurePtr FigureEditing::original(const QString& id) const
{
    const std::vector<FigurePtr> figures =
        m_session.report() ? m_session.report()->figures() : std::vector<FigurePtr>();
    const auto found = std::ranges::find(figures, id, &Figure::id);
    return found != figures.end() ? *found : nullptr;
}

ReportPtr FigureEditing::takeReport()
{
    m_shown = wanted();
    return edited(m_session.report(), m_shown);
}

void FigureEditing::follow()
{
    // Until then, the result on show may be that of another input.
    if (m_session.isCurrent() && m_shown != wanted())
        m_view.reword(takeReport());
}

void FigureEditing::edit(const FigureEdit& edit, const QString& field)
{
    if (m_session.isCurrent())
        m_history.edit(
            tr("editing a figure"),
            [&](Document& document) {
                const Report& report = *m_session.report();
                // A slide can show a figure of another tab.
                QStringList tab = m_view.view().tab;
                if (!idsIn(report.sections[sectionLike(report, tab)]).contains(edit.figure))
                    tab = {edit.figure};
                const FigureEdits before = wanted();
                const FigureEdits after = withEdit(before, edit, report.sections[sectionLike(report, tab)]);
                document.setEdits(withEditsInForce(all(), after, m_session.scenario(), report));
                // A zoom would hide the new range.
                std::erase_if(document.page().view.zooms, [&](const Zoom& zoom) {
                    return movesAxes(editOf(before, zoom.figure), editOf(after, zoom.figure));
                });
            },
            field.isEmpty() ? field : edit.figure + ' ' + field);
    else
        refresh();
}

void FigureEditing::refresh()
{
    const FigureView* current = m_view.section()->current();
    for (FigureView* each : m_view.section()->figures())
        each->setMarked(m_isOpen && each == current);
    if (!m_isOpen)
        return;
    if (const FigurePtr figure = current != nullptr ? original(current->figure()->id) : nullptr)
        m_editor->display(*figure, *m_session.report(), editOf(m_shown, *figure),
                          std::ranges::count(all(), figure->id, &FigureEdit::figure) >
                              std::ranges::count(m_shown, figure->id, &FigureEdit::figure));
    else
        setOpen(false);
}

} // namespace fcas
