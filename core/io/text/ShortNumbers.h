#pragma once

#include <QtEndian>

#include <span>
#include <string_view>
#include <vector>

namespace fcas::text {

/// The usual case of parseNumber(), for a whole column at once: at most eight characters, which are digits with
/// perhaps a minus sign and a decimal mark.
class ShortNumbers {
public:
    /// Takes `cellAt(row)` for each value, a view into `text`. A cell of any other form is given NaN.
    template <class CellAt>
    void read(std::string_view text, const CellAt& cellAt, char mark, std::span<double> values)
    {
        m_words.resize(values.size() + mostAtOnce);
        m_lengths.resize(m_words.size());
        for (std::size_t row = 0; row < values.size(); ++row) {
            const std::string_view cell = cellAt(row);
            const bool hasWholeWord = text.data() + text.size() - cell.data() >= std::ptrdiff_t{wordBytes};
            m_words[row] = hasWholeWord && !cell.empty() ? qFromLittleEndian<quint64>(cell.data()) : 0;
            m_lengths[row] = cell.size();
        }
        convert(mark, values);
    }

    static constexpr std::size_t wordBytes = 8;
    static constexpr std::size_t mostAtOnce = 8;

private:
    void convert(char mark, std::span<double> values) const;

    /// The first eight bytes from the start of each cell.
    std::vector<std::uint64_t> m_words;
    std::vector<std::uint64_t> m_lengths;
};

} // namespace fcas::text
