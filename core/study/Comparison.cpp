#include "core/study/Comparison.h"

#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/study/Categories.h"

namespace fcas {
namespace {

// Beyond these a figure could no longer be read.
constexpr std::size_t mostPinned = 3;
constexpr std::size_t mostAdded = 8;

bool sameNumbers(std::span<const double> one, std::span<const double> other)
{
    return (one.data() == other.data() && one.size() == other.size()) ||
           std::ranges::equal(one, other, [](double left, double right) {
               return left == right || (std::isnan(left) && std::isnan(right));
           });
}

/// Whether drawing the one shows the other too. Bars and boxes never do, as their absence would be read as a
/// zero.
bool coincide(const Layer& one, const Layer& other)
{
    return std::visit(
        Overloaded{[](const Line& left, const Line& right) {
                       return sameNumbers(left.data.trace().timesS(), right.data.trace().timesS()) &&
                              sameNumbers(left.data.trace().values(), right.data.trace().values());
                   },
                   [](const Points& left, const Points& right) {
                       return sameNumbers(left.x, right.x) && sameNumbers(left.y, right.y);
                   },
                   [](const Area& left, const Area& right) {
                       return sameNumbers(left.x, right.x) && sameNumbers(left.lower, right.lower) &&
                              sameNumbers(left.upper, right.upper);
                   },
                   [](const Span& left, const Span& right) {
                       return left.along == right.along && left.extent == right.extent;
                   },
                   [](const Marker& left, const Marker& right) {
                       return left.along == right.along && left.at == right.at;
                   },
                   [](const auto&, const auto&) { return false; }},
        one, other);
}

/// Inks that the figure does not use itself, as far as there are any.
std::vector<Ink> spareInks(const Figure& figure)
{
    std::vector<Ink> inks{Ink::Wine, Ink::Olive, Ink::Purple, Ink::Green, Ink::Vermilion, Ink::Sky};
    const Overloaded inkOf{
        [](const Line& line) { return line.style.ink; }, [](const Points& points) { return points.style.ink; },
        [](const Marker& marker) { return marker.style.ink; }, [](const HeatMap&) { return Ink::Foreground; },
        [](const auto& filled) { return filled.ink; }};
    std::ranges::stable_partition(inks, [&](Ink ink) {
        return std::ranges::none_of(figure.layers,
                                    [&](const Layer& layer) { return std::visit(inkOf, layer) == ink; });
    });
    return inks;
}

/// Turns the layers of one pinned figure into ones that can stand behind another's. False for one that cannot.
struct Restyler {
    QString tag;
    Ink ink;
    std::size_t slot;
    std::vector<Layer> added = {};
    /// All its bars become one set of marks, and all its boxes have one key.
    Points tops = {
        tag, {}, {}, {ink, Dash::None, std::array{Symbol::Diamond, Symbol::Triangle, Symbol::Square}.at(slot)}};
    Boxes allBoxes = {tag, {}, 0, ink};

    QString labelFor(const QString& own) const { return own.isEmpty() ? tag : Tr::tr("%1: %2").arg(tag, own); }
    Style faint(Style style) const { return {ink, style.dash, style.symbol, true}; }

    bool add(Layer layer)
    {
        added.push_back(std::move(layer));
        return true;
    }

    bool operator()(const Line& line)
    {
        return add(Line{labelFor(line.label), line.data, faint(line.style), line.stepped});
    }
    bool operator()(const Points& points)
    {
        return add(Points{labelFor(points.label), points.x, points.y, faint(points.style)});
    }
    bool operator()(const Marker& marker)
    {
        return add(Marker{labelFor(marker.label), marker.along, marker.at, faint(marker.style)});
    }

    bool operator()(const Span& span)
    {
        return !span.barRow &&
               add(Marker{labelFor(span.label), span.along, span.extent.least,
                          faint({.dash = Dash::Dotted})}) &&
               add(Marker{{}, span.along, span.extent.most, faint({.dash = Dash::Dotted})});
    }

    bool operator()(const Bars& bars)
    {
        tops.x.insert(tops.x.end(), bars.x.begin(), bars.x.end());
        tops.y.insert(tops.y.end(), bars.heights.begin(), bars.heights.end());
        return true;
    }

    bool operator()(const Boxes& boxes)
    {
        allBoxes.width = boxes.width;
        for (Box box : boxes.boxes) {
            box.description = Tr::tr("%1: %2").arg(tag, box.description);
            box.onClick.clear();
            allBoxes.boxes.push_back(box);
        }
        return true;
    }

