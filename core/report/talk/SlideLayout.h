#pragma once

#include "core/report/Pagination.h"
#include "core/report/talk/SlideContent.h"

#include <QRectF>

/// Places the parts of a slide, in points from its top left. PowerPoint and PDF share the result.
namespace fcas::talk {

inline constexpr double slideWidth = 960;
inline constexpr double slideHeight = 540;
/// As shares of the size of the type.
inline constexpr double lineSpacing = 1.2;
inline constexpr double paragraphGap = 0.5;
inline constexpr double listIndent = 1.4;
inline constexpr double cellMargin = 0.3;

inline constexpr unsigned titleColour = 0x0b3c5d;
inline constexpr unsigned accentColour = 0x0072b2;

struct TextBox {
    /// PowerPoint lists a title and a body in its outline.
    enum class Role { Title, Body, Other };

    Role role;
    QRectF rect;
    std::vector<Prose> paragraphs;
    page::Face face;
    /// The same text, broken into lines and placed.
    std::vector<page::Words> words = {};
};

struct TableBox {
    QRectF rect;
    TablePart part;
    double size;
    /// With the headings first.
    std::vector<double> rowHeights = {};
    std::vector<page::Words> words = {};
};

struct PictureBox {
    QRectF rect;
    std::vector<std::vector<Figure>> rows;
    /// Stays in the picture, so that it is still labelled when it is copied elsewhere.
    QString marks;
    double fontPt;
};

struct SlidePage {
    SlideKind kind;
    std::vector<TextBox> texts = {};
    std::vector<TableBox> tables = {};
    std::vector<PictureBox> pictures = {};
    QString notes = {};
    /// Its text does not fit, even in the smallest type that can be read.
    bool isOverfull = false;
};

SlidePage layOut(const SlideContent& slide, const page::Measure& measure);

/// The bar of colour that the slides of this kind have.
QRectF accentOf(SlideKind kind);

} // namespace fcas::talk
