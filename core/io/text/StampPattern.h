#pragma once

#include "core/io/text/Digits.h"

#include <cstring>
#include <string>
#include <string_view>

namespace fcas::text {

/// The quick way to read a stamp that differs from an earlier one only in its hh:mm:ss.fff.
class StampPattern {
public:
    /// From a cell that StampParser has read. Other forms leave no pattern.
    void learn(std::string_view cell);
    /// Returns false unless the cell fits. Its date and zone are then those of the cell that was learnt.
    bool read(std::string_view cell, double& timeS);

private:
    static constexpr std::size_t clockLength = std::string_view("hh:mm:ss").size();

    bool startsWithLead(std::string_view cell) const;
    bool readWholeSeconds(std::string_view clock);

    bool m_isKnown = false;
    /// Up to the whole seconds, which most rows share with the one before.
    std::string m_lead;
    int m_wholeS = 0;
    std::string m_zone;
};

/// Eight bytes at a time, which for so few is quicker than calling memcmp.
inline bool StampPattern::startsWithLead(std::string_view cell) const
{
    const auto differsAt = [&](std::size_t at) {
        return std::memcmp(&cell[at], &m_lead[at], clockLength) != 0;
    };
    for (std::size_t at = 0; at + clockLength < m_lead.size(); at += clockLength) {
        if (differsAt(at))
            return false;
    }
    return !differsAt(m_lead.size() - clockLength);
}

inline bool StampPattern::read(std::string_view cell, double& timeS)
{
    if (!m_isKnown || cell.size() < m_lead.size() + m_zone.size() ||
        (!m_zone.empty() && !cell.ends_with(m_zone)))
        return false;
    if (!startsWithLead(cell)) [[unlikely]] {
        const std::string_view date = std::string_view(m_lead).substr(0, m_lead.size() - clockLength);
        if (!cell.starts_with(date) || !readWholeSeconds(cell.substr(date.size())))
            return false;
    }
    timeS = m_wholeS;
    cell.remove_suffix(m_zone.size());
    if (cell.size() == m_lead.size())
        return true;
    const char mark = cell[m_lead.size()];
    const std::size_t decimals = cell.size() - m_lead.size() - 1;
    if ((mark != '.' && mark != ',') || decimals == 0 || decimals > Digits8::most)
        return false;
    const Digits8 fraction(cell.data() + cell.size(), decimals);
    timeS += fraction.value(decimals);
    return fraction.areAllDigits();
}

} // namespace fcas::text
