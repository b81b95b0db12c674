#include "core/figures/FigureData.h"

#include "core/base/Tr.h"
#include "core/figures/ClockAxis.h"
#include "core/study/Extents.h"
#include "core/study/TableText.h"

#include <array>
#include <charconv>
#include <cmath>

namespace fcas {
namespace {

template <class Kind>
bool has(const Figure& figure)
{
    return std::ranges::any_of(figure.layers,
                               [](const Layer& layer) { return std::holds_alternative<Kind>(layer); });
}

QByteArray numberField(double value)
{
    std::array<char, 32> text{};
    if (std::isfinite(value))
        std::to_chars(text.data(), text.data() + text.size() - 1, value + 0.0, std::chars_format::general, 12);
    return text.data();
}

QByteArray textField(const QString& text)
{
    return csvText(text).toUtf8();
}

class Writer {
public:
    Writer(const Figure& figure, const QString& source, Job& job)
        : m_figure(figure), m_job(job),
          m_source(textField(figure.title + ". " + figure.footer.value_or(source) + ' ' + figure.note)),
          m_shown(initialXRange(figure))
    {
        QStringList headings{Tr::tr("Series"), Tr::tr("Drawn as")};
        if (figure.x.clock)
            headings << (zoneOf(*figure.x.clock).isEmpty()
                             ? Tr::tr("Time as recorded")
                             : zoneOf(*figure.x.clock).prepend(Tr::tr("Time") + " (") + ')');
        if (hasNumericX())
            headings << (figure.x.clock             ? Tr::tr("Time (s)")
                         : figure.x.label.isEmpty() ? Tr::tr("Column")
                                                    : figure.x.label);
        headings << (figure.y.label.isEmpty() ? Tr::tr("Row") : figure.y.label);
        const qsizetype common = headings.size();
        if (has<HeatMap>(figure))
            headings << Tr::tr("Value") << Tr::tr("Class");
        else if (has<Boxes>(figure))
            headings << Tr::tr("Minimum") << Tr::tr("Lower quartile") << Tr::tr("Upper quartile")
                     << Tr::tr("Maximum") << Tr::tr("Mean");
        m_furtherColumns = headings.size() - common;
        for (const QString& heading : headings)
            m_text += textField(heading) + ',';
        m_text += textField(Tr::tr("Source")) + '\n';
    }

    QByteArray finish() { return markedForExcel(std::move(m_text)); }

    void operator()(const Line& line)
    {
        start(line.label, line.stepped ? Tr::tr("steps") : Tr::tr("line"));
        const Trace trace = line.data.inView({m_shown.least, m_shown.most}).trace();
        const IndexRange range = trace.around({m_shown.least, m_shown.most});
        for (std::size_t index = range.first; index < range.last; ++index) {
            m_job.checkpoint();
            m_job.setProgress(static_cast<double>(index - range.first) / static_cast<double>(range.size()));
            add(trace.timesS()[index], trace.values()[index]);
        }
    }

    void operator()(const Points& points) { addAll(points.label, Tr::tr("point"), points.x, points.y); }

    void operator()(const Area& area)
    {
        addAll(area.label, Tr::tr("lower edge"), area.x, area.lower);
        addAll(area.label, Tr::tr("upper edge"), area.x, area.upper);
    }

    void operator()(const Bars& bars)
    {
        const bool isUpright = bars.along == Along::X;
        addAll(bars.label, Tr::tr("bar"), isUpright ? bars.x : bars.heights, isUpright ? bars.heights : bars.x);
    }

    void operator()(const Boxes& boxes)
    {
        start(boxes.label, Tr::tr("median of a box"));
        for (const Box& box : boxes.boxes)
            add(box.x, box.median,
                {numberField(box.whiskers.least), numberField(box.quartiles.least),
                 numberField(box.quartiles.most), numberField(box.whiskers.most), numberField(box.mean)});
    }

    void operator()(const HeatMap& map)
    {
        start({}, Tr::tr("cell"));
        for (std::size_t row = 0; row < map.rows.size(); ++row) {
            for (double column = 0; const HeatCell& cell : map.rows[row]) {
                bool isNumber = false;
                const double value = cell.text.toDouble(&isNumber);
                add(column++, static_cast<double>(row),
                    {isNumber ? numberField(value) : textField(cell.text),
                     textField(cell.level ? map.classes.value(static_cast<qsizetype>(*cell.level))
                                          : QString())});
            }
        }
    }

    void operator()(const Span& span)
    {
        addAcross(span.label, Tr::tr("edge of a band"), span.along, {span.extent.least, span.extent.most});
    }
    void operator()(const Marker& marker)
    {
        addAcross(marker.label, Tr::tr("marker"), marker.along, {marker.at});
    }

private:
    bool hasNumericX() const { return !m_figure.x.clock || m_figure.x.clock->countsFromStart; }

    static QByteArray field(const Axis& axis, double value)
    {
        return axis.categories.isEmpty() || !std::isfinite(value)
                   ? numberField(value)
                   : textField(axis.categories.value(std::lround(value)));
    }

    void start(const QString& label, const QString& kind)
    {
        m_series = textField(label) + ',' + textField(kind) + ',';
        m_isFirstRow = true;
    }

    void add(double x, double y, const QByteArrayList& further = {})
    {
        m_text += m_series;
        if (m_figure.x.clock)
            m_text += (std::isfinite(x) ? placeText(m_figure.x, x).toUtf8() : QByteArray()) + ',';
        if (hasNumericX())
            m_text += field(m_figure.x, x) + ',';
        m_text += field(m_figure.y, y) + ',';
        for (qsizetype column = 0; column < m_furtherColumns; ++column)
            m_text += further.value(column) + ',';
        m_text += (std::exchange(m_isFirstRow, false) ? m_source : QByteArray()) + '\n';
    }

    void addAll(const QString& label, const QString& kind, std::span<const double> x, std::span<const double> y)
    {
        start(label, kind);
        for (std::size_t index = 0; index < x.size(); ++index)
            add(x[index], y[index]);
    }

    void addAcross(const QString& label, const QString& kind, Along along, std::initializer_list<double> places)
    {
        start(label, kind);
        for (const double place : places)
            add(along == Along::X ? place : missing, along == Along::Y ? place : missing);
    }

    const Figure& m_figure;
    Job& m_job;
    QByteArray m_source;
    Interval m_shown;
    qsizetype m_furtherColumns = 0;
    QByteArray m_series;
    bool m_isFirstRow = true;
    QByteArray m_text;
};

} // namespace

QByteArray figureCsv(const Figure& figure, const QString& source)
{
    Job job;
    return figureCsv(figure, source, job);
}

QByteArray figureCsv(const Figure& figure, const QString& source, Job& job)
{
    Writer writer(figure, source, job);
    for (const Layer& layer : figure.layers)
        std::visit(writer, layer);
    return writer.finish();
}

} // namespace fcas
