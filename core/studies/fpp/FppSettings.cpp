#include "core/studies/fpp/FppSettings.h"

#include "core/base/Tr.h"

namespace fcas::fpp {

Settings declareSettings()
{
    const auto price = codec::number("$/MW/h", {0, 1e6, 1});
    SettingList<FppSettings> list;
    list.startGroup(Tr::tr("Data"));
    list.add(&FppSettings::sample, codec::document(),
             inputSetting("sample", Tr::tr("Example"), Tr::tr("The synthetic example.")));
    list.add(&FppSettings::files, codec::files(Tr::tr("none")),
             inputSetting("files", Tr::tr("AEMO's reports"),
                          Tr::tr("AEMO's frequency performance reports and its registration table, as files, "
                                 "zips or folders, or your own table of frequency, target and output.")));
    list.add(&FppSettings::region, codec::text(Editor::Offered, "ID", Tr::tr("the first on the mainland")),
             inputSetting("region", Tr::tr("Region"),
                          Tr::tr("The region whose frequency all the units are set against.")),
             Role::Selection);
    list.add(
        &FppSettings::loads, codec::names(Editor::Offered, "ID", Tr::tr("none")),
        inputSetting(
            "loads", Tr::tr("Units that are loads"),
            Tr::tr("The units whose readings are positive when they consume, as a scheduled load's are.")));
    list.add(
        &FppSettings::leftOut, codec::names(Editor::Offered, "ID", Tr::tr("none")),
        inputSetting("leave-out", Tr::tr("Units to leave out"),
                     Tr::tr("The units that are not set against this frequency, such as those in Tasmania.")));
    list.add(&FppSettings::powerUnit,
             codec::optionalOf(codec::oneOf<PowerUnit>(), Tr::tr("from the header, or MW")),
             inputSetting("power-unit", Tr::tr("Unit of power"),
                          Tr::tr("The unit of the output and the target in a table of your own.")));
    list.add(&FppSettings::shownUnit, codec::text(Editor::Offered, "ID", Tr::tr("the best paid")),
             inputSetting("show-unit", Tr::tr("Unit shown in detail"),
                          Tr::tr("The unit whose trace and intervals are shown."), Prominence::Common,
                          Effect::View));

    list.startGroup(Tr::tr("Payments"));
    list.add(&FppSettings::price, price,
             viewSetting("price", Tr::tr("Regulation price"),
                         Tr::tr("The regulation price that is assumed for every interval.")));
    list.add(&FppSettings::lowerPrice, codec::optionalOf(price, Tr::tr("the same")),
             viewSetting("lower-price", Tr::tr("Price of lower regulation"),
                         Tr::tr("Another price for lower regulation.")));
    return list.defaults();
}

} // namespace fcas::fpp
