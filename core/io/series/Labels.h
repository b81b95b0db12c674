#pragma once

#include <QStringList>

#include <cstdint>
#include <map>
#include <optional>
#include <span>

namespace fcas::series {

/// A column that holds few enough different values to be telling series apart.
struct Labels {
    QString column;
    bool isText = true;
    QStringList names = {};
    /// For each row, a position in `names`.
    std::vector<std::uint32_t> ofRow = {};
};

/// Gathers the labels of a column of text as its rows go by.
class LabelCollector {
public:
    void add(std::string_view cell);
    /// Nothing if there were too many.
    std::optional<Labels> finish(const QString& column);

private:
    std::map<std::string, std::uint32_t, std::less<>> m_numbers;
    std::vector<std::uint32_t> m_ofRow;
};

/// Nothing unless every value is a whole number.
std::optional<Labels> labelsOfNumbers(const QString& column, std::span<const double> values);

} // namespace fcas::series
