#include "core/io/text/ShortNumbers.h"

#include <array>
#include <limits>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/io/text/ShortNumbers.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fcas::text::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using WordTag = hn::CappedTag<std::uint64_t, ShortNumbers::mostAtOnce>;
using NumberTag = hn::Rebind<double, WordTag>;
/// One cell in each lane, with its first character in the lowest byte.
using Words = hn::Vec<WordTag>;
using Numbers = hn::Vec<NumberTag>;

HWY_INLINE Words each(std::uint64_t word)
{
    return hn::Set(WordTag(), word);
}

HWY_INLINE Words inEachByte(int byte)
{
    return each(static_cast<std::uint64_t>(byte) * 0x0101010101010101U);
}

/// Of words whose bytes are each from 0 to 9, with the units in the highest.
HWY_INLINE Numbers valueOf(Words digits)
{
    const auto timesTen = [](Words some) { return hn::Add(hn::ShiftLeft<3>(some), hn::ShiftLeft<1>(some)); };
    const Words pairs =
        hn::And(hn::Add(timesTen(digits), hn::ShiftRight<8>(digits)), each(0x00FF00FF00FF00FFU));
    const Words fours =
        hn::And(hn::Add(timesTen(timesTen(pairs)), hn::ShiftRight<16>(pairs)), each(0x0000FFFF0000FFFFU));
    // Under the exponent of 2^52, the bits of a double count whole numbers.
    const auto asNumber = [](Words whole) {
        const Numbers base = hn::Set(NumberTag(), 0x1p52);
        return hn::Sub(hn::Or(hn::BitCast(NumberTag(), whole), base), base);
    };
    return hn::Add(hn::Mul(asNumber(hn::And(fours, each(0xFFFFU))), hn::Set(NumberTag(), 1e4)),
                   asNumber(hn::ShiftRight<32>(fours)));
}

HWY_INLINE Numbers numbersIn(Words words, Words lengths, char mark)
{
    const Words lastByte = each(std::uint64_t{1} << 56U);
    const Words spareBytes = hn::Sub(each(ShortNumbers::wordBytes), lengths);
    const auto fits = hn::Eq(hn::ShiftRight<3>(spareBytes), each(0));
    Words digits = hn::Xor(words, inEachByte('0'));
    const auto isNegative = hn::Eq(hn::And(digits, each(0xFFU)), each('-' ^ '0'));
    digits = hn::Xor(digits, hn::IfThenElseZero(isNegative, each('-' ^ '0')));
    // What follows the cell is pushed out, and zeros come in before it.
    digits = hn::Shl(digits, hn::ShiftLeft<3>(hn::And(spareBytes, each(7))));

    // A 1 in each byte that is no digit. There may be only one, the mark, and the digits before it close up.
    const Words others =
        hn::And(hn::ShiftRight<7>(hn::Or(hn::Add(digits, inEachByte(0x76)), digits)), inEachByte(1));
    const auto hasMark = hn::Ne(others, each(0));
    const Words before = hn::IfThenElseZero(hasMark, hn::Sub(others, each(1)));
    const Words markByte = hn::Sub(hn::ShiftLeft<8>(others), others);
    const Words strays =
        hn::Or(hn::And(others, before), hn::And(hn::Xor(digits, inEachByte(mark ^ '0')), markByte));
    digits = hn::Or(hn::AndNot(hn::Or(before, markByte), digits), hn::ShiftLeft<8>(hn::And(digits, before)));
    const Words symbols =
        hn::Add(hn::IfThenElseZero(isNegative, each(1)), hn::IfThenElseZero(hasMark, each(1)));
    const auto isNumber = hn::And(hn::And(fits, hn::Eq(strays, each(0))), hn::Ne(lengths, symbols));

    // The 1 in the mark's place reads as the power of ten. Both are exact, so this rounds as any good parser
    // does.
    const Numbers size = hn::Div(valueOf(digits), valueOf(hn::IfThenElse(hasMark, others, lastByte)));
    return hn::IfThenElse(hn::RebindMask(NumberTag(), isNumber),
                          hn::IfThenElse(hn::RebindMask(NumberTag(), isNegative), hn::Neg(size), size),
                          hn::Set(NumberTag(), std::numeric_limits<double>::quiet_NaN()));
}

void convertWords(const std::uint64_t* words, const std::uint64_t* lengths, char mark, std::span<double> values)
{
    const std::size_t lanes = hn::Lanes(WordTag());
    for (std::size_t row = 0; row < values.size(); row += lanes) {
        const Numbers numbers =
            numbersIn(hn::LoadU(WordTag(), words + row), hn::LoadU(WordTag(), lengths + row), mark);
        if (row + lanes <= values.size()) [[likely]] {
            hn::StoreU(numbers, NumberTag(), &values[row]);
        } else {
            std::array<double, ShortNumbers::mostAtOnce> last{};
            hn::StoreU(numbers, NumberTag(), last.data());
            std::ranges::copy(std::span(last).first(values.size() - row), &values[row]);
        }
    }
}

} // namespace
} // namespace fcas::text::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas::text {

HWY_EXPORT(convertWords);

void ShortNumbers::convert(char mark, std::span<double> values) const
{
    HWY_DYNAMIC_DISPATCH(convertWords)(m_words.data(), m_lengths.data(), mark, values);
}

} // namespace fcas::text
#endif
