#include "core/io/text/Marks.h"

#include <QtEndian>

#include <array>
#include <bit>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/io/text/Marks.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fcas::text::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Bytes = hn::CappedTag<std::uint8_t, 64>;

auto load(std::string_view text, std::size_t position)
{
    return hn::LoadU(Bytes(), reinterpret_cast<const std::uint8_t*>(&text[position]));
}

auto matches(hn::Vec<Bytes> bytes, char character)
{
    return hn::Eq(bytes, hn::Set(Bytes(), static_cast<std::uint8_t>(character)));
}

std::size_t countEnds(std::string_view text)
{
    std::size_t count = 0;
    std::size_t position = 0;
    for (; position + hn::Lanes(Bytes()) < text.size(); position += hn::Lanes(Bytes())) {
        const auto bytes = load(text, position);
        const auto loneReturns = hn::AndNot(matches(load(text, position + 1), '\n'), matches(bytes, '\r'));
        count += hn::CountTrue(Bytes(), hn::Or(matches(bytes, '\n'), loneReturns));
    }
    for (; position < text.size(); ++position)
        count +=
            text[position] == '\n' || (text[position] == '\r' && !text.substr(position).starts_with("\r\n"));
    return count;
}

std::size_t listMarks(std::string_view text, char separator, std::vector<std::uint32_t>& marks)
{
    constexpr std::size_t batch = 8;
    constexpr std::size_t roomForOneLoad = 64 + batch;
    std::size_t count = 0;
    std::size_t position = 0;
    const auto makeRoom = [&] {
        if (marks.size() < count + roomForOneLoad)
            marks.resize(2 * (count + roomForOneLoad));
    };
    for (; position + hn::Lanes(Bytes()) <= text.size(); position += hn::Lanes(Bytes())) {
        const auto bytes = load(text, position);
        std::array<std::uint8_t, 8> stored{};
        hn::StoreMaskBits(Bytes(),
                          hn::Or(hn::Or(matches(bytes, separator), matches(bytes, '"')),
                                 hn::Or(matches(bytes, '\n'), matches(bytes, '\r'))),
                          stored.data());
        auto bits = qFromLittleEndian<quint64>(stored.data());
        makeRoom();
        // Writing a whole batch, wanted or not, is quicker than a branch that is guessed wrongly.
        std::size_t next = count;
        count += static_cast<std::size_t>(std::popcount(bits));
        while (bits != 0) {
            HWY_UNROLL(8)
            for (std::size_t each = 0; each < batch; ++each, bits &= bits - 1)
                marks[next++] = static_cast<std::uint32_t>(position + std::countr_zero(bits));
        }
    }
    makeRoom();
    for (; position < text.size(); ++position) {
        if (text[position] == separator ||
            std::string_view("\"\n\r").find(text[position]) != std::string_view::npos)
            marks[count++] = static_cast<std::uint32_t>(position);
    }
    marks[count] = static_cast<std::uint32_t>(text.size());
    return count + 1;
}

} // namespace
} // namespace fcas::text::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas::text {

HWY_EXPORT(countEnds);
HWY_EXPORT(listMarks);

std::size_t countLineEnds(std::string_view text)
{
    return HWY_DYNAMIC_DISPATCH(countEnds)(text);
}

std::size_t findMarks(std::string_view text, char separator, std::vector<std::uint32_t>& marks)
{
    return HWY_DYNAMIC_DISPATCH(listMarks)(text, separator, marks);
}

} // namespace fcas::text
#endif
