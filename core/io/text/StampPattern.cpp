#include "core/io/text/StampPattern.h"

#include <algorithm>

namespace fcas::text {

void StampPattern::learn(std::string_view cell)
{
    m_lead.clear();
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos || colon < 2 || cell.size() < colon - 2 + wordBytes)
        return;
    const std::size_t clockAt = colon - 2;
    // Any other character could be a sign or a third digit of the hour.
    if (clockAt > 0 && cell[clockAt - 1] != ' ' && cell[clockAt - 1] != 'T')
        return;
    m_lead = cell.substr(0, clockAt + wordBytes);
    const std::size_t zoneAt = cell.find_first_of("Z+-", m_lead.size());
    m_zone = zoneAt == std::string_view::npos ? std::string_view() : cell.substr(zoneAt);
    // Anything else after the seconds, such as PM, would change what they mean.
    if (double unused = 0; !readWholeSeconds(cell) || !addFraction(cell, unused))
        m_lead.clear();
}

bool StampPattern::readWholeSeconds(std::string_view cell)
{
    if (m_lead.empty() || cell.size() < m_lead.size() + m_zone.size() ||
        (!m_zone.empty() && !cell.ends_with(m_zone)))
        return false;
    const std::size_t clockAt = m_lead.size() - wordBytes;
    const auto wordAt = [](std::string_view text, std::size_t at) {
        return qFromLittleEndian<quint64>(&text[at]);
    };
    quint64 difference = 0;
    for (std::size_t at = 0; at < clockAt; at += wordBytes) {
        // The last word may reach into the time of day, which is shifted out.
        const std::size_t spareBytes = wordBytes - std::min(wordBytes, clockAt - at);
        difference |= (wordAt(cell, at) ^ wordAt(m_lead, at)) << (8 * spareBytes);
    }
    // This leaves each digit's value in its byte, and zero for each colon. Adding the second constant sets the
    // top bit of a digit above nine, of tens of minutes or seconds above five, and of anything but a colon.
    const quint64 digits = wordAt(cell, clockAt) ^ 0x30303A30303A3030U;
    const quint64 pairs = 10 * digits + (digits >> 8U);
    const quint64 hours = pairs & 0xFFU;
    if (difference != 0 || (((digits + 0x767A7F767A7F7676U) | digits) & 0x8080808080808080U) != 0 ||
        hours >= 24)
        return false;
    m_wholeS = static_cast<int>(3600 * hours + 60 * ((pairs >> 24U) & 0xFFU) + ((pairs >> 48U) & 0xFFU));
    qToLittleEndian(wordAt(cell, clockAt), &m_lead[clockAt]);
    return true;
}

} // namespace fcas::text
