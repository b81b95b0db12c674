#include "core/study/Categories.h"

#include "core/base/Overloaded.h"

#include <QHash>

namespace fcas {
namespace {

/// Where each of a figure's categories stands in the shared list. A name that it has twice takes two places.
std::vector<qsizetype> placesIn(QStringList& shared, const QStringList& own)
{
    std::vector<qsizetype> places;
    QHash<QString, qsizetype> next;
    for (const QString& name : own) {
        qsizetype place = shared.indexOf(name, next.value(name));
        if (place < 0) {
            place = shared.size();
            shared << name;
        }
        next[name] = place + 1;
        places.push_back(place);
    }
    return places;
}

void sortIfNumbers(QStringList& names)
{
    const auto isNumber = [](const QString& name) {
        bool isOne = false;
        name.toDouble(&isOne);
        return isOne;
    };
    if (std::ranges::all_of(names, isNumber))
        std::ranges::stable_sort(names, {}, [](const QString& name) { return name.toDouble(); });
}

bool moveLayers(Figure& figure, const std::vector<qsizetype>& places)
{
    // An offset from the middle of a category, as of one box in a group, is kept.
    const auto moved = [&](double x) {
        const auto was = std::clamp<qsizetype>(std::llround(x), 0, std::ssize(places) - 1);
        return x + static_cast<double>(places[static_cast<std::size_t>(was)] - was);
    };
    const auto moveAll = [&](std::vector<double>& xs) {
        std::ranges::transform(xs, xs.begin(), moved);
        return true;
    };
    const Overloaded move{[&](Points& points) { return moveAll(points.x); },
                          [&](Bars& bars) { return bars.along == Along::X && moveAll(bars.x); },
                          [&](Boxes& boxes) {
                              for (Box& box : boxes.boxes)
                                  box.x = moved(box.x);
                              return true;
                          },
                          [&](Line& line) {
                              const Trace old = line.data.trace();
                              std::vector<double> xs(old.timesS().begin(), old.timesS().end());
                              if (moveAll(xs) && !std::ranges::is_sorted(xs))
                                  return false;
                              line.data = Trace(xs, {old.values().begin(), old.values().end()});
                              return true;
                          },
                          [](const Span& span) { return span.along == Along::Y; },
                          [](const Marker& marker) { return marker.along == Along::Y; },
                          [](const Area&) { return false; },
                          [](const HeatMap&) { return false; }};
    return std::ranges::all_of(figure.layers, [&](Layer& layer) { return std::visit(move, layer); });
}

} // namespace

bool shareCategories(std::vector<Figure>& figures)
{
    const auto categoriesOf = [](const Figure& figure) -> const QStringList& { return figure.x.categories; };
    if (std::ranges::adjacent_find(figures, std::not_equal_to(), categoriesOf) == figures.end())
        return true;
    QStringList shared;
    for (const Figure& figure : figures) {
        if (figure.x.categories.isEmpty() && !figure.layers.empty())
            return false;
        placesIn(shared, figure.x.categories);
    }
    sortIfNumbers(shared);
    std::vector<Figure> moved = figures;
    for (Figure& figure : moved) {
        if (figure.x.categories != shared && !moveLayers(figure, placesIn(shared, figure.x.categories)))
            return false;
        figure.x.categories = shared;
    }
    figures = std::move(moved);
    return true;
}

} // namespace fcas
