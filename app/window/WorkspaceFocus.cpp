#include "app/window/Workspace.h"

#include "app/window/Navigator.h"

#include <QApplication>
#include <QListWidget>

// Pages and forms are made as they are needed, so the order in which Qt met them is no order to work in.
namespace fcas {
namespace {

/// Its place within each widget around it. Sorted by this, widgets are in the order in which a page is read.
std::vector<std::pair<int, int>> pathTo(const QWidget* widget)
{
    std::vector<std::pair<int, int>> path;
    for (; !widget->isWindow(); widget = widget->parentWidget())
        path.insert(path.begin(), {widget->y(), widget->x()});
    return path;
}

} // namespace

std::array<QWidgetList, 4> Workspace::tabStops() const
{
    enum Pane { Lists, Side, Result, Rest };
    std::array<QWidgetList, 4> panes;
    for (QWidget* each = nextInFocusChain(); each != this; each = each->nextInFocusChain()) {
        if (!isAncestorOf(each) || !each->isVisible() || !each->isEnabled() ||
            (each->focusPolicy() & Qt::TabFocus) == 0 || each->focusProxy() != nullptr)
            continue;
        const bool isList = m_navigator->isAncestorOf(each) && qobject_cast<QListWidget*>(each) != nullptr;
        panes.at(isList                              ? Lists
                 : page().side()->isAncestorOf(each) ? Side
                 : page().isAncestorOf(each)         ? Result
                                                     : Rest)
            << each;
    }
    for (QWidgetList& pane : panes)
        std::ranges::stable_sort(pane, {}, &pathTo);
    return panes;
}

bool Workspace::focusNextPrevChild(bool next)
{
    QWidgetList stops;
    for (const QWidgetList& pane : tabStops())
        stops += pane;
    if (stops.isEmpty())
        return QSplitter::focusNextPrevChild(next);
    const qsizetype at = stops.indexOf(QApplication::focusWidget());
    stops[at < 0 ? 0 : (at + (next ? 1 : stops.size() - 1)) % stops.size()]->setFocus(
        next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

void Workspace::focusNextPane()
{
    std::array panes = tabStops();
    panes.back().clear();
    const auto holding = std::ranges::find_if(
        panes, [](const QWidgetList& pane) { return pane.contains(QApplication::focusWidget()); });
    std::ranges::rotate(panes, holding == panes.end() ? panes.begin() + 1 : holding + 1);
    if (const auto first = std::ranges::find_if_not(panes, &QWidgetList::isEmpty); first != panes.end())
        first->front()->setFocus(Qt::TabFocusReason);
}

} // namespace fcas
