#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/settings/Parts.h"

namespace fcas::fleet {
namespace {

/// People write a dollar sign before an amount.
Codec<double> dollarsCodec(const QString& unit)
{
    Codec<double> dollars = codec::number(unit, {0, 1e7, 1});
    dollars.parse = [parse = dollars.parse](const QString& text) {
        const QString bare = text.trimmed().mid(text.trimmed().startsWith('$') ? 1 : 0);
        return parse(bare.endsWith("/MW/h") && !bare.contains('$') ? bare.section('/', 0, 0) : bare);
    };
    return dollars;
}

Codec<std::vector<MeterCost>> meterCostsCodec()
{
    Codec<std::vector<MeterCost>> costs = pairsOf<MeterCost>(
        codec::duration(intervalLimits), '=', dollarsCodec({}),
        Tr::tr("Write each cost as a sampling interval and dollars a year, as in 50ms=120, 1s=15."));
    costs.appearance.automatic = Tr::tr("none");
    costs.appearance.example = "50ms=120, 1s=15";
    costs.parse = [parse = costs.parse](const QString& text) {
        std::vector<MeterCost> all = parse(text);
        std::ranges::sort(all, {}, &MeterCost::intervalS);
        if (const auto twice = std::ranges::adjacent_find(all, {}, &MeterCost::intervalS); twice != all.end())
            throw UsageError(Tr::tr("There are two costs for %1.").arg(format::duration(twice->intervalS)));
        return all;
    };
    return costs;
}

} // namespace

void declareValue(List& list)
{
    Codec<std::optional<double>> price = codec::optionalOf(dollarsCodec("$/MW/h"), Tr::tr("none"));
    price.appearance.example = "10 $/MW/h";
    list.startGroup(Tr::tr("Value in dollars"));
    list.add(&FleetSettings::price, price,
             viewSetting("price", Tr::tr("FCAS price"),
                         Tr::tr("The price at which the fleet is paid for being enabled. With it, the errors "
                                "are valued in dollars a year.")));
    list.add(&FleetSettings::priceFiles, codec::files(Tr::tr("none")),
             {"price-file", Tr::tr("Price files"),
              Tr::tr("AEMO's dispatch prices, whose mean is used in place of a typed price.")});
    list.add(&FleetSettings::region, codec::text(Editor::Offered, "ID", Tr::tr("the only one")),
             viewSetting("region", Tr::tr("Region"), Tr::tr("The region whose price is taken from the files.")),
             Role::Selection);
    list.add(
        &FleetSettings::pricedService,
        codec::optionalOf(codec::oneOf<PricedService>(), Tr::tr("the service credited, or the fast service")),
        viewSetting("price-of", Tr::tr("Service priced"),
                    Tr::tr("The service whose price is taken from the files.")));
    list.add(
        &FleetSettings::enabledMw,
        codec::optionalOf(codec::power({1e-6, 1e6, 1}), Tr::tr("the fleet's rating")),
        viewSetting("enabled", Tr::tr("Enabled amount"), Tr::tr("The amount for which the fleet is paid.")));
    list.add(&FleetSettings::hoursEnabled, codec::number("h", {1, 8784, 100}),
             viewSetting("hours", Tr::tr("Hours enabled a year"),
                         Tr::tr("For how many hours of a year the fleet is enabled.")));
    list.add(&FleetSettings::meterCosts, meterCostsCodec(),
             viewSetting("meter-cost", Tr::tr("Metering cost, per site and year"),
                         Tr::tr("What one site's metering costs in a year at each sampling interval, as in "
                                "50ms=120, 1s=15.")));
}

} // namespace fcas::fleet