    bool operator()(const Area&) const { return false; }
    bool operator()(const HeatMap&) const { return false; }
};

/// Narrows boxes to one of several places side by side.
void giveSlot(Boxes& boxes, std::size_t slot, std::size_t count)
{
    const double whole = boxes.width;
    boxes.width /= static_cast<double>(count);
    for (Box& box : boxes.boxes)
        box.x += (static_cast<double>(slot) + 0.5) * boxes.width - whole / 2;
}

/// Empty if some part cannot be drawn.
std::optional<std::vector<Layer>> layersFrom(const Figure& pinned, const Figure& present, Restyler restyler,
                                             std::size_t count)
{
    for (const Layer& layer : pinned.layers) {
        const bool isInView =
            std::ranges::any_of(present.layers, [&](const Layer& own) { return coincide(layer, own); });
        if (!isInView && !std::visit(restyler, layer))
            return std::nullopt;
    }
    giveSlot(restyler.allBoxes, restyler.slot + 1, count + 1);
    if (!restyler.allBoxes.boxes.empty())
        restyler.add(restyler.allBoxes);
    if (!restyler.tops.x.empty())
        restyler.add(restyler.tops);
    return restyler.added;
}

Figure withValuesInBrackets(Figure figure, const std::vector<PinnedFigure>& pinned)
{
    const Figure& other = *pinned.front().figure;
    // A grid's quantity is named by its title, not by its axes.
    if (pinned.size() > 1 || figure.title != other.title || figure.x.categories != other.x.categories ||
        figure.y.categories != other.y.categories || figure.layers.size() != 1 || other.layers.size() != 1)
        return figure;
    auto* map = std::get_if<HeatMap>(&figure.layers.front());
    const auto* earlier = std::get_if<HeatMap>(&other.layers.front());
    if (map == nullptr || earlier == nullptr ||
        !std::ranges::equal(map->rows, earlier->rows, {}, std::ranges::size, std::ranges::size))
        return figure;
    for (std::size_t row = 0; row < map->rows.size(); ++row) {
        for (std::size_t column = 0; column < map->rows[row].size(); ++column)
            map->rows[row][column].text += " (" + earlier->rows[row][column].text + ')';
    }
    figure.note = (figure.note + ' ' + Tr::tr("In brackets: “%1”.").arg(pinned.front().name)).trimmed();
    return figure;
}

/// A range that the study fixed must not cut the pinned result off.
void widen(Axis& axis, const Axis& pinned)
{
    if (axis.range && pinned.range)
        axis.range = {std::min(axis.range->least, pinned.range->least),
                      std::max(axis.range->most, pinned.range->most)};
    else
        axis.range.reset();
}

} // namespace

Figure overlaid(Figure figure, const std::vector<PinnedFigure>& pinned)
{
    std::vector all{figure};
    for (const PinnedFigure& each : pinned) {
        if (each.figure->x.label != figure.x.label || each.figure->y.label != figure.y.label)
            return figure;
        all.push_back(*each.figure);
    }
    if (!pinned.empty() && !figure.y.categories.isEmpty())
        return withValuesInBrackets(figure, pinned);
    if (pinned.size() > mostPinned || !shareCategories(all))
        return figure;

    Figure& result = all.front();
    const std::vector<Ink> inks = spareInks(figure);
    std::vector<Layer> added;
    QStringList notes{figure.note};
    for (std::size_t slot = 0; slot < pinned.size(); ++slot) {
        const Figure& other = all[slot + 1];
        const QString tag =
            pinned.size() == 1 ? Tr::tr("Pinned") : QString(QChar('A' + static_cast<int>(slot)));
        const std::optional<std::vector<Layer>> layers =
            layersFrom(other, result, {tag, inks[slot], slot}, pinned.size());
        if (!layers || added.size() + layers->size() > mostAdded)
            return figure;
        added.insert(added.end(), layers->begin(), layers->end());
        widen(result.x, other.x);
        widen(result.y, other.y);
        const QString named = Tr::tr("%1: “%2”").arg(tag, pinned[slot].name);
        notes << (layers->empty()               ? Tr::tr("%1, which is the same here.").arg(named)
                  : other.title == figure.title ? named + '.'
                                                : Tr::tr("%1 (%2)").arg(named, other.title) + '.');
    }
    if (added.empty())
        return figure;
    for (Layer& layer : result.layers) {
        if (auto* boxes = std::get_if<Boxes>(&layer))
            giveSlot(*boxes, 0, pinned.size() + 1);
    }
    result.layers.insert(result.layers.end(), added.begin(), added.end());
    result.note = notes.join(' ').trimmed();
    return result;
}

Figure overlaid(Figure figure, const Figure& pinned, const QString& name)
{
    return overlaid(std::move(figure), {{name, &pinned}});
}

} // namespace fcas
