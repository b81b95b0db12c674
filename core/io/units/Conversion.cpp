#include "core/io/units/Conversion.h"

#include <QHash>

namespace fcas::units {
namespace {

struct Scale {
    QString base;
    double size = 1;
};

Scale scaleOf(const QString& unit)
{
    static const QHash<QString, Scale> scales{
        {"kW", {"W", 1e3}},     {"MW", {"W", 1e6}},   {"GW", {"W", 1e9}},   {"kWh", {"Wh", 1e3}},
        {"MWh", {"Wh", 1e6}},   {"kV", {"V", 1e3}},   {"kA", {"A", 1e3}},   {"kvar", {"var", 1e3}},
        {"Mvar", {"var", 1e6}}, {"kVA", {"VA", 1e3}}, {"MVA", {"VA", 1e6}}, {"Hz", {"mHz", 1e3}},
        {"us", {"ns", 1e3}},    {"ms", {"ns", 1e6}},  {"s", {"ns", 1e9}},   {"min", {"ns", 6e10}},
        {"h", {"ns", 3.6e12}},  {"$/MWh", {"$", 1}}};
    return scales.value(unit, {unit});
}

} // namespace

std::optional<double> conversion(const QString& from, const QString& to)
{
    const Scale source = scaleOf(from);
    const Scale target = scaleOf(to);
    return source.base == target.base ? std::optional(source.size / target.size) : std::nullopt;
}

} // namespace fcas::units
