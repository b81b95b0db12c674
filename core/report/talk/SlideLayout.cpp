#include "core/report/talk/SlideLayout.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/figures/BriefMarks.h"
#include "core/report/Lines.h"

namespace fcas::talk {
namespace {

constexpr double side = 40;
constexpr double fullWidth = slideWidth - 2 * side;
constexpr double footY = slideHeight - 16;

page::Face faceAt(double size, bool isBold = false, bool isGrey = false)
{
    return {size, lineSpacing * size, 0, 0, isBold, isGrey};
}

class Placer {
public:
    Placer(const SlideContent& slide, const page::Measure& measure) : m_slide(slide), m_measure(measure)
    {
        made.notes = slide.notes;
    }

    SlidePage made{SlideKind::Text};

    void placeTitleSlide()
    {
        TextBox title = fitted(TextBox::Role::Title, {80, 90, slideWidth - 160, 190},
                               {{Type::Body, m_slide.title}}, faceAt(40, true), 24);
        made.texts.push_back(movedBy(title, 280 - title.rect.bottom()));
        add(fitted(TextBox::Role::Body, {80, 316, slideWidth - 160, 170}, m_slide.text, faceAt(22), 14));
    }

    void placeTextSlide()
    {
        const double top = placeTitle() + 22;
        TextBox body =
            fitted(TextBox::Role::Body, {side, top, fullWidth, footY - 16 - top}, m_slide.text, faceAt(24), 14);
        body.rect.setBottom(footY - 16);
        add(body);
    }

    void placeResult()
    {
        double top = placeTitle() + 2;
        top = add(fitted(TextBox::Role::Body, {side, top, fullWidth, 46}, m_slide.text, faceAt(19), 14)) + 4;
        top = add(fitted(TextBox::Role::Other, {side, top, fullWidth, 44}, {{Type::Body, m_slide.conditions}},
                         faceAt(12, false, true), 9)) +
              8;
        // The slide's number stands to the right of it.
        const TextBox foot = fitted(TextBox::Role::Other, {side, 0, fullWidth - 40, 62},
                                    {{Type::Body, m_slide.footnote}}, faceAt(10, false, true), 8);
        add(movedBy(foot, footY - foot.rect.height()));
        placePanels({side, top, fullWidth, footY - foot.rect.height() - 6 - top});
    }

private:
    TextBox set(TextBox::Role role, QRectF room, const std::vector<Prose>& paragraphs,
                const page::Face& usual) const
    {
        TextBox box{role, room, paragraphs, usual};
        double y = room.top();
        for (const Prose& prose : paragraphs) {
            page::Face face = usual;
            face.isBold = usual.isBold || prose.type == Type::Heading;
            const double indent = prose.type == Type::Bullet ? listIndent * face.size : 0;
            y += &prose == paragraphs.data() ? 0 : paragraphGap * face.size;
            if (prose.type == Type::Bullet)
                box.words.push_back({prose.marker(), face, room.left(), y});
            for (const std::vector<page::Piece>& line :
                 page::breakLines(prose, face, room.width() - indent, m_measure)) {
                for (const page::Piece& piece : line)
                    box.words.push_back({piece.text, piece.face, room.left() + indent + piece.x, y});
                y += line.empty() ? 0 : face.line;
            }
        }
        box.rect.setBottom(y);
        return box;
    }

    /// In the largest type that fits the room. Its rectangle is only as high as its text.
    TextBox fitted(TextBox::Role role, QRectF room, const std::vector<Prose>& paragraphs, page::Face face,
                   double leastSize)
    {
        TextBox box = set(role, room, paragraphs, face);
        while (box.rect.height() > room.height() && box.face.size > leastSize)
            box = set(role, room, paragraphs, faceAt(box.face.size - 1, face.isBold, face.isGrey));
        made.isOverfull =
            made.isOverfull || (box.rect.height() > room.height() && m_slide.kind != SlideKind::Result);
        return box;
    }

    static TextBox movedBy(TextBox box, double down)
    {
        box.rect.translate(0, down);
        for (page::Words& words : box.words)
            words.y += down;
        return box;
    }

    /// Gives its lower edge.
    double add(const TextBox& box)
    {
        if (!box.words.empty())
            made.texts.push_back(box);
        return box.rect.bottom();
    }

    double placeTitle()
    {
        return add(fitted(TextBox::Role::Title, {side, 26, fullWidth, 58}, {{Type::Body, m_slide.title}},
                          faceAt(28, true), 18));
    }

    TableBox setTable(const Table& table, QRectF room, double size) const
    {
        const auto widthIn = [&](bool isBold) {
            return [this, face = faceAt(size, isBold)](const QString& text) { return m_measure(text, face); };
        };
        const double margin = cellMargin * size;
        TableBox box{room, fitTable(table, {room.width(), margin, widthIn(false), widthIn(true)}).front(),
                     size};
        const auto& [shown, widths, indents] = box.part;
        double y = room.top();
        for (std::size_t row = 0; row <= shown.rows.size(); ++row) {
            qsizetype most = 1;
            double left = room.left();
            for (std::size_t column = 0; column < widths.size(); left += widths[column++]) {
                const QString text = row == 0 ? shown.columns[column].heading : shown.text(row - 1, column);
                const QStringList lines =
                    wrapLines(text, widths[column] - indents[column] - 2 * margin, widthIn(row == 0));
                const bool endsThere = shown.isNumeric(column);
                for (double line = 0; const QString& each : lines)
                    box.words.push_back(
                        {each, faceAt(size, row == 0),
                         endsThere ? left + widths[column] - margin : left + indents[column] + margin,
                         y + margin + lineSpacing * size * line++, endsThere});
                most = std::max(most, lines.size());
            }
            y += box.rowHeights.emplace_back(lineSpacing * size * static_cast<double>(most) + 2 * margin);
        }
        box.rect.setBottom(y);
        return box;
    }

