#pragma once

#include "core/settings/Settings.h"

namespace fcas {

/// For a setting that takes one of these names from the data.
inline Offer offerOf(const QString& key, const QString& resolved, const QStringList& names)
{
    Offer offer{key, resolved};
    for (const QString& name : names)
        offer.choices.push_back({name, name});
    return offer;
}

} // namespace fcas
