#include "widgets/plot/Theme.h"

#include "widgets/plot/PrintFont.h"

#include <QFontInfo>

#include <array>
#include <cmath>

namespace fcas {
namespace {

// After the Okabe-Ito palette, in the order of Ink.
constexpr std::array<QRgb, 10> lightInks{0x1c1c1c, 0x6e6e6e, 0x0072b2, 0xe69f00, 0x009e73,
                                         0xd55e00, 0xb8609a, 0x56b4e9, 0x8a8a1f, 0x882255};
constexpr std::array<QRgb, 10> darkInks{0xececec, 0xa8a8a8, 0x4d9de8, 0xf0b030, 0x2fc79c,
                                        0xf07f3c, 0xe093c0, 0x9bdcf7, 0xc8c850, 0xd0608f};
constexpr std::array<QRgb, 10> greyInks{0x000000, 0x6e6e6e, 0x303030, 0x909090, 0x606060,
                                        0x101010, 0x787878, 0xa8a8a8, 0x484848, 0x202020};

// Each darker than the last, so that a photocopy keeps the order.
constexpr std::array<QRgb, 5> heats{0xf4f8f6, 0xfdeeb8, 0xfbc76b, 0xe8803a, 0x993312};
constexpr std::array<QRgb, 5> darkHeats{0x2e3634, 0x5a5230, 0x96702a, 0xd8803a, 0xffb595};

QFont resized(QFont font, double pixels)
{
    font.setPixelSize(std::max(1, static_cast<int>(std::lround(pixels))));
    return font;
}

} // namespace

Theme Theme::forScreen(const QPalette& palette, const QFont& widgetFont)
{
    const QColor base = palette.color(QPalette::Active, QPalette::Base);
    return {base.lightness() < 128 ? Scheme::Dark : Scheme::Light, base,
            resized(widgetFont, 0.93 * QFontInfo(widgetFont).pixelSize())};
}

Theme Theme::forPrint(double pointSize, bool greyscale)
{
    QFont font(printFontFamily());
    font.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting);
    return {greyscale ? Scheme::Greyscale : Scheme::Light, Qt::white, resized(font, pointSize * 96 / 72)};
}

QFont Theme::titleFont() const
{
    QFont bold = font;
    bold.setBold(true);
    return bold;
}

QFont Theme::noteFont() const
{
    return resized(font, 0.9 * font.pixelSize());
}

QColor Theme::colour(Ink ink) const
{
    const auto& inks = scheme == Scheme::Light ? lightInks : scheme == Scheme::Dark ? darkInks : greyInks;
    return inks.at(static_cast<std::size_t>(ink));
}

QColor Theme::tint(Ink ink, double strength) const
{
    const QColor full = colour(ink);
    const auto mix = [strength](int from, int to) {
        return static_cast<int>(std::lround(from + strength * (to - from)));
    };
    return {mix(background.red(), full.red()), mix(background.green(), full.green()),
            mix(background.blue(), full.blue())};
}

QColor Theme::translucent(Ink ink, double opacity) const
{
    QColor result = colour(ink);
    result.setAlphaF(static_cast<float>(opacity));
    return result;
}

QColor Theme::heat(std::size_t level, std::size_t levels) const
{
    const std::size_t index = levels > 1 ? level * (heats.size() - 1) / (levels - 1) : 0;
    const QRgb rgb = (scheme == Scheme::Dark ? darkHeats : heats).at(index);
    return scheme == Scheme::Greyscale ? QColor(qGray(rgb), qGray(rgb), qGray(rgb)) : QColor(rgb);
}

QPen Theme::pen(Style style, double width) const
{
    QPen result(colour(style), width * scale(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    switch (style.dash) {
    case Dash::Solid:
        break;
    case Dash::Dashed:
        result.setDashPattern({4, 2.5});
        break;
    case Dash::Dotted:
        result.setDashPattern({1.2, 1.5});
        break;
    case Dash::DashDot:
        result.setDashPattern({5, 1.5, 1.2, 1.5});
        break;
    case Dash::LongDash:
        result.setDashPattern({8, 2});
        break;
    case Dash::DashDotDot:
        result.setDashPattern({5, 1.5, 1.2, 1.5, 1.2, 1.5});
        break;
    case Dash::None:
        result.setStyle(Qt::NoPen);
        break;
    }
    return result;
}

QColor textOn(const QColor& fill)
{
    return qGray(fill.rgb()) > 125 ? Qt::black : Qt::white;
}

} // namespace fcas
