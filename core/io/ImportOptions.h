#pragma once

#include "core/settings/Settings.h"

namespace fcas {

enum class Delimiter { Comma, Semicolon, Tab, Bar, Spaces };
enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst };
enum class TimeUnit {
    Seconds,
    Milliseconds,
    Microseconds,
    Nanoseconds,
    Minutes,
    Hours,
    SpreadsheetDays,
    Ticks
};
enum class FrequencyForm {
    Hertz,
    Millihertz,
    PerUnit,
    DeviationHertz,
    DeviationMillihertz,
    DeviationPerUnit,
    RadiansPerSecond,
    TenthsOfHertz,
    HundredthsOfHertz
};
enum class PowerUnit { Watts, Kilowatts, Megawatts, PerUnit };
enum class PowerSign { Generation, Load };
enum class RegisterSign { Signed, Unsigned };

Names<Delimiter> namesOf(Delimiter);
Names<DecimalMark> namesOf(DecimalMark);
Names<DateOrder> namesOf(DateOrder);
Names<TimeUnit> namesOf(TimeUnit);
Names<FrequencyForm> namesOf(FrequencyForm);
Names<PowerUnit> namesOf(PowerUnit);
Names<PowerSign> namesOf(PowerSign);
Names<RegisterSign> namesOf(RegisterSign);

/// How to read a file. Whatever is left empty is worked out from the file.
struct ImportOptions {
    QString frequency;
    std::optional<FrequencyForm> frequencyForm;
    std::optional<double> nominalHz;
    double bandHz = 0.15;

    QString power;
    std::optional<PowerUnit> powerUnit;
    PowerSign powerSign = PowerSign::Generation;
    QString powerFile;
    std::optional<double> powerOffsetS;
    QString powerTime;
    std::optional<TimeUnit> powerTimeUnit;
    std::optional<double> powerStepS;
    QString powerSheet;

    QString time;
    std::optional<TimeUnit> timeUnit;
    std::optional<DateOrder> dateOrder;
    std::optional<double> stepS;

    QString sheet;
    /// Conditions such as SITE=A, with commas between them.
    QString where;
    std::optional<Delimiter> delimiter;
    std::optional<DecimalMark> decimalMark;
    std::optional<qint64> headerLine;
    QString encoding;
    QString voltages;
    QString currents;

    std::optional<double> longestStepS = {};
    std::optional<double> powerBaseMw = {};
    QString powerWhere = {};
    double grazeHz = 0.01;
    std::optional<RegisterSign> registerSign = {};
};

/// The declaration of ImportOptions, at its defaults.
Settings importSettings();

} // namespace fcas
