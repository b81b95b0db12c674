#include "core/io/text/Annotations.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/text/Quantities.h"
#include "core/io/units/Registers.h"
#include "core/signal/Extremes.h"

#include <QRegularExpression>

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

bool meansBad(const QString& quality)
{
    static const QRegularExpression words(
        R"(^bad|^invalid|^offline$|^(comms?|communications?)[ _-]?(fail|los[st]|err))",
        QRegularExpression::CaseInsensitiveOption);
    return quality.contains(words);
}

bool isQuality(const Annotation& annotation)
{
    return headings::suggestsRemark(annotation.labels.column) &&
           std::ranges::any_of(annotation.labels.names, meansBad);
}

const QRegularExpression& drawingWords()
{
    static const QRegularExpression words(R"(^(import(ing)?|charg(e|ing))$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return words;
}

/// Some meters log the size of the power, and say in the next column which way it flows.
void applyDirections(RawTable::Column& column, const series::Labels& labels, Reading& reading)
{
    if (!column.unit.endsWith('W') || extremesOf(column.values).least < 0)
        return;
    std::vector<double> signs;
    for (const QString& name : labels.names)
        signs.push_back(name.contains(drawingWords()) == (reading.options.powerSign == PowerSign::Load) ? 1
                                                                                                        : -1);
    for (std::size_t row = 0; row < column.values.size(); ++row)
        column.values[row] *= signs[labels.ofRow[row]];
    reading.warn(Tr::tr("Column %1 has no sign, so column %2 gave it one. Import and charging were taken as "
                        "power drawn from the grid.")
                     .arg(format::quoted(column.name), format::quoted(labels.column)));
}

void removeBadReadings(RawTable::Column& column, const series::Labels& labels, const RawTable& table,
                       Reading& reading)
{
    std::vector<bool> isBad;
    std::ranges::transform(labels.names, std::back_inserter(isBad), meansBad);
    for (std::size_t row = 0; row < column.values.size(); ++row) {
        if (isBad[labels.ofRow[row]] && !std::isnan(std::exchange(column.values[row], missing)))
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
    double least = missing;
    double most = missing;
    for (const double value : column.values) {
        least = isCode(value) ? least : std::fmin(least, value);
        most = isCode(value) ? most : std::fmax(most, value);
    }
    const double largest = std::max(-least, most);
    // A plant may sit at such a number for long, but does not leap there for a moment from far away.
    const bool areRare = 10 * std::ranges::count_if(column.values, isCode) < std::ssize(column.values);
    const auto isFar = [&](double code) {
        return std::abs(code) > 5 * largest ||
               (areRare && std::max(least - code, code - most) > std::max(most - least, std::abs(code) / 4));
    };
    for (std::size_t row = 0; row < column.values.size(); ++row) {
        if (isCode(column.values[row]) && largest > 0 && isFar(column.values[row]))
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

bool holdsDirections(const series::Labels& labels)
{
    static const QRegularExpression other(R"(^(export(ing)?|discharg(e|ing)|idle|standby|)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const qsizetype drawing = labels.names.filter(drawingWords()).size();
    return drawing > 0 && drawing + labels.names.filter(other).size() == labels.names.size();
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
            if (annotation.column == index && holdsDirections(annotation.labels))
                applyDirections(column, annotation.labels, reading);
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
