#include "widgets/export/SheetFit.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/figures/BriefMarks.h"
#include "widgets/export/SheetPainter.h"

namespace fcas {
namespace {

constexpr double mmPerPoint = mmPerInch / 72;

/// Of the lowest plot, within its axes.
double plotHeightMm(const Sheet& sheet, const PrintStyle& style)
{
    constexpr double linesBelowAxes = 3.4;
    return std::max(0.0, SheetPainter(sheet, style).leastPlotHeight() * mmPerInch / unitsPerInch -
                             linesBelowAxes * style.fontPt * mmPerPoint);
}

QString asSentence(const QString& title)
{
    return title.isEmpty() || title.endsWith('.') || title.endsWith('?') ? title : title + '.';
}

} // namespace

FittedSheet fitToSize(const Sheet& sheet, const PrintStyle& style)
{
    constexpr double comfortableMm = 28;
    constexpr double leastMm = 15;
    const double wantedMm =
        std::min(comfortableMm, 0.5 * style.sizeMm.height() / static_cast<double>(sheet.rows.size()));
    FittedSheet made{sheet};
    std::vector<Figure*> figures;
    for (std::vector<Figure>& row : made.sheet.rows) {
        for (Figure& figure : row)
            figures.push_back(&figure);
    }
    if (plotHeightMm(sheet, style) < wantedMm) {
        QStringList words;
        QStringList footers;
        QString marked;
        for (Figure* figure : figures) {
            words << asSentence(figure->title) << std::exchange(figure->note, {});
            footers << std::exchange(figure->footer, std::nullopt).value_or(sheet.source);
            marked += figure->mark + ' ';
        }
        words += footers;
        words.removeDuplicates();
        made.caption = words.join(' ').simplified();
        made.sheet.source = briefMarksOf(marked + made.caption);
        made.sheet.metadata = made.caption + '\n' + sheet.metadata;
        // Several plots could not be told apart without their titles.
        if (figures.size() == 1 && plotHeightMm(made.sheet, style) < wantedMm)
            figures.front()->title.clear();
    }
    qsizetype names = 0;
    for (const Figure* figure : figures)
        names = std::max(names, figure->y.categories.size());
    const double neededMm = std::max(leastMm, 0.85 * style.fontPt * mmPerPoint *
                                                  static_cast<double>(std::min<qsizetype>(names, 12)));
    if (const double heightMm = plotHeightMm(made.sheet, style); heightMm < neededMm)
        made.warning = Tr::tr("The plot of %1 is only about %2 mm tall. Make the figure taller or its type "
                              "smaller, or hide its legend.")
                           .arg(format::quoted(sheet.rows.front().front().title), format::trimmed(heightMm, 0));
    return made;
}

} // namespace fcas
