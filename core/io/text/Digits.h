#pragma once

#include <QtEndian>

#include <array>
#include <bit>
#include <string_view>

namespace fcas::text {

/// Up to eight characters as the bytes of one word, so that they are all read at once.
class Digits8 {
public:
    static constexpr std::size_t most = 8;

    /// The last `count` characters before `end`, from 1 to 8. All eight bytes before `end` must be readable.
    Digits8(const char* end, std::size_t count)
        : m_word((qFromLittleEndian<quint64>(end - most) ^ inEachByte('0')) &
                 (~quint64{0} << (8 * (most - count))))
    {
    }

    bool areAllDigits() const { return others() == 0; }

    /// Takes out a decimal mark, if that is the first character that is no digit. Returns how many follow it.
    std::size_t removeMark(char mark)
    {
        const auto shift = static_cast<unsigned>(std::countr_zero(others())) - 7U;
        if (areAllDigits() || ((m_word >> shift) & 0xFFU) != static_cast<quint64>(mark ^ '0'))
            return 0;
        const quint64 before = (quint64{1} << shift) - 1;
        m_word = (m_word & (~before << 8U)) | ((m_word & before) << 8U);
        return most - 1 - shift / 8;
    }

    /// The digits and the power of ten are both exact, so the one division rounds as any good parser would.
    double value(std::size_t decimals) const
    {
        static constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
        const quint64 pairs = (10 * m_word + (m_word >> 8U)) & 0x00FF00FF00FF00FFU;
        const quint64 fours = (100 * pairs + (pairs >> 16U)) & 0x0000FFFF0000FFFFU;
        return static_cast<quint32>(10'000 * fours + (fours >> 32U)) / powers[decimals];
    }

private:
    static constexpr quint64 inEachByte(quint64 byte) { return byte * 0x0101010101010101U; }
    /// The top bit of each byte that is above nine.
    quint64 others() const { return ((m_word + inEachByte(0x76)) | m_word) & inEachByte(0x80); }

    quint64 m_word;
};

/// The usual case of parseNumber(), for a cell that lies within `text`. Returns false for any other.
inline bool parseShortNumber(std::string_view cell, std::string_view text, char mark, double& value)
{
    const bool isNegative = !cell.empty() && cell.front() == '-';
    const std::size_t count = cell.size() - (isNegative ? 1 : 0);
    const char* const end = cell.data() + cell.size();
    if (count == 0 || count > Digits8::most || end - text.data() < std::ptrdiff_t{Digits8::most} ||
        (count == 1 && cell.back() == mark))
        return false;
    Digits8 digits(end, count);
    const std::size_t decimals = digits.removeMark(mark);
    value = digits.value(decimals) * (isNegative ? -1 : 1);
    return digits.areAllDigits();
}

} // namespace fcas::text
