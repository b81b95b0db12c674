#include "widgets/studies/StudyEditors.h"

#include "core/studies/frequency/FrequencySettings.h"
#include "core/studies/market/MarketSettings.h"
#include "widgets/fleet/FleetEditor.h"
#include "widgets/frequency/LibraryEditor.h"
#include "widgets/market/CaseEditor.h"

namespace fcas {

DocumentEditor* createEditorFor(const Settings& settings)
{
    if (settings.holds<fleet::FleetSettings>())
        return new fleet::FleetEditor;
    if (settings.holds<frequency::FrequencySettings>())
        return new frequency::LibraryEditor;
    return settings.holds<market::MarketSettings>() ? new market::CaseEditor : nullptr;
}

} // namespace fcas
