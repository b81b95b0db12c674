#include "core/studies/market/MarketSettings.h"

#include "core/base/Tr.h"
#include "core/nem/Period.h"

namespace fcas::market {
namespace {

void declareRealOffers(SettingList<MarketSettings>& list)
{
    list.startGroup(Tr::tr("Real offers"));
    nem::declarePeriod(list);
    list.add(
        &MarketSettings::region, codec::text(Editor::Offered, "ID", Tr::tr("the mainland")),
        inputSetting(
            "region", Tr::tr("Region"),
            Tr::tr(
                "Clears one region, which must be secure by itself, with its interchange as it was recorded.")),
        Role::Selection);
    list.add(&MarketSettings::lossMw,
             codec::optionalOf(codec::power({0, 1e5, 10}), Tr::tr("a tenth of generation, up to 750 MW")),
             inputSetting("loss", Tr::tr("Largest loss of supply"),
                          Tr::tr("The credible loss of supply. The credible loss of load is half as large.")));
    list.add(&MarketSettings::rateLimitHzPerS, codec::number("Hz/s", {0.01, 100, 0.1}),
             inputSetting("rate-limit", Tr::tr("Largest RoCoF"),
                          Tr::tr("The fastest that frequency may change after either loss.")));
    list.add(&MarketSettings::loadRelief, codec::number({}, {0, 10, 0.5}),
             inputSetting("load-relief", Tr::tr("Load relief"),
                          Tr::tr("The percent of load that falls away for each percent of frequency.")));
    list.add(&MarketSettings::inertiaTable, codec::text(Editor::File, "FILE", Tr::tr("none")),
             inputSetting("inertia-table", Tr::tr("Inertia table"),
                          Tr::tr("A table of units or technologies with inertia_mws or inertia_s. It comes "
                                 "before the assumed plant.")));
    list.add(&MarketSettings::addedUnits, codec::text(Editor::File, "FILE", Tr::tr("none")),
             inputSetting(
                 "add-units", Tr::tr("File of added units"),
                 Tr::tr("A case file whose units and responses join every interval, such as a new battery.")));
    list.add(&MarketSettings::shownInterval, codec::offered(writtenTimeCodec()),
             inputSetting("show-interval", Tr::tr("Interval to open"),
                          Tr::tr("The interval that is offered as an ordinary case. By default, it is where "
                                 "inertia is dearest."),
                          Prominence::Common, Effect::View));
}

} // namespace

Names<SweepKind> namesOf(SweepKind)
{
    return {{SweepKind::None, "none", Tr::tr("None")},
            {SweepKind::Inertia, "inertia", Tr::tr("Inertia")},
            {SweepKind::Contingency, "contingency", Tr::tr("Contingency size")}};
}

Settings declareSettings()
{
    SettingList<MarketSettings> list;
    list.startGroup(Tr::tr("Clearing"));
    list.add(&MarketSettings::caseText, codec::document(),
             inputSetting("case", Tr::tr("Case"), Tr::tr("The case, as TOML.")));
    list.add(&MarketSettings::caseName, codec::document(),
             inputSetting("case-name", Tr::tr("Name"), Tr::tr("What messages call the case.")));
    list.add(&MarketSettings::refine, codec::toggle(),
             {"refine", Tr::tr("Refine the time points"),
              Tr::tr("Adds a constraint at the worst breach of the replay until there is none.")});
    list.add(
        &MarketSettings::inertiaPayment, codec::oneOf<InertiaPayment>(),
        viewSetting(
            "inertia-payment", Tr::tr("Inertia is paid for"),
            Tr::tr(
                "Whether a partly committed unit is paid for that share of its inertia, or for all of it.")));
    list.add(&MarketSettings::normalBandMw,
             codec::optionalOf(codec::power({0, 1e6, 10}), Tr::tr("as in the case")),
             {"normal-band", Tr::tr("Normal-band requirement"),
              Tr::tr("Replaces the system's requirement for normal-band response, as the imbalance study can "
                     "size it.")});
    list.add(&MarketSettings::shownContingency, codec::text(Editor::Offered, "NAME", Tr::tr("the first")),
             {"show-contingency", Tr::tr("Contingency shown"),
              Tr::tr("The credible contingency that the figures show."), Prominence::Common, Effect::View,
              Scope::Recording});

    declareRealOffers(list);

    list.startGroup(Tr::tr("Unit commitment (integer solution)"));
    list.add(&MarketSettings::whole, codec::toggle(),
             {"whole", Tr::tr("Solve with every unit on or off"),
              Tr::tr("Also finds the cheapest mix with every unit on or off, and its make-whole payments.")});
    list.alias("unit-commitment");
    list.add(&MarketSettings::timeLimitS, codec::duration({0.001, 86'400, 1}),
             {"time-limit", Tr::tr("Time limit"),
              Tr::tr("After this time, the best integer solution so far is given with its optimality gap.")});
    list.add(&MarketSettings::wholeGap,
             codec::optionalOf(codec::percent({0, 0.5, 0.001}), Tr::tr("by the case's size")),
             {"whole-gap", Tr::tr("Optimality gap"),
              Tr::tr("The search ends once no integer solution can be cheaper by more than this. By default it "
                     "is 0.1%, or 0 with up to 20 units to choose.")});
    list.alias("commitment-gap");

    list.startGroup(Tr::tr("Comparisons"));
    list.add(&MarketSettings::compare, codec::toggle(),
             carriedSetting(
                 "compare", Tr::tr("Compare with other designs"),
                 Tr::tr("Also clears with time points fixed at 6 s, 60 s and 5 min, and under a mandate.")));
    list.add(
        &MarketSettings::mandatedShare, codec::percent({0, 0.5, 0.01}),
        {"mandate", Tr::tr("Mandated share"),
         Tr::tr(
             "The share of its capacity that every committed unit must enable, whether or not it offers to.")});

    const auto factor = codec::percent({0.01, 10, 0.1});
    list.startGroup(Tr::tr("Sweep"));
    list.add(
        &MarketSettings::sweep, codec::oneOf<SweepKind>(),
        carriedSetting(
            "sweep", Tr::tr("Sweep over"),
            Tr::tr("Clears again with every unit's synchronous inertia, or every fixed contingency, scaled.")));
    list.add(&MarketSettings::sweepFrom, factor,
             {"sweep-from", Tr::tr("From"), Tr::tr("The first scale, as a share of the case's own values.")});
    list.add(&MarketSettings::sweepTo, factor,
             {"sweep-to", Tr::tr("To"), Tr::tr("The last scale, as a share of the case's own values.")});
    list.add(&MarketSettings::sweepSteps, codec::whole(2, 200),
             {"sweep-steps", Tr::tr("Points"), Tr::tr("How many times the market is cleared.")});
    return list.defaults();
}

} // namespace fcas::market
