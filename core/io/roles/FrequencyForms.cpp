#include "core/io/roles/FrequencyForms.h"

#include "core/io/Headings.h"

#include <cmath>
#include <numbers>

namespace fcas::roles {
namespace {

constexpr double turn = 2 * std::numbers::pi;

/// The share of a channel's readings that pass a test, which is also given the reading before. It is judged on
/// a sample.
double shareWhere(const Channel& channel, const std::function<bool(double value, double before)>& passes)
{
    const auto values = channel.trace.values();
    int present = 0;
    int passing = 0;
    for (std::size_t row = 0; row < values.size(); row += values.size() / 2000 + 1) {
        present += std::isnan(values[row]) ? 0 : 1;
        passing += !std::isnan(values[row]) && passes(values[row], values[row > 0 ? row - 1 : 0]) ? 1 : 0;
    }
    return present > 0 ? static_cast<double>(passing) / present : 0;
}

double shareNear(const Channel& channel, double centre, double reach)
{
    return shareWhere(channel, [&](double value, double) { return std::abs(value - centre) <= reach; });
}

/// A deviation with no unit. A grid strays by 0.01 to 1.5 Hz; per unit that is at most 0.06, and in mHz it is
/// at least 1.5.
FormVerdict judgeBareDeviation(const Channel& channel)
{
    const auto staysWithin = [&](double reach) {
        // A few wild readings are dropouts, and say nothing of the unit.
        return std::ranges::none_of(channel.trace.values(), [&](double value) {
            return std::abs(value) > reach && std::abs(value) < 40;
        });
    };
    if (shareNear(channel, 0, 7.5) <= 0.99)
        return {};
    if (staysWithin(0) || (staysWithin(1.5) && !staysWithin(0.06)))
        return {FrequencyForm::DeviationHertz};
    return {.isAmbiguous = true};
}

} // namespace

std::optional<double> perHertz(FrequencyForm form)
{
    switch (form) {
    case FrequencyForm::Hertz:
        return 1;
    case FrequencyForm::Millihertz:
        return 1000;
    case FrequencyForm::RadiansPerSecond:
        return turn;
    case FrequencyForm::TenthsOfHertz:
        return 10;
    case FrequencyForm::HundredthsOfHertz:
        return 100;
    default:
        return std::nullopt;
    }
}

std::optional<double> nominalOf(const Channel& channel, double perHertz, const ImportOptions& options)
{
    // A dead bus or a dropped link can spoil much of a real recording.
    constexpr double leastPlausibleShare = 0.25;
    for (const double nominalHz : {options.nominalHz.value_or(50), 50.0, 60.0}) {
        if (shareNear(channel, nominalHz * perHertz, 0.06 * nominalHz * perHertz) >= leastPlausibleShare)
            return nominalHz;
    }
    return std::nullopt;
}

FormVerdict judgeForm(const Channel& channel, const ImportOptions& options)
{
    using enum FrequencyForm;
    if (options.frequencyForm)
        return {options.frequencyForm, true};
    const QString unit = headings::knownUnit(channel.unit);
    const bool isDeviation = headings::suggestsDeviation(channel.name) || headings::nominalIn(channel.name);
    const auto isNearNominal = [&](FrequencyForm form) {
        return nominalOf(channel, perHertz(form).value_or(1), options).has_value();
    };
    const bool isNearOne = shareNear(channel, 1, 0.06) > 0.9;
    const FormVerdict ambiguous{.isAmbiguous = true};

    // A logger's register holds whole numbers, whatever its heading says.
    for (const FrequencyForm scaled : {HundredthsOfHertz, TenthsOfHertz}) {
        const bool mayBeScaled =
            unit.isEmpty() || unit == "Hz" || (unit == "mHz" && scaled == HundredthsOfHertz);
        if (mayBeScaled && !isDeviation && isNearNominal(scaled))
            return {scaled};
    }
    if (unit == "pu" && isNearNominal(Hertz))
        return {Hertz};
    if (unit == "mHz") {
        if (isNearNominal(Millihertz))
            return {Millihertz, true};
        return !isDeviation && readsLikeFrequency({{}, {}, channel.trace}, 0, {})
                   ? ambiguous
                   : FormVerdict{DeviationMillihertz, isDeviation};
    }
    if (unit == "pu")
        return isNearOne                            ? FormVerdict{PerUnit, true}
               : shareNear(channel, 0, 0.15) > 0.99 ? FormVerdict{DeviationPerUnit, true}
                                                    : FormVerdict();
    if (unit == "rad/s")
        return isNearNominal(RadiansPerSecond) ? FormVerdict{RadiansPerSecond, true} : FormVerdict();
    if (!unit.isEmpty() && unit != "Hz")
        return {};
    if (isNearNominal(Hertz))
        return isDeviation && unit.isEmpty() && !readsLikeFrequency(channel, 0, {}) ? ambiguous
                                                                                    : FormVerdict{Hertz, true};
    if (isNearNominal(Millihertz))
        return {Millihertz, unit.isEmpty()};
    if (unit.isEmpty() && !isDeviation && isNearNominal(RadiansPerSecond))
        return {RadiansPerSecond};
    if (isNearOne && !isDeviation)
        return {PerUnit};
    if (unit.isEmpty())
        return judgeBareDeviation(channel);
    return shareNear(channel, 0, 3) > 0.99 ? FormVerdict{DeviationHertz, isDeviation} : FormVerdict();
}

bool readsLikeFrequency(const Channel& channel, double stepS, const ImportOptions& options)
{
    const std::optional<double> scale = perHertz(options.frequencyForm.value_or(FrequencyForm::Hertz));
    const std::optional<double> nominalHz = scale ? nominalOf(channel, *scale, options) : std::nullopt;
    // Prices and output come every five minutes, and frequency seldom does.
    if (!nominalHz || stepS >= 300 || !(channel.unit.isEmpty() || channel.unit == "Hz") ||
        headings::suggestsPower(channel.name) || headings::suggestsOtherQuantity(channel.name))
        return false;
    const double centre = *nominalHz * *scale;
    const auto movesSlowly = [&](double value, double before) {
        return !(std::abs(value - before) > 0.1 * *scale);
    };
    const auto hasFraction = [&](double value, double) { return value != std::rint(value) || *scale > 100; };
    return shareNear(channel, centre, 0.06 * centre) >= 0.9 && shareNear(channel, centre, 0.005 * centre) > 0 &&
           shareWhere(channel, movesSlowly) >= 0.7 && shareWhere(channel, hasFraction) > 0;
}

Trace scaled(const Trace& trace, double divisor, double offset)
{
    if (divisor == 1 && offset == 0)
        return trace;
    return trace.mapped([=](double, double value) { return value / divisor + offset; });
}

Trace inHertz(const Trace& trace, FrequencyForm form, double nominalHz)
{
    switch (form) {
    case FrequencyForm::PerUnit:
        return scaled(trace, 1 / nominalHz);
    case FrequencyForm::DeviationHertz:
        return scaled(trace, 1, nominalHz);
    case FrequencyForm::DeviationMillihertz:
        return scaled(trace, 1000, nominalHz);
    case FrequencyForm::DeviationPerUnit:
        return scaled(trace, 1 / nominalHz, nominalHz);
    default:
        return scaled(trace, perHertz(form).value_or(1));
    }
}

} // namespace fcas::roles
