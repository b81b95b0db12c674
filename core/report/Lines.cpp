#include "core/report/Lines.h"

namespace fcas::page {
namespace {

/// The part of a paragraph from one position in its text, of so many characters.
std::vector<Piece> piecesOf(const std::vector<TextRun>& runs, qsizetype from, qsizetype length,
                            const Face& usual, const Measure& measure)
{
    std::vector<Piece> pieces;
    double x = 0;
    for (const TextRun& run : runs) {
        Face face = usual;
        face.isBold = usual.isBold || run.isBold;
        face.isItalic = run.isItalic;
        if (const QString own = run.text.mid(from, length); !own.isEmpty()) {
            pieces.push_back({own, face, x});
            x += measure(own, face);
        }
        from -= run.text.size();
    }
    return pieces;
}

} // namespace

std::vector<std::vector<Piece>> breakLines(const Prose& prose, const Face& face, double room,
                                           const Measure& measure)
{
    const std::vector<TextRun> runs = prose.parts();
    const QString& text = prose.text;
    const auto fits = [&](qsizetype from, qsizetype to) {
        const std::vector<Piece> pieces = piecesOf(runs, from, to - from, face, measure);
        return pieces.empty() || pieces.back().x + measure(pieces.back().text, pieces.back().face) <= room;
    };
    const auto endOfWord = [&](qsizetype from) {
        const qsizetype space = text.indexOf(' ', from + 1);
        return space < 0 ? text.size() : space;
    };
    std::vector<std::vector<Piece>> lines;
    for (qsizetype start = 0; start < text.size() || lines.empty();) {
        qsizetype end = start;
        while (end < text.size() && fits(start, endOfWord(end)))
            end = endOfWord(end);
        for (const bool isTooWide = end == start;
             isTooWide && end < text.size() &&
             (end == start || text[end].isLowSurrogate() || fits(start, end + 1));)
            ++end;
        lines.push_back(piecesOf(runs, start, end - start, face, measure));
        start = end < text.size() && text[end] == ' ' ? end + 1 : end;
    }
    return lines;
}

} // namespace fcas::page
