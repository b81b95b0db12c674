#pragma once

#include <QtEndian>

#include <array>
#include <string>
#include <string_view>

namespace fcas::text {

/// The quick way to read a stamp that differs from an earlier one only in its hh:mm:ss.fff.
class StampPattern {
public:
    /// From a cell that StampParser has read. Other forms leave no pattern.
    void learn(std::string_view cell);
    /// Returns false unless the cell fits. Its date and zone are then those of the cell that was learnt.
    Q_ALWAYS_INLINE bool read(std::string_view cell, double& timeS)
    {
        return (sharesWholeSeconds(cell) || readWholeSeconds(cell)) && addFraction(cell, timeS);
    }

private:
    /// Of hh:mm:ss, and of the words in which text is taken here: for so little, that beats calling memcmp.
    static constexpr std::size_t wordBytes = 8;

    bool sharesWholeSeconds(std::string_view cell) const;
    bool readWholeSeconds(std::string_view cell);
    bool addFraction(std::string_view cell, double& timeS) const;

    /// Up to the whole seconds, which most rows share with the one before. Empty if there is no pattern.
    std::string m_lead;
    double m_wholeS = 0;
    std::string m_zone;
};

Q_ALWAYS_INLINE bool StampPattern::sharesWholeSeconds(std::string_view cell) const
{
    if (m_lead.empty() || cell.size() < m_lead.size() + m_zone.size())
        return false;
    const auto differenceAt = [&](std::size_t at) {
        return qFromUnaligned<quint64>(&cell[at]) ^ qFromUnaligned<quint64>(&m_lead[at]);
    };
    quint64 difference = differenceAt(m_lead.size() - wordBytes);
    for (std::size_t at = 0; at + wordBytes < m_lead.size(); at += wordBytes)
        difference |= differenceAt(at);
    return difference == 0 && (m_zone.empty() || cell.ends_with(m_zone));
}

Q_ALWAYS_INLINE bool StampPattern::addFraction(std::string_view cell, double& timeS) const
{
    const std::size_t end = cell.size() - m_zone.size();
    timeS = m_wholeS;
    if (end == m_lead.size())
        return true;
    const char mark = cell[m_lead.size()];
    const std::size_t decimals = end - m_lead.size() - 1;
    if ((mark != '.' && mark != ',') || decimals == 0 || decimals > wordBytes)
        return false;

    constexpr quint64 eachByte = 0x0101010101010101U;
    const quint64 digits = (qFromLittleEndian<quint64>(&cell[end - wordBytes]) ^ ('0' * eachByte)) &
                           (~quint64{0} << (8 * (wordBytes - decimals)));
    const quint64 pairs = (10 * digits + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
    const quint64 fours = (100 * pairs + (pairs >> 16U)) & 0x0000FFFF0000FFFFU;
    static constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    timeS += static_cast<quint32>(10'000 * fours + (fours >> 32U)) / powers[decimals];
    // Adding 0x76 sets the top bit of any byte above nine.
    return (((digits + 0x76 * eachByte) | digits) & (0x80 * eachByte)) == 0;
}

} // namespace fcas::text
