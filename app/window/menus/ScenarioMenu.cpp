#include "app/window/menus/ScenarioMenu.h"

#include "app/window/History.h"

namespace fcas {
namespace {

void pinAllOfStudy(Document& document, bool pinned)
{
    for (SavedScenario& kept : document.kept)
        kept.pinned = kept.scenario.study == document.page().scenario.study ? pinned : kept.pinned;
}

} // namespace

ScenarioMenu::ScenarioMenu(History& history, QWidget* window) : QMenu(tr("&Scenarios"), window)
{
    addAction(tr("&Keep this scenario"), QKeySequence(tr("Ctrl+K")), this, [&history] {
        history.edit(tr("keeping a scenario"), &Document::keep);
    })->setObjectName("keep");
    addAction(tr("&Pin this result"), QKeySequence(tr("Ctrl+P")), this, [this, &history] {
        history.edit(tr("pinning"), [](Document& document) {
            const std::size_t place = document.keep();
            document.kept[place].pinned = true;
        });
        emit done(tr("Pinned. Change a setting or the input to compare with it."));
    })->setObjectName("pin");
    addAction(tr("&Compare with all that are kept"), this, [this, &history] {
        history.edit(tr("pinning"), [](Document& document) { pinAllOfStudy(document, true); });
        if (history.document().pinnedFor(*history.document().page().scenario.study).empty())
            emit done(tr("No scenario of this study has been kept yet."));
    })->setObjectName("pinAll");
    addAction(tr("&Unpin all"), QKeySequence(tr("Ctrl+Shift+P")), this, [&history] {
        history.edit(tr("unpinning"), [](Document& document) { pinAllOfStudy(document, false); });
    })->setObjectName("unpin");
}

} // namespace fcas
