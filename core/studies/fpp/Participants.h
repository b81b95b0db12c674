#pragma once

#include "core/studies/fpp/FppSettings.h"
#include "core/studies/fpp/Reports.h"

/// Which units are studied against which frequency, and which of them are loads.
namespace fcas::fpp {

struct Participants {
    QString region;
    QStringList loads = {};
};

/// By the settings, and by AEMO's registration table if that is among the files. It takes out of `reports` the
/// units that are left out, and adds its doubts to the warnings there. Throws an InputError for an unknown
/// name.
Participants chooseParticipants(Reports& reports, const FppSettings& settings, Job& job);

} // namespace fcas::fpp
