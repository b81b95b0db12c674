#include "core/io/Reading.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Recording.h"
#include "core/settings/Offers.h"

namespace fcas {

void Reading::warn(const QString& text, const QString& settingKey)
{
    constexpr std::size_t mostWarnings = 20;
    if (warnings.size() < mostWarnings && std::ranges::count(warnings, text, &Message::text) == 0)
        warnings.push_back({text, settingKey});
}

void Reading::guess(const QString& key, const QString& value, const QStringList& choices)
{
    withdraw(key);
    guesses.push_back(offerOf(key, value, choices));
}

void Reading::withdraw(const QString& key)
{
    std::erase_if(guesses, [&](const Offer& offer) { return offer.key == key; });
}

QStringList Reading::unusedOptions() const
{
    static const Settings defaults = importSettings();
    const std::any given = options;
    const std::any usual = ImportOptions();
    QStringList keys;
    for (const Setting& setting : defaults.declared()) {
        if (setting.read(given) != setting.read(usual) &&
            std::ranges::count(guesses, setting.key, &Offer::key) == 0)
            keys << setting.key;
    }
    return keys;
}

qsizetype Reading::chooseSheet(const QStringList& names)
{
    const std::optional<std::size_t> index = findColumn(names, options.sheet);
    guess("sheet", index ? names[static_cast<qsizetype>(*index)] : QString(), names);
    if (!index)
        throw error(Tr::tr("there is no sheet or table called %1. There are %2.")
                        .arg(format::quoted(options.sheet), format::list(names)),
                    0, "sheet");
    return static_cast<qsizetype>(*index);
}

} // namespace fcas
