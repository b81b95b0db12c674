#include "core/studies/replay/ReplaySettings.h"

#include "core/base/Format.h"

namespace fcas::replay {
namespace {

Codec<NewOffer> newOfferCodec()
{
    const Codec<double> size = codec::power({0.001, 1e5, 10});
    const Codec<double> price = codec::number({}, {0, 1e6, 1});
    return {
        {.placeholder = "MW@PRICE", .example = "100 MW @ 0.01"},
        [=](const QString& text) {
            if (text.count('@') != 1)
                throw UsageError(Tr::tr("%1 is not an offer such as 100MW@0.01.").arg(format::quoted(text)));
            return NewOffer{size.parse(text.section('@', 0, 0)), price.parse(text.section('@', 1).remove('$'))};
        },
        [=](const NewOffer& offer) { return size.print(offer.mw) + " @ " + price.print(offer.price); }};
}

Codec<Discount> discountCodec()
{
    const Codec<double> share = codec::percent({0, 1, 0.01});
    return {{.placeholder = "DUID=PERCENT", .example = "aggregators=5%"},
            [=](const QString& text) {
                const QString unit = text.section('=', 0, 0).trimmed();
                if (text.count('=') != 1 || unit.isEmpty())
                    throw UsageError(
                        Tr::tr("%1 is not a discount such as HPRG1=5%.").arg(format::quoted(text)));
                return Discount{unit, share.parse(text.section('=', 1))};
            },
            [=](const Discount& discount) { return discount.unit + '=' + share.print(discount.share); }};
}

} // namespace

Settings declareSettings()
{
    SettingList<ReplaySettings> list;
    list.startGroup(Tr::tr("Data"));
    nem::declarePeriod(list);
    list.add(&ReplaySettings::services,
             codec::optionalOf(codec::listOf(codec::oneOf<nem::Service>()), Tr::tr("all")),
             {"service", Tr::tr("Services"),
              Tr::tr("The contingency services to replay. A change applies to each of them.")});

    list.startGroup(Tr::tr("What if"));
    list.add(
        &ReplaySettings::newOffers, codec::optionalOf(codec::sequenceOf(newOfferCodec()), Tr::tr("none")),
        inputSetting(
            "add-offer", Tr::tr("Add an offer"),
            Tr::tr("A new provider's MW and its price in $/MW/h, offered in every service and interval.")));
    list.add(
        &ReplaySettings::removed, codec::names(Editor::Offered, "DUID", Tr::tr("none")),
        inputSetting("remove", Tr::tr("Withdraw units"), Tr::tr("The units whose FCAS offers are taken out.")));
    list.add(&ReplaySettings::extraRequirementMw, codec::power({-1e5, 1e5, 10}),
             inputSetting("extra-requirement", Tr::tr("Extra requirement"),
                          Tr::tr("The MW that are bought of each service beyond what AEMO enabled.")));
    list.add(
        &ReplaySettings::discounts, codec::optionalOf(codec::listOf(discountCodec()), Tr::tr("none")),
        inputSetting(
            "discount", Tr::tr("Metering discount"),
            Tr::tr("The share of a unit's MW that does not count. In place of a DUID, write new for the added "
                   "offer, or aggregators for every unit that offers no energy.")));
    list.add(
        &ReplaySettings::region, codec::text(Editor::Offered, "ID", Tr::tr("most regions")),
        inputSetting(
            "region", Tr::tr("Region"),
            Tr::tr("Where prices differ between regions, the one whose price is shown, and which takes the "
                   "added offer and the extra requirement.")),
        Role::Selection);

    list.startGroup(Tr::tr("Figures"));
    list.add(
        &ReplaySettings::shownService, codec::optionalOf(codec::oneOf<nem::Service>(), Tr::tr("the costliest")),
        viewSetting("show-service", Tr::tr("Service shown"), Tr::tr("The service that the figures show.")));
    list.add(&ReplaySettings::shownInterval, codec::offered(writtenTimeCodec()),
             inputSetting("show-interval", Tr::tr("Interval shown"),
                          Tr::tr("The interval whose offer stack is drawn. By default, it is the dearest."),
                          Prominence::Common, Effect::View));
    return list.defaults();
}

} // namespace fcas::replay
