#include "core/io/ImportOptions.h"

#include "core/base/Tr.h"

namespace fcas {

Names<Delimiter> namesOf(Delimiter)
{
    return {{Delimiter::Comma, "comma", Tr::tr("Comma")},
            {Delimiter::Semicolon, "semicolon", Tr::tr("Semicolon")},
            {Delimiter::Tab, "tab", Tr::tr("Tab")},
            {Delimiter::Bar, "bar", Tr::tr("Vertical bar")},
            {Delimiter::Spaces, "spaces", Tr::tr("Spaces")}};
}

Names<DecimalMark> namesOf(DecimalMark)
{
    return {{DecimalMark::Point, "point", Tr::tr("Point")}, {DecimalMark::Comma, "comma", Tr::tr("Comma")}};
}

Names<DateOrder> namesOf(DateOrder)
{
    return {{DateOrder::DayFirst, "dmy", Tr::tr("Day first")},
            {DateOrder::MonthFirst, "mdy", Tr::tr("Month first")}};
}

Names<TimeUnit> namesOf(TimeUnit)
{
    return {{TimeUnit::Seconds, "s", Tr::tr("Seconds")},
            {TimeUnit::Milliseconds, "ms", Tr::tr("Milliseconds")},
            {TimeUnit::Microseconds, "us", Tr::tr("Microseconds")},
            {TimeUnit::Nanoseconds, "ns", Tr::tr("Nanoseconds")},
            {TimeUnit::Minutes, "min", Tr::tr("Minutes")},
            {TimeUnit::Hours, "h", Tr::tr("Hours")},
            {TimeUnit::SpreadsheetDays, "serial", Tr::tr("Spreadsheet days")},
            {TimeUnit::Ticks, "ticks", Tr::tr(".NET ticks")}};
}

Names<FrequencyForm> namesOf(FrequencyForm)
{
    return {{FrequencyForm::Hertz, "hz", Tr::tr("Hz")},
            {FrequencyForm::Millihertz, "mhz", Tr::tr("mHz")},
            {FrequencyForm::PerUnit, "pu", Tr::tr("Per unit")},
            {FrequencyForm::DeviationHertz, "deviation-hz", Tr::tr("Deviation in Hz")},
            {FrequencyForm::DeviationMillihertz, "deviation-mhz", Tr::tr("Deviation in mHz")},
            {FrequencyForm::DeviationPerUnit, "deviation-pu", Tr::tr("Deviation in per unit")},
            {FrequencyForm::RadiansPerSecond, "rad-s", Tr::tr("Radians a second")},
            {FrequencyForm::TenthsOfHertz, "tenths-hz", Tr::tr("Tenths of a hertz")},
            {FrequencyForm::HundredthsOfHertz, "hundredths-hz", Tr::tr("Hundredths of a hertz")}};
}

Names<PowerUnit> namesOf(PowerUnit)
{
    return {{PowerUnit::Watts, "W", "W"},
            {PowerUnit::Kilowatts, "kW", "kW"},
            {PowerUnit::Megawatts, "MW", "MW"},
            {PowerUnit::PerUnit, "pu", Tr::tr("Per unit")}};
}

Names<PowerSign> namesOf(PowerSign)
{
    return {{PowerSign::Generation, "generation", Tr::tr("Generation")},
            {PowerSign::Load, "load", Tr::tr("Consumption")}};
}

Names<RegisterSign> namesOf(RegisterSign)
{
    return {{RegisterSign::Signed, "signed", Tr::tr("Signed: 65,286 means -250")},
            {RegisterSign::Unsigned, "unsigned", Tr::tr("Unsigned: as it stands")}};
}

namespace {

using List = SettingList<ImportOptions>;

template <class Enum>
Codec<std::optional<Enum>> detected()
{
    return codec::optionalOf(codec::oneOf<Enum>(), Tr::tr("detected"));
}

Codec<QString> column()
{
    return codec::text(Editor::Offered, "COLUMN", Tr::tr("detected"));
}

Codec<QString> conditions()
{
    return codec::names(Editor::Offered, "COLUMN=VALUE", Tr::tr("all rows"));
}

void declareSignals(List& list)
{
    list.startGroup(Tr::tr("Frequency"));
    list.add(&ImportOptions::frequency, column(),
             {"frequency", Tr::tr("Frequency column"),
              Tr::tr("The column that holds frequency, by name or number.")},
             Role::FrequencyColumn);
    list.add(&ImportOptions::frequencyForm, detected<FrequencyForm>(),
             {"frequency-unit", Tr::tr("Given as"),
              Tr::tr("Whether the column holds frequency itself or its deviation from nominal.")});
    list.add(&ImportOptions::nominalHz, codec::optionalOf(codec::hertz({10, 500, 10}), Tr::tr("detected")),
             {"nominal", Tr::tr("Nominal"), Tr::tr("The grid's nominal frequency.")});
    list.add(&ImportOptions::bandHz, codec::hertz({0.001, 5, 0.01}),
             {"band", Tr::tr("Normal band"),
              Tr::tr("The normal operating band, either side of nominal. Leaving it starts an event.")});
    list.add(&ImportOptions::grazeHz, codec::hertz({0, 1, 0.005}),
             {"graze", Tr::tr("Marginal excursion"),
              Tr::tr("An excursion that goes no further than this past the band is marginal, and does not "
                     "start an event.")});
    list.alias("marginal-excursion");

    list.startGroup(Tr::tr("Power"));
    list.add(
        &ImportOptions::power, column(),
        {"power", Tr::tr("Power column"), Tr::tr("The column that holds active power, by name or number.")},
        Role::PowerColumn);
    list.add(&ImportOptions::powerUnit,
             codec::optionalOf(codec::oneOf<PowerUnit>(), Tr::tr("from the header, or MW")),
             {"power-unit", Tr::tr("Unit"), Tr::tr("The unit of the power column.")}, Role::PowerScale);
    list.add(&ImportOptions::powerBaseMw, codec::optionalOf(codec::power({1e-6, 1e6, 10}), Tr::tr("none")),
             {"power-base", Tr::tr("Base"),
              Tr::tr("The power that is one per unit, such as a simulator's system base.")});
    list.add(&ImportOptions::powerSign, codec::oneOf<PowerSign>(),
             {"power-sign", Tr::tr("Positive means"),
              Tr::tr("Whether a positive reading is power sent out or power consumed.")});
    list.add(
        &ImportOptions::registerSign, detected<RegisterSign>(),
        {"register", Tr::tr("Logger's register"),
         Tr::tr("Whether readings of power near the top of a 16-bit or 32-bit register are negative numbers.")},
        Role::PowerScale);
    list.add(&ImportOptions::powerFile, codec::text(Editor::File, "FILE", Tr::tr("the same file")),
             {"power-file", Tr::tr("Power from"),
              Tr::tr("A second file that holds the power, at any sampling rate.")});
    list.add(&ImportOptions::powerOffsetS, codec::optionalOf(codec::duration({-1e7, 1e7, 0.1}), Tr::tr("none")),
             {"power-offset", Tr::tr("Its clock correction"),
              Tr::tr("Added to the second file's times, to bring its clock into line with the first's.")});
    list.add(&ImportOptions::powerTime, column(),
             {"power-time", Tr::tr("Its time column"),
              Tr::tr("The time column that goes with the power, in the second file or in this one."),
              Prominence::Folded});
    list.add(&ImportOptions::powerTimeUnit, detected<TimeUnit>(),
             {"power-time-unit", Tr::tr("Its time unit"), Tr::tr("The unit of the second file's time column."),
              Prominence::Folded});
    list.add(&ImportOptions::powerStepS,
             codec::optionalOf(codec::duration({1e-6, 86400, 0.01}), Tr::tr("from the time column")),
             {"power-step", Tr::tr("Its time step"), Tr::tr("The time between the second file's rows."),
              Prominence::Folded});
    list.add(
        &ImportOptions::powerSheet, codec::text(Editor::Offered, "NAME", Tr::tr("detected")),
        {"power-sheet", Tr::tr("Its sheet"), Tr::tr("The second file's sheet or table."), Prominence::Folded});
    list.add(&ImportOptions::powerWhere, conditions(),
             {"power-where", Tr::tr("Its rows"),
              Tr::tr("Picks the series that holds the power, in the second file or in this one."),
              Prominence::Folded});
}

void declareTime(List& list)
{
    list.startGroup(Tr::tr("Time"));
    list.add(&ImportOptions::time, column(),
             {"time", Tr::tr("Time column"), Tr::tr("The column that holds time, by name or number.")});
    list.add(&ImportOptions::timeUnit, detected<TimeUnit>(),
             {"time-unit", Tr::tr("Unit"), Tr::tr("The unit of a time column that holds plain numbers.")});
    list.add(&ImportOptions::dateOrder, detected<DateOrder>(),
             {"date-order", Tr::tr("Date order"), Tr::tr("How to read a date such as 01/02/2024.")});
    list.add(&ImportOptions::stepS,
             codec::optionalOf(codec::duration({1e-6, 86400, 0.01}), Tr::tr("from the time column")),
             {"step", Tr::tr("Time step"),
              Tr::tr("The time between rows. It supplies or overrides the time column.")});
    list.add(&ImportOptions::longestStepS,
             codec::optionalOf(codec::duration({1e-6, 86400, 1}), Tr::tr("1.6 times the usual step")),
             {"longest-step", Tr::tr("Longest step"),
              Tr::tr("Steps in time up to this are not gaps, as where a simulator varies its step.")});
}

void declareLayout(List& list)
{
    list.startGroup(Tr::tr("Layout"));
    list.add(&ImportOptions::sheet, codec::text(Editor::Offered, "NAME", Tr::tr("detected")),
             {"sheet", Tr::tr("Sheet or table"),
              Tr::tr("The worksheet of an xlsx file, the table of an AEMO file or the member of a zip.")},
             Role::Selection);
    list.add(&ImportOptions::where, conditions(),
             {"where", Tr::tr("Only rows with"),
              Tr::tr("Picks one series out of a file that holds several. Every condition must hold, and a "
                     "value of * keeps any.")},
             Role::Selection);
    list.add(&ImportOptions::voltages, codec::names(Editor::Offered, "CHANNEL", Tr::tr("detected")),
             {"voltages", Tr::tr("Voltage channels"),
              Tr::tr("One or three COMTRADE phase voltages, from which frequency and power are derived.")});
    list.add(&ImportOptions::currents, codec::names(Editor::Offered, "CHANNEL", Tr::tr("detected")),
             {"currents", Tr::tr("Current channels"),
              Tr::tr("The COMTRADE currents that go with the voltages. They are paired by their phase fields, "
                     "or else in order.")});
    list.add(&ImportOptions::delimiter, detected<Delimiter>(),
             {"delimiter", Tr::tr("Separator"), Tr::tr("What stands between the cells of a row.")});
    list.add(
        &ImportOptions::decimalMark, detected<DecimalMark>(),
        {"decimal", Tr::tr("Decimal mark"), Tr::tr("The decimal mark. The other is taken to mark thousands.")});
    list.add(
        &ImportOptions::headerLine, codec::optionalOf(codec::whole(0, 1000), Tr::tr("detected")),
        {"header-line", Tr::tr("Header line"), Tr::tr("The line that names the columns, or 0 if none does.")});
    list.add(&ImportOptions::encoding, codec::text(Editor::Offered, "NAME", Tr::tr("detected")),
             {"encoding", Tr::tr("Encoding"), Tr::tr("The text encoding, such as UTF-8 or windows-1252.")});
}

} // namespace

Settings importSettings()
{
    List list;
    declareSignals(list);
    declareTime(list);
    declareLayout(list);
    return list.defaults();
}

} // namespace fcas
