#include "core/io/text/Annotations.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/text/Quantities.h"
#include "core/io/units/Registers.h"
#include "core/signal/Extremes.h"

#include <cmath>

namespace fcas::text {
namespace {

/// Series of several quantities share one column. Power is what a study of all of them wants.
void applyUnits(RawTable::Column& column, const series::Labels& labels)
{
    QStringList units;
    std::ranges::transform(labels.names, std::back_inserter(units), headings::knownUnit);
    const auto power =
        std::ranges::find_if(units, [](const QString& unit) { return conversion(unit, "W").has_value(); });
    column.unit = power != units.end() ? *power : std::ranges::max(units);
    std::vector<double> factors;
    for (const QString& unit : units)
        factors.push_back(unit.isEmpty() ? 1 : conversion(unit, column.unit).value_or(missing));
    for (std::size_t row = 0; row < column.values.size(); ++row)
        column.values[row] *= factors[labels.ofRow[row]];
}

bool isQuality(const Annotation& annotation)
{
    const auto isBad = [](const QString& name) { return name.startsWith("bad", Qt::CaseInsensitive); };
    return headings::suggestsRemark(annotation.labels.column) &&
           std::ranges::any_of(annotation.labels.names, isBad);
}

void removeBadReadings(RawTable::Column& column, const series::Labels& labels, const RawTable& table,
                       Reading& reading)
{
    for (std::size_t row = 0; row < column.values.size(); ++row) {
        if (labels.names[labels.ofRow[row]].startsWith("bad", Qt::CaseInsensitive) &&
            !std::isnan(std::exchange(column.values[row], missing)))
            reading.flaws.add(FlawKind::Missing, {table.lines[row]}, column.name,
                              Tr::tr("its quality is flagged as bad"));
    }
}

/// Only where no true reading comes near it. A price can really spike to such a number.
void removeCodes(RawTable::Column& column, const RawTable& table, Reading& reading)
{
    static constexpr std::array codes{999.0, 9999.0, 99999.0, 999999.0, 32767.0, 32768.0, 65535.0};
    const Envelope::Extremes extremes = extremesOf(column.values);
    if (std::max(-extremes.least, extremes.most) < codes.front())
        return;
    const auto isCode = [](double value) {
        return std::abs(value) >= codes.front() && value != codes.front() &&
               std::ranges::count(codes, std::abs(value)) > 0;
    };
    if (headings::suggestsPrice(column.name + column.unit) || std::ranges::none_of(column.values, isCode))
        return;
    double largest = missing;
    for (const double value : column.values)
        largest = isCode(value) ? largest : std::fmax(largest, std::abs(value));
    for (std::size_t row = 0; row < column.values.size(); ++row) {
        if (isCode(column.values[row]) && largest > 0 && std::abs(column.values[row]) > 5 * largest)
            reading.flaws.add(FlawKind::Impossible, {table.lines[row]}, column.name,
                              format::trimmed(std::exchange(column.values[row], missing)));
    }
}

} // namespace

bool holdsUnits(const series::Labels& labels)
{
    const auto isUnit = [](const QString& name) { return headings::knownUnit(name).size() > 1 || name == "W"; };
    return std::ranges::any_of(labels.names, isUnit) &&
           std::ranges::all_of(labels.names, [](const QString& name) {
               return name.isEmpty() || !headings::knownUnit(name).isEmpty();
           });
}

void applyAnnotations(RawTable& table, const std::vector<Annotation>& annotations, Reading& reading)
{
    // A lone column of quality speaks for its whole row.
    const bool isLone = std::ranges::count_if(annotations, [](const Annotation& each) {
                            return each.labels.column.contains("qual", Qt::CaseInsensitive);
                        }) <= 1;
    for (std::size_t index = 0; RawTable::Column & column : table.columns) {
        for (const Annotation& annotation : annotations) {
            if (annotation.column == index && column.unit.isEmpty() && holdsUnits(annotation.labels))
                applyUnits(column, annotation.labels);
            if ((annotation.column == index || isLone) && isQuality(annotation) &&
                !headings::suggestsKey(column.name))
                removeBadReadings(column, annotation.labels, table, reading);
        }
        units::unwrapRegister(column, reading);
        removeCodes(column, table, reading);
        ++index;
    }
}

} // namespace fcas::text
