#include "core/studies/settle/SettleSettings.h"

#include "core/base/Tr.h"
#include "core/study/OutcomeGrid.h"

namespace fcas::settle {
namespace {

Codec<QString> names(const QString& placeholder)
{
    return codec::names(Editor::Text, placeholder, Tr::tr("none"));
}

void declareData(SettingList<SettleSettings>& list)
{
    const auto files = codec::files(Tr::tr("none"));
    list.startGroup(Tr::tr("Data"));
    list.add(&SettleSettings::sample, codec::document(),
             inputSetting("sample", Tr::tr("Example"), Tr::tr("The synthetic example.")));
    list.add(&SettleSettings::prices, files,
             inputSetting("prices", Tr::tr("Price files"),
                          Tr::tr("Files or folders of five-minute prices: AEMO's reports and zips, or plain "
                                 "tables. Repeat it for several.")));
    list.add(&SettleSettings::scada, files,
             inputSetting("scada", Tr::tr("Telemetry (SCADA) files"),
                          Tr::tr("Files or folders of unit output: AEMO's reports and zips, or plain tables. "
                                 "Repeat it for several.")));
    list.add(&SettleSettings::meter, files,
             inputSetting("meter", Tr::tr("Revenue meter files"),
                          Tr::tr("NEM12 files, or tables of interval energies. With them, SCADA's error is "
                                 "measured and not modelled.")));
    list.add(&SettleSettings::meterPoint,
             codec::text(Editor::Offered, "NAME", Tr::tr("the unit's name, or the only one")),
             inputSetting("meter-point", Tr::tr("Meter point"),
                          Tr::tr("Which of the meter file's points or columns is the unit's.")));
    list.add(&SettleSettings::registration, files,
             inputSetting(
                 "registration", Tr::tr("Registration"),
                 Tr::tr("AEMO's DUDETAILSUMMARY, which gives each unit's region and says which are loads.")));
    list.add(
        &SettleSettings::region, codec::text(Editor::Offered, "ID", Tr::tr("as registered, or else the first")),
        inputSetting("region", Tr::tr("Region"), Tr::tr("The region whose prices apply.")), Role::Selection);
    list.add(&SettleSettings::units, codec::names(Editor::Offered, "ID", Tr::tr("the first")),
             inputSetting("unit", Tr::tr("Units"), Tr::tr("The units to settle, or \"all\".")),
             Role::Selection);
    list.add(
        &SettleSettings::loads, codec::names(Editor::Offered, "ID", Tr::tr("as registered")),
        inputSetting(
            "loads", Tr::tr("Loads"),
            Tr::tr("The units whose readings are positive when they consume, as a scheduled load's are.")));
    list.add(&SettleSettings::readings, codec::optionalOf(codec::oneOf<Readings>(), Tr::tr("by their heading")),
             inputSetting(
                 "readings", Tr::tr("SCADA readings are"),
                 Tr::tr("Whether SCADA's MW in a plain table are snapshots, or means over their intervals.")));
    list.add(&SettleSettings::powerUnit,
             codec::optionalOf(codec::oneOf<PowerUnit>(), Tr::tr("from the header, or MW")),
             inputSetting("power-unit", Tr::tr("Unit of SCADA"),
                          Tr::tr("The unit of the output in a plain table.")));
    list.add(&SettleSettings::importMeaning, codec::oneOf<ImportMeaning>(),
             inputSetting("import-means", Tr::tr("Import is energy"),
                          Tr::tr("Which way the energy flows in a column that is headed import.")));
    list.add(&SettleSettings::capacitiesMw,
             codec::optionalOf(codec::sequenceOf(codec::power({1e-6, 1e6, 10})),
                               Tr::tr("each unit's greatest output, with a warning")),
             inputSetting(
                 "capacity", Tr::tr("Capacity"),
                 Tr::tr("The capacity on which the offset is stated: one for all units, or one for each.")));
    list.add(&SettleSettings::shownUnit, codec::text(Editor::Offered, "ID", Tr::tr("the first")),
             inputSetting("show-unit", Tr::tr("Unit shown in detail"),
                          Tr::tr("The unit of the figures and of the Monte Carlo.")));
    list.add(&SettleSettings::shownHalfHour, codec::text(Editor::Offered, "TIME", Tr::tr("the worst")),
             inputSetting("show-half-hour", Tr::tr("Half hour shown in detail"),
                          Tr::tr("The end of the half hour shown in detail, as 2020-01-04 15:30."),
                          Prominence::Folded, Effect::View));

    list.add(&SettleSettings::dateOrder, codec::optionalOf(codec::oneOf<DateOrder>(), Tr::tr("detected")),
             inputSetting("date-order", Tr::tr("Date order"), Tr::tr("How to read a date such as 01/02/2024."),
                          Prominence::Folded));
    list.add(&SettleSettings::decimalMark, codec::optionalOf(codec::oneOf<DecimalMark>(), Tr::tr("detected")),
             inputSetting("decimal", Tr::tr("Decimal mark"),
                          Tr::tr("The decimal mark. The other is taken to mark thousands."),
                          Prominence::Folded));
}

} // namespace

Settings declareSettings()
{
    SettingList<SettleSettings> list;
    declareData(list);
    list.startGroup(Tr::tr("SCADA error"));
    list.add(&SettleSettings::offset, codec::percent({-0.5, 0.5, 0.005}),
             {"offset", Tr::tr("Telemetry offset error"),
              Tr::tr("What SCADA adds to every reading, as a share of capacity.")});
    list.add(&SettleSettings::scale, codec::percent({-0.5, 0.5, 0.005}),
             {"scale", Tr::tr("Telemetry scale error"),
              Tr::tr("The share by which SCADA overstates every reading.")});

    list.startGroup(Tr::tr("Ramping service"));
    list.add(
        &SettleSettings::phaseIn, codec::percent({0, 1, 0.2}),
        {"phase-in", Tr::tr("Phase-in"), Tr::tr("The share of the ramping ancillary service that is paid.")});
    list.add(&SettleSettings::withoutScada, names("NAME[=MW]"),
             inputSetting("without-scada", Tr::tr("Without SCADA"),
                          Tr::tr("The parties that share the residual: units in the files, or others with "
                                 "their mean MW, as in Retailer=400.")));
    list.add(&SettleSettings::optIn, names("NAME"),
             inputSetting("opt-in", Tr::tr("Opted in"),
                          Tr::tr("The parties among those that install SCADA, and so leave the residual.")));
    list.add(&SettleSettings::lossFactors, names("NAME=FACTOR"),
             inputSetting("loss-factors", Tr::tr("Loss factors"),
                          Tr::tr("The loss factor of each party in the residual; otherwise 1.")));

    list.startGroup(Tr::tr("Monte Carlo"));
    list.add(&SettleSettings::trials, codec::whole(0, 1'000'000, 100),
             {"trials", Tr::tr("Trials"),
              Tr::tr("Each draws an offset and a scale error within the sizes above, either way. With 0 it "
                     "does not run.")});
    list.add(&SettleSettings::delayS, codec::duration({0, 300, 4}),
             {"delay", Tr::tr("Delay"), Tr::tr("The longest delay in SCADA. Each trial draws its own.")});
    list.add(&SettleSettings::noise, codec::percent({0, 0.5, 0.001}),
             {"noise", Tr::tr("Noise"),
              Tr::tr("The standard deviation of the error in each five-minute mean, as a share of capacity.")});
    list.add(&SettleSettings::seed, codec::whole(0, std::numeric_limits<qint64>::max()),
             {"seed", Tr::tr("Seed"), Tr::tr("One seed gives one result, whatever the number of threads."),
              Prominence::Folded},
             Role::Seed);
    list.add(&SettleSettings::tolerance, codec::percent({0.00001, 1, 0.005}),
             viewSetting("tolerance", Tr::tr("Tolerance"),
                         Tr::tr("The largest error, either way, that is accepted."), Prominence::Folded));
    list.add(&SettleSettings::shownCell, cellCodec(), cellSetting());
    return list.defaults();
}

} // namespace fcas::settle
