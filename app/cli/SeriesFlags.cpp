#include "app/cli/SeriesFlags.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Plan.h"
#include "core/series/Values.h"

namespace fcas::cli {
namespace {

struct VaryFlag {
    QString text;
};

} // namespace

Settings varySettings()
{
    SettingList<VaryFlag> list;
    list.startGroup(Tr::tr("Many runs"));
    Codec<QString> variations = codec::text(Editor::Text, "KEY=VALUES...", {});
    variations.appearance.isList = true;
    list.add(&VaryFlag::text, variations,
             {"vary",
              {},
              Tr::tr("Makes a run for each value of a flag: a list (delay=0ms,120ms), a range (seed=1..30, or "
                     "delay=0ms..500ms/11 for 11 points) or every choice (event=all). Repeat it for a grid.")});
    list.alias("sweep-over");
    return list.defaults();
}

void applySeriesFlags(const Arguments& arguments, Scenario& scenario)
{
    // An example's own sweep gives way to a flag for the same setting.
    std::erase_if(scenario.varied, [&](const Variation& own) {
        return arguments.has(own.key) || std::ranges::any_of(arguments.each("vary"), [&](const QString& text) {
                   return text.section('=', 0, 0).trimmed() == own.key;
               });
    });
    for (const QString& text : arguments.each("vary")) {
        QString key = text.section('=', 0, 0).trimmed();
        const std::vector<Setting>& own = scenario.settings.declared();
        if (const auto aliased = std::ranges::find(own, key, &Setting::alias);
            !key.isEmpty() && aliased != own.end())
            key = aliased->key;
        if (!text.contains('='))
            throw UsageError(Tr::tr("%1 is not of the form KEY=VALUES.").arg(format::quoted(text)), "vary");
        if (!series::settingsWith(key, scenario).has(key))
            throw UsageError(Tr::tr("There is no setting called %1.").arg(format::quoted(key)), "vary");
        arguments.refuse({key}, Tr::tr("This is given one value, and is also swept."));
        scenario.varied.push_back({key, text.section('=', 1).trimmed()});
    }
    try {
        series::checkVariations(scenario);
    } catch (const UsageError& error) {
        throw UsageError(error.message().text, ("vary " + error.message().settingKey).trimmed());
    }
    scenario.seriesView = arguments.apply(scenario.seriesView);
    if (!series::isSeries(scenario))
        arguments.refuse(keysOf(scenario.seriesView), Tr::tr("This does nothing to a single run."));
    else if (scenario.source.paths.contains("-"))
        throw UsageError(
            Tr::tr("Standard input cannot be read again, so it cannot be part of a sweep or a batch."));
}

} // namespace fcas::cli
