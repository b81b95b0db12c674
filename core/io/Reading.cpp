#include "core/io/Reading.h"

namespace fcas {

void Reading::guess(const QString& key, const QString& value, const QStringList& choices)
{
    std::erase_if(guesses, [&](const Offer& offer) { return offer.key == key; });
    guesses.push_back({key, value});
    for (const QString& choice : choices)
        guesses.back().choices.push_back({choice, choice});
}

} // namespace fcas
