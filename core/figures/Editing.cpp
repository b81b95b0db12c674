#include "core/figures/Editing.h"

#include "core/base/Format.h"
#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/figures/Panels.h"
#include "core/study/Extents.h"

#include <map>

namespace fcas {
namespace {

QString labelIn(const Layer& layer)
{
    return std::visit(
        Overloaded{[](const HeatMap&) { return QString(); }, [](const auto& own) { return own.label; }}, layer);
}

bool looksAlike(const Layer& one, const Layer& other)
{
    return one.index() == other.index() && styleOf(one).ink == styleOf(other).ink &&
           styleOf(one).dash == styleOf(other).dash;
}

void restyle(Layer& layer, const SeriesEdit& edit)
{
    const auto apply = [&](auto& own) {
        if constexpr (requires { own.style; })
            own.style = {edit.ink.value_or(own.style.ink),
                         isDrawnAsLine(layer) ? edit.dash.value_or(own.style.dash) : own.style.dash,
                         own.style.symbol, own.style.faint};
        else if constexpr (requires { own.ink; })
            own.ink = edit.ink.value_or(own.ink);
    };
    std::visit(apply, layer);
}

QString digitsOf(QString text)
{
    return text.removeIf([](QChar character) { return !character.isDigit(); });
}

QString withSentence(const QString& text, const QString& sentence)
{
    if (text.contains(sentence))
        return text;
    const QString before = text.trimmed();
    return before.isEmpty() ? sentence
                            : before + (QString(".!?").contains(before.back()) ? " " : ". ") + sentence;
}

void editSeries(Figure& figure, const std::vector<SeriesEdit>& edits)
{
    std::vector<bool> isHidden(figure.layers.size());
    for (const FigureSeries& series : seriesOf(figure)) {
        const auto edit = std::ranges::find(edits, series.key, &SeriesEdit::series);
        if (edit == edits.end())
            continue;
        for (const std::size_t layer : series.layers) {
            isHidden[layer] = edit->isHidden;
            restyle(figure.layers[layer], *edit);
        }
        std::visit(Overloaded{[](HeatMap&) {}, [&](auto& own) { own.label = edit->name.value_or(own.label); }},
                   figure.layers[series.layers.front()]);
    }
    std::vector<Layer> shown;
    for (std::size_t layer = 0; layer < isHidden.size(); ++layer) {
        if (!isHidden[layer])
            shown.push_back(std::move(figure.layers[layer]));
    }
    figure.layers = std::move(shown);
}

void editScale(Axis& axis, const AxisEdit& edit)
{
    if (edit.showsSeconds && axis.clock && axis.clock->countsFromStart)
        axis.clock.reset();
    if (axis.clock && edit.label)
        axis.clock->wordsLabel = false;
    axis.label = edit.label.value_or(axis.label);
    if (edit.logarithmic && canBeLogarithmic(axis) &&
        std::exchange(axis.logarithmic, *edit.logarithmic) != *edit.logarithmic)
        axis.range.reset();
}

/// An end that the data has since left on the wrong side of the other gives way.
void editRange(Axis& axis, const AxisEdit& edit, Interval fitted)
{
    const auto usable = [&](std::optional<double> end) {
        return axis.logarithmic && end <= 0.0 ? std::nullopt : end;
    };
    const Interval range{usable(edit.least).value_or(fitted.least), usable(edit.most).value_or(fitted.most)};
    if ((edit.least || edit.most) && axis.categories.isEmpty() && range.width() > 0)
        axis.range = range;
}

bool reachesZero(const Figure& figure, Along along)
{
    const auto any = [](std::span<const double> values) {
        return std::ranges::any_of(values, [](double value) { return value <= 0; });
    };
    const bool isX = along == Along::X;
    const Overloaded test{
        [&](const Line& line) { return any(isX ? line.data.trace().timesS() : line.data.trace().values()); },
        [&](const Points& points) { return any(isX ? points.x : points.y); },
        [&](const Area& area) { return any(isX ? area.x : area.upper); },
        [&](const Bars& bars) { return any(along == bars.along ? bars.x : bars.heights); },
        [&](const Boxes& boxes) {
            return std::ranges::any_of(boxes.boxes,
                                       [&](const Box& box) { return (isX ? box.x : box.whiskers.least) <= 0; });
        },
        [](const auto&) { return false; }};
    return std::ranges::any_of(figure.layers, [&](const Layer& layer) { return std::visit(test, layer); });
}

void store(FigureEdits& edits, FigureEdit edit)
{
    std::erase_if(edit.series,
                  [](const SeriesEdit& series) { return series == SeriesEdit{series.series, series.place}; });
    edit.language = edit.series.empty() ? Language::English : edit.language;
    std::erase_if(edits, [&](const FigureEdit& other) { return other.figure == edit.figure; });
    if (edit != FigureEdit{edit.figure})
        edits.insert(std::ranges::upper_bound(edits, edit.figure, {}, &FigureEdit::figure), std::move(edit));
}

SeriesEdit seriesEditOf(const FigureEdit& edit, const QString& key, int place)
{
    const auto found = std::ranges::find(edit.series, key, &SeriesEdit::series);
    return found == edit.series.end()
               ? SeriesEdit{key, place}
               : SeriesEdit{key, place, found->name, found->isHidden, found->ink, found->dash};
}

void followSeries(FigureEdit& follower, const Figure& figure, const FigureEdit& before, const FigureEdit& after)
{
    for (int place = 0; const FigureSeries& series : seriesOf(figure)) {
        const SeriesEdit wanted = seriesEditOf(after, series.key, place++);
        if (series.label.isEmpty() || wanted == seriesEditOf(before, series.key, wanted.place))
            continue;
        std::erase_if(follower.series, [&](const SeriesEdit& own) { return own.series == series.key; });
        follower.series.push_back(wanted);
    }
}

struct Neighbour {
    FigurePtr figure;
    bool sharesTime;
    bool sharesLegend;
};

std::vector<Neighbour> neighboursOf(const Figure& figure, const Section& section)
{
    const auto holdsIt = [&](const PanelRow& row) {
        return std::ranges::any_of(row, [&](const Panel& each) {
            const auto* other = std::get_if<FigurePtr>(&each);
            return other != nullptr && (*other)->id == figure.id;
        });
    };
    std::vector<Neighbour> found;
    for (const PanelRow& row : section.rows) {
        for (const Panel& each : row) {
            if (const auto* other = std::get_if<FigurePtr>(&each);
                other != nullptr && (*other)->id != figure.id)
                found.push_back({*other, figure.x.linked && (*other)->x.linked,
                                 holdsIt(row) || (figure.multiple && (*other)->multiple)});
        }
    }
    return found;
}

} // namespace

QStringList marksOf(const Figure& figure)
{
    QStringList marks = sentencesOf(figure.note);
    marks.removeIf([](const QString& sentence) { return !QStringView(u"*†").contains(sentence.front()); });
    return figure.mark.isEmpty() ? marks : marks << figure.mark;
}

bool canBeLogarithmic(const Axis& axis)
{
    return axis.categories.isEmpty() && !axis.linked && !axis.clock;
}

std::vector<FigureSeries> seriesOf(const Figure& figure)
{
    std::vector<FigureSeries> found;
    int unnamed = 0;
    for (std::size_t index = 0; index < figure.layers.size(); ++index) {
        const Layer& layer = figure.layers[index];
        if (std::holds_alternative<HeatMap>(layer))
            continue;
        const QString label = labelIn(layer);
        const auto same = std::find_if(found.rbegin(), found.rend(), [&](const FigureSeries& series) {
            return label.isEmpty() ? looksAlike(layer, figure.layers[series.layers.front()])
                                   : series.label == label;
        });
        if (same != found.rend())
            same->layers.push_back(index);
        else
            found.push_back({label.isEmpty() ? '#' + QString::number(++unnamed) : label, label, {index}});
    }
    return found;
}

QString describeSeries(const Figure& figure, const FigureSeries& series)
{
    if (!series.label.isEmpty())
        return series.label;
    const auto place = [&](Along along, double at) {
        const Axis& axis = along == Along::X ? figure.x : figure.y;
        return axis.clock ? axis.clock->clock.instantText(at, 0) : format::significant(at);
    };
    const auto quantity = [&](const Axis& axis) { return axis.label.isEmpty() ? figure.title : axis.label; };
    const Overloaded words{
        [&](const Span& span) {
            return Tr::tr("Band from %1 to %2")
                .arg(place(span.along, span.extent.least), place(span.along, span.extent.most));
        },
        [&](const Marker& marker) { return Tr::tr("Marker at %1").arg(place(marker.along, marker.at)); },
        [&](const Area&) { return Tr::tr("Shading: %1").arg(quantity(figure.y)); },
        [&](const Points&) { return Tr::tr("Points: %1").arg(quantity(figure.y)); },
        [&](const Boxes&) { return Tr::tr("Boxes: %1").arg(quantity(figure.y)); },
        [&](const Bars& bars) { return quantity(bars.along == Along::X ? figure.y : figure.x); },
        [&](const auto&) { return quantity(figure.y); }};
    return std::visit(words, figure.layers[series.layers.front()]);
}

Style styleOf(const Layer& layer)
{
    const auto read = [](const auto& own) {
        if constexpr (requires { own.style; })
            return own.style;
        else if constexpr (requires { own.ink; })
            return Style{own.ink, Dash::None};
        else
            return Style{Ink::Foreground, Dash::None};
    };
    return std::visit(read, layer);
}

bool isDrawnAsLine(const Layer& layer)
{
    return std::holds_alternative<Line>(layer) || std::holds_alternative<Marker>(layer);
}

FigureEdit editOf(const FigureEdits& edits, const QString& figure)
{
    const auto found = std::ranges::find(edits, figure, &FigureEdit::figure);
    return found != edits.end() ? *found : FigureEdit{figure};
}

FigureEdit editOf(const FigureEdits& edits, const Figure& figure)
{
    FigureEdit edit = editOf(edits, figure.id);
    if (std::exchange(edit.language, spoken()) == spoken())
        return edit;
    const std::vector<FigureSeries> all = seriesOf(figure);
    for (SeriesEdit& series : edit.series) {
        const auto place = static_cast<std::size_t>(series.place);
        if (std::ranges::count(all, series.series, &FigureSeries::key) == 0 && place < all.size() &&
            digitsOf(all[place].key) == digitsOf(series.series))
            series.series = all[place].key;
    }
    return edit;
}

FigureEdits withEdit(FigureEdits edits, const FigureEdit& edit, const Section& tab)
{
    const std::vector<Panel> found = pick(panelsOf(tab), {{PanelId::Kind::Figure, edit.figure}});
    if (found.empty())
        return edits;
    const Figure& own = *std::get<FigurePtr>(found.front());
    const FigureEdit before = editOf(edits, own);
    const auto timeOf = [](auto& axis) { return std::tie(axis.least, axis.most, axis.showsSeconds); };
    store(edits, edit);
    for (const Neighbour& neighbour : neighboursOf(own, tab)) {
        FigureEdit follower = editOf(edits, *neighbour.figure);
        if (neighbour.sharesTime && timeOf(before.x) != timeOf(edit.x))
            timeOf(follower.x) = timeOf(edit.x);
        if (neighbour.sharesLegend)
            followSeries(follower, *neighbour.figure, before, edit);
        store(edits, follower);
    }
    return edits;
}

Figure edited(Figure figure, const FigureEdit& edit, const QString& marks)
{
    const QStringList ownMarks = marksOf(figure);
    editSeries(figure, edit.series);
    editScale(figure.x, edit.x);
    editScale(figure.y, edit.y);
    editRange(figure.x, edit.x, initialXRange(figure));
    editRange(figure.y, edit.y, fittingYRange(figure, initialXRange(figure)));
    figure.title = edit.title.value_or(figure.title);
    if (figure.multiple && edit.title)
        figure.multiple->run = *edit.title;
    figure.note = edit.note.value_or(figure.note);
    const bool isReworded =
        edit.title || edit.note || !edit.series.empty() || edit.legend == LegendPlace::Nowhere;
    for (const QString& mark : isReworded ? ownMarks : QStringList())
        figure.note = withSentence(figure.note, mark);
    if ((edit.x.logarithmic && figure.x.logarithmic && reachesZero(figure, Along::X)) ||
        (edit.y.logarithmic && figure.y.logarithmic && reachesZero(figure, Along::Y)))
        figure.note =
            withSentence(figure.note, Tr::tr("Values of zero or less lie off the logarithmic scale."));
    if (edit.footer)
        figure.footer = withSentence(*edit.footer, marks);
    figure.legend = edit.legend;
    figure.callouts = edit.callouts;
    return figure;
}

ReportPtr edited(const ReportPtr& report, const FigureEdits& edits)
{
    std::map<FigurePtr, FigurePtr> replaced;
    for (const FigurePtr& figure : report->figures()) {
        if (std::ranges::count(edits, figure->id, &FigureEdit::figure) > 0)
            replaced[figure] =
                panel(edited(*figure, editOf(edits, *figure), report->marks.value_or(report->source)));
    }
    if (replaced.empty())
        return report;
    Report result = *report;
    for (Section& section : result.sections) {
        for (PanelRow& row : section.rows) {
            for (Panel& each : row) {
                if (auto* figure = std::get_if<FigurePtr>(&each);
                    figure != nullptr && replaced.contains(*figure))
                    *figure = replaced[*figure];
            }
        }
    }
    return std::make_shared<const Report>(std::move(result));
}

} // namespace fcas
