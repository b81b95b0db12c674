#include "core/studies/Studies.h"

#include "core/studies/fleet/FleetStudy.h"
#include "core/studies/inspect/InspectStudy.h"

namespace fcas {

const std::vector<Study>& allStudies()
{
    static const std::vector<Study> studies{
        fleet::study(),
        inspect::study(),
    };
    return studies;
}

const Study* findStudy(const QString& command)
{
    const auto found = std::ranges::find(allStudies(), command, &Study::command);
    return found != allStudies().end() ? &*found : nullptr;
}

} // namespace fcas
