#include "core/study/Figure.h"

#include <array>
#include <cmath>

namespace fcas {

Style seriesStyle(std::size_t index, bool withSymbol)
{
    constexpr std::array inks{Ink::Blue,   Ink::Orange, Ink::Green, Ink::Vermilion,
                              Ink::Purple, Ink::Sky,    Ink::Olive, Ink::Wine};
    constexpr std::array dashes{Dash::Solid,    Dash::Dashed, Dash::DashDot,
                                Dash::LongDash, Dash::Dotted, Dash::DashDotDot};
    constexpr std::array symbols{Symbol::Circle,  Symbol::Square,       Symbol::Triangle,
                                 Symbol::Diamond, Symbol::DownTriangle, Symbol::Cross};
    return {inks.at(index % inks.size()), dashes.at(index % dashes.size()),
            withSymbol ? symbols.at(index % symbols.size()) : Symbol::None};
}

Style intervalStyle(double intervalS, bool withSymbol)
{
    constexpr std::array usualMs{200LL, 500LL,  100LL, 1000LL, 50LL,  20LL,
                                 250LL, 2000LL, 40LL,  4000LL, 300LL, 400LL};
    const long long ms = std::llround(1000 * intervalS);
    const auto* usual = std::ranges::find(usualMs, ms);
    const auto index = usual != usualMs.end() ? usual - usualMs.begin() : std::ssize(usualMs) + ms % 11;
    return seriesStyle(static_cast<std::size_t>(index), withSymbol);
}

void Area::add(double at, double from, double to)
{
    x.push_back(at);
    lower.push_back(from);
    upper.push_back(to);
}

} // namespace fcas
