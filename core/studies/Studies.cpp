#include "core/studies/Studies.h"

#include "core/studies/fit/FitStudy.h"
#include "core/studies/fleet/FleetStudy.h"
#include "core/studies/fpp/FppStudy.h"
#include "core/studies/frequency/FrequencyStudy.h"
#include "core/studies/generate/GenerateStudy.h"
#include "core/studies/imbalance/ImbalanceStudy.h"
#include "core/studies/inspect/InspectStudy.h"
#include "core/studies/market/MarketStudy.h"
#include "core/studies/mileage/MileageStudy.h"
#include "core/studies/replay/ReplayStudy.h"
#include "core/studies/sampling/SamplingStudy.h"
#include "core/studies/settle/SettleStudy.h"
#include "core/studies/verify/VerifyStudy.h"

namespace fcas {

const std::vector<Study>& allStudies()
{
    static const std::vector<Study> studies{
        fleet::study(),
        sampling::study(),
        verify::study(),
        fit::study(),
        market::study(),
        replay::study(),
        frequency::study(allStudies),
        imbalance::study(),
        mileage::study(),
        fpp::study(),
        settle::study(),
        generate::study(allStudies),
        inspect::study(allStudies),
    };
    return studies;
}

const Study* findStudy(const QString& command)
{
    const auto found = std::ranges::find(allStudies(), command, &Study::command);
    return found != allStudies().end() ? &*found : nullptr;
}

} // namespace fcas