    /// Its type shrinks to fit, and it says so if rows or columns are still left out. Gives its lower edge.
    double placeTable(const Table& whole, QRectF room)
    {
        constexpr double leastSize = 10;
        constexpr std::size_t mostRows = 30;
        const TextBox title = set(TextBox::Role::Other, room, {{Type::Body, whole.title}}, faceAt(14, true));
        room.setTop(add(title) + 2);
        Table table{whole.id,
                    {},
                    whole.columns,
                    {whole.rows.begin(),
                     whole.rows.begin() + static_cast<std::ptrdiff_t>(std::min(mostRows, whole.rows.size()))}};
        for (double size = m_slide.rows.size() > 1 ? 14 : 18;; size = std::max(leastSize, size - 1)) {
            const TableBox box = setTable(table, room, size);
            const std::size_t columns = box.part.table.columns.size();
            QStringList notes{whole.note};
            if (table.rows.size() < whole.rows.size() || columns < whole.columns.size())
                notes.prepend(Tr::tr("%1 of %2 rows and %3 of %4 columns are shown.")
                                  .arg(format::count(std::ssize(table.rows)),
                                       format::count(std::ssize(whole.rows)), QString::number(columns),
                                       QString::number(whole.columns.size())));
            const TextBox note =
                set(TextBox::Role::Other, {room.left(), box.rect.bottom() + 4, room.width(), 0},
                    {{Type::Body, notes.join(' ').simplified()}}, faceAt(leastSize, false, true));
            const bool fits = note.rect.bottom() <= room.bottom() + 1;
            if (size > leastSize ? fits && columns == whole.columns.size() : fits || table.rows.size() <= 1) {
                made.tables.push_back(box);
                return add(note);
            }
            if (size == leastSize)
                table.rows.pop_back();
        }
    }

    /// Of two rows, a table takes the height that it needs and leaves the rest to the figures.
    double extraForFirstRow(double width, double share) const
    {
        constexpr double leastForFigures = 115;
        for (const PanelRow& row : m_slide.rows) {
            const auto* table = row.size() == 1 ? std::get_if<TablePtr>(&row.front()) : nullptr;
            for (double height = share; table != nullptr; height += 2) {
                Placer trial(m_slide, m_measure);
                const double needed = trial.placeTable(**table, {0, 0, width, height});
                if (trial.made.tables.front().part.table.rows.size() == (*table)->rows.size() ||
                    2 * share - height < leastForFigures + 2)
                    return &row == m_slide.rows.data() ? height - share : share - needed;
            }
        }
        return 0;
    }

    void placePanels(QRectF room)
    {
        const std::vector<PanelRow>& rows = m_slide.rows;
        const auto marksOf = [&](const Figure& figure) {
            return briefMarksOf(m_slide.source + ' ' + figure.mark);
        };
        std::vector<std::vector<Figure>> multiples;
        for (const PanelRow& row : rows) {
            multiples.emplace_back();
            for (const Panel& each : row) {
                if (const auto* figure = std::get_if<FigurePtr>(&each);
                    figure != nullptr && (*figure)->multiple)
                    multiples.back().push_back(**figure);
            }
        }
        // Small multiples share their legend, and so are one picture.
        if (!rows.empty() &&
            std::ranges::equal(multiples, rows, {}, &std::vector<Figure>::size, &PanelRow::size)) {
            made.pictures.push_back(
                {room, multiples, marksOf(multiples.front().front()), rows.size() > 2 ? 9 : 10.5});
            return;
        }
        constexpr double gap = 12;
        double spare = rows.size() == 2 ? extraForFirstRow(room.width(), (room.height() - gap) / 2) : 0;
        for (auto left = static_cast<double>(rows.size()); const PanelRow& row : rows) {
            const double width = (room.width() + gap) / static_cast<double>(row.size());
            QRectF cell(room.topLeft(),
                        QSizeF(width - gap, (room.height() + gap) / left-- - gap + std::exchange(spare, 0)));
            double bottom = room.top();
            for (const Panel& each : row) {
                if (const auto* figure = std::get_if<FigurePtr>(&each))
                    made.pictures.push_back({cell,
                                             {{**figure}},
                                             marksOf(**figure),
                                             cell.height() > 250 ? (row.size() == 1 ? 15 : 12) : 10.5});
                bottom = std::max(bottom, std::holds_alternative<FigurePtr>(each)
                                              ? cell.bottom()
                                              : placeTable(*std::get<TablePtr>(each), cell));
                cell.translate(width, 0);
            }
            room.setTop(bottom + gap);
        }
    }

    const SlideContent& m_slide;
    const page::Measure& m_measure;
};

} // namespace

SlidePage layOut(const SlideContent& slide, const page::Measure& measure)
{
    Placer placer(slide, measure);
    placer.made.kind = slide.kind;
    if (slide.kind == SlideKind::Title)
        placer.placeTitleSlide();
    else if (slide.kind == SlideKind::Result)
        placer.placeResult();
    else
        placer.placeTextSlide();
    return placer.made;
}

QRectF accentOf(SlideKind kind)
{
    return kind == SlideKind::Title ? QRectF(80, 296, 120, 4) : QRectF(0, 0, slideWidth, 8);
}

} // namespace fcas::talk
