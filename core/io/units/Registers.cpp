#include "core/io/units/Registers.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/signal/Extremes.h"

#include <cmath>

namespace fcas::units {
namespace {

struct Register {
    int bits = 0;
    /// Its counts in one unit of the column, as a logger may have scaled them.
    double counts = 1;

    /// The reading at which it wraps.
    double span() const { return std::ldexp(1.0, bits) / counts; }
};

/// The register whose upper half holds the largest reading.
std::optional<Register> registerHolding(std::span<const double> values, double largest)
{
    for (const int bits : {16, 32}) {
        for (const double counts : {1.0, 10.0, 100.0, 1000.0}) {
            const Register tried{bits, counts};
            const auto isFraction = [&](double value) {
                return std::abs(value * counts - std::rint(value * counts)) > 1e-4;
            };
            if (largest < tried.span() && largest >= tried.span() / 2 &&
                std::ranges::none_of(values, isFraction))
                return tried;
        }
    }
    return std::nullopt;
}

enum class Evidence { None, Some, Clear };

/// A wrapped reading jumps from one end of the register to the other as it passes zero, and never stands in the
/// middle.
Evidence evidenceOfWrapping(std::span<const double> values, Register held)
{
    const double span = held.span();
    // The highest count is also a common code for no reading.
    const double code = span - 1.5 / held.counts;
    double nearest = 0;
    double last = missing;
    for (const double value : values) {
        if (std::isnan(value))
            continue;
        if (value > 0.4 * span && value < 0.6 * span)
            return Evidence::None;
        if (std::abs(value - last) > span / 2)
            nearest = std::max(nearest, std::max(value, last) < code ? std::max(value, last) : 0);
        last = value;
    }
    // A plant of just this size that trips would look the same, so a scaled register must come nearer.
    if (nearest > (held.bits == 32 || held.counts == 1 ? 0.98 : 0.995) * span)
        return Evidence::Clear;
    const bool staysAtTop = extremesOf(values).least > 0.98 * span;
    return held.counts == 1 && (nearest > 0.84 * span || staysAtTop) ? Evidence::Some : Evidence::None;
}

} // namespace

void unwrapRegister(RawTable::Column& column, Reading& reading)
{
    if (!(column.unit.isEmpty() ? headings::suggestsPower(column.name) : column.unit.endsWith('W')))
        return;
    const Envelope::Extremes extremes = extremesOf(column.values);
    if (extremes.isEmpty() || extremes.least < 0)
        return;
    const std::optional<Register> held = registerHolding(column.values, extremes.most);
    if (!held)
        return;
    const Evidence evidence = evidenceOfWrapping(column.values, *held);
    const std::optional<RegisterSign> chosen = reading.options.registerSign;
    if (evidence == Evidence::None && !chosen)
        return;
    const RegisterSign sign =
        chosen.value_or(evidence == Evidence::Clear ? RegisterSign::Signed : RegisterSign::Unsigned);
    reading.guess("register", labelOf(sign));
    const QString example = format::trimmed(extremes.most);
    const QString meant = format::trimmed(extremes.most - held->span(), 3);
    if (!chosen)
        reading.warn(
            (sign == RegisterSign::Signed
                 ? Tr::tr("Column %1 wraps round like a signed %2-bit register that was logged as unsigned, "
                          "so readings such as %3 were taken as %4.")
                 : Tr::tr("Column %1 may be a signed %2-bit register that was logged as unsigned, in which "
                          "case %3 means %4. It was read as it stands."))
                .arg(format::quoted(column.name), QString::number(held->bits), example, meant),
            "register");
    for (double& value : sign == RegisterSign::Signed ? std::span(column.values) : std::span<double>())
        value -= value >= held->span() / 2 ? held->span() : 0;
}

} // namespace fcas::units
