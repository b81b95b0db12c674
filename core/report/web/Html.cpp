#include "core/report/web/Html.h"

#include "core/base/Wording.h"
#include "core/base/XmlText.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace fcas::web {
namespace {

QString runsHtml(const Prose& prose)
{
    QString html;
    for (const TextRun& run : prose.parts()) {
        QString part = escaped(run.text);
        part = run.target.isEmpty() ? part : element("a", part, attribute("href", '#' + run.target));
        part = run.isItalic ? element("em", part) : part;
        html += run.isBold ? element("strong", part) : part;
    }
    return html;
}

QString paragraphHtml(const Prose& prose)
{
    const QString name = prose.type == Type::Title     ? "h1"
                         : prose.type == Type::Chapter ? "h2"
                         : prose.type == Type::Heading ? "h3"
                                                       : "p";
    return element(name, runsHtml(prose), prose.type == Type::Note ? attribute("class", "note") : QString());
}

/// Qt writes a group for every change of pen, whether or not anything is drawn with it.
QByteArray withoutIdleMarkup(const QByteArray& svg)
{
    static const QRegularExpression idle(R"(<g [^>]*>\s*</g>|\nfont-family="[^>]*(?=>)|<desc>[^<]*</desc>)");
    return QString::fromUtf8(svg).remove(idle).simplified().toUtf8();
}

} // namespace

QString escaped(const QString& text)
{
    return allowedInXml(text).toHtmlEscaped();
}

QString element(const QString& name, const QString& inner, const QString& attributes)
{
    return inner.isEmpty() ? QString() : '<' + name + attributes + '>' + inner + "</" + name + '>';
}

QString attribute(const QString& name, const QString& value)
{
    return value.isEmpty() ? QString() : ' ' + name + "=\"" + escaped(value) + '"';
}

QString noteHtml(const QString& text)
{
    return element("p", escaped(keepingUnits(text.simplified())), attribute("class", "note"));
}

QString proseHtml(const std::vector<Prose>& paragraphs)
{
    QString html;
    for (auto next = paragraphs.begin(); next != paragraphs.end();) {
        const Prose& first = *next;
        if (first.type != Type::Bullet) {
            html += paragraphHtml(*next++) + '\n';
            continue;
        }
        QString items;
        for (;
             next != paragraphs.end() && next->type == Type::Bullet && (next->number > 0) == (first.number > 0);
             ++next)
            items += element("li", runsHtml(*next));
        html += first.number > 0 ? element("ol", items, attribute("start", QString::number(first.number)))
                                 : element("ul", items);
    }
    return html;
}

QString tableHtml(const Table& table, const QString& caption, const QString& anchor)
{
    QStringList alignments;
    QString headings;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        alignments << (table.isNumeric(column) ? attribute("class", "number") : QString());
        headings += "<th" + alignments.back() + '>' + escaped(table.columns[column].heading) + "</th>";
    }
    QString rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        QString cells;
        for (std::size_t column = 0; const QString& alignment : alignments)
            cells += "<td" + alignment + '>' + escaped(keepingUnits(table.text(row, column++))) + "</td>";
        rows += element("tr", cells) + '\n';
    }
    // It takes the focus, so that the keyboard can scroll a wide table.
    const QString scroller =
        element("div", element("table", element("thead", element("tr", headings)) + element("tbody", rows)),
                R"( class="scroller" tabindex="0" role="group")" + attribute("aria-label", caption));
    return element("figure", element("figcaption", escaped(caption)) + scroller + noteHtml(table.note),
                   attribute("class", "table") + attribute("id", anchor));
}

QString packed(const QString& html, const QString& kind)
{
    // qCompress puts the length before the zlib stream.
    return element("script", QString::fromLatin1(qCompress(html.toUtf8(), 9).mid(4).toBase64()),
                   attribute("type", "text/plain") + attribute("class", kind));
}

QString plotHtml(const Drawing& drawing, const QString& description,
                 const std::map<std::size_t, QString>& details)
{
    const auto permille = [](double share) { return static_cast<int>(std::lround(1000 * share)); };
    QJsonArray spots;
    QString hidden;
    for (std::size_t position = 0; const Spot& spot : drawing.spots) {
        QJsonObject own{{"at", QJsonArray{permille(spot.place.left()), permille(spot.place.top()),
                                          permille(spot.place.width()), permille(spot.place.height())}},
                        {"says", spot.reading}};
        if (spot.opens.kind == Opening::Kind::Run)
            own["run"] = static_cast<qint64>(spot.opens.run);
        if (const auto detail = details.find(position++); detail != details.end()) {
            own["detail"] = std::distance(details.begin(), detail) * 1.0;
            hidden += element("div", detail->second);
        }
        spots.append(own);
    }
    // As an image, a drawing can neither run a script nor clash with the ids of another.
    const QString source =
        "data:image/svg+xml," +
        QString::fromLatin1(
            withoutIdleMarkup(drawing.svg).replace("\"", "'").toPercentEncoding(" '=/:,.()<>;"));
    return element("div",
                   "<img" + attribute("alt", description) + " src=\"" + source + "\">" +
                       (hidden.isEmpty() ? QString() : packed(hidden, "details")),
                   R"( class="plot" tabindex="0" role="group")" + attribute("aria-label", description) +
                       " data-spots='" +
                       QString::fromUtf8(QJsonDocument(spots).toJson(QJsonDocument::Compact))
                           .replace('&', "&amp;")
                           .replace('\'', "&#39;")
                           .replace('<', "&lt;") +
                       '\'');
}

} // namespace fcas::web
