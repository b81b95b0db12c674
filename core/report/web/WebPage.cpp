#include "core/report/web/WebPage.h"

#include "core/base/Language.h"
#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"
#include "core/report/Records.h"
#include "core/report/web/Explorer.h"
#include "core/report/web/Html.h"
#include "core/series/Plan.h"

#include <QCryptographicHash>
#include <QDir>

namespace fcas::web {
namespace {

/// The study as it would be saved in a folder with its inputs. A published page should not give away anybody's
/// folders.
SavedStudy besideItsInputs(SavedStudy study)
{
    const QStringList named = study.paths();
    return study.withPaths([&](const QString& path) {
        const auto holder =
            std::ranges::find_if(named, [&](const QString& each) { return path.startsWith(each + '/'); });
        return holder != named.end() ? QDir(*holder).dirName() + path.mid(holder->size())
                                     : QDir(path).dirName();
    });
}

class PageWriter {
public:
    PageWriter(const ReportMaterial& material, const Draw& draw, Job& job)
        : m_material(material), m_draw(draw), m_job(job)
    {
    }

    void add(const QString& html) { m_parts.back().html += html + '\n'; }

    /// From here on, figures are of this result. If it is a sweep, its explorer follows at endResult().
    void beginResult(std::size_t result)
    {
        if (std::ranges::count(m_used, result) == 0)
            m_used.push_back(result);
    }

    void endResult(std::size_t result)
    {
        beginResult(result);
        const Scenario& scenario = m_material.results[result].saved.scenario;
        const auto isSame = [&](const Part& part) { return part.sweep != nullptr && *part.sweep == scenario; };
        if (series::isSeries(scenario) && std::ranges::none_of(m_parts, isSame)) {
            m_parts.back().sweep = &scenario;
            m_parts.emplace_back();
        }
    }

    QString figuresHtml(const std::vector<Figure>& figures, std::size_t result)
    {
        beginResult(result);
        const ScenarioResult& own = m_material.results[result];
        const Scenario& scenario = own.saved.scenario;
        const bool isSweep = series::isSeries(scenario);
        Job part(m_job, 1);
        std::optional<Explorable> run;
        if (!isSweep && std::ranges::any_of(figures, hasDetails))
            run = Explorable::of(scenario, *loadFor(*scenario.study, scenario.source, part), part);
        QString html;
        for (const Figure& figure : figures)
            html += figureHtml(figure, own.report->source, run ? &*run : nullptr, m_draw, part);
        return element("div", html,
                       attribute("class", "panels") +
                           attribute("data-explorer", isSweep ? anchorOf(scenario) : QString()));
    }

    WebPage finish(const Composition& whole, const QString& kind, qint64 mostBytes)
    {
        const QString record = recordHtml();
        const QString script = QString::fromUtf8(readDocument(":/web/page.js"));
        const QString head = headHtml(whole, script);
        qint64 room = mostBytes - (head + record + script).toUtf8().size();
        for (const Part& part : m_parts)
            room -= part.html.toUtf8().size();
        WebPage page;
        QString body;
        for (qint64 sweeps = std::ssize(m_parts) - 1; const Part& part : m_parts) {
            body += part.html;
            if (part.sweep == nullptr)
                continue;
            const Explorer explorer = explorerOf(*part.sweep, anchorOf(*part.sweep),
                                                 std::max<qint64>(0, room / sweeps--), m_draw, m_job);
            body += explorer.html;
            room -= explorer.html.size();
            page.omissions += explorer.omissions;
        }
        // The runs were made again, and must be of the inputs whose checksums the page gives.
        if (const std::vector<Mismatch> changed = findMismatchesInUse(usedStudy(), m_job); !changed.empty())
            throw InputError(changed.front().describe());
        page.bytes = ("<!DOCTYPE html>\n" +
                      element("html",
                              head + element("body", element("main", body + record) + element("script", script),
                                             attribute("class", kind)),
                              attribute("lang", spoken() == Language::German ? "de" : "en-AU")) +
                      '\n')
                         .toUtf8();
        return page;
    }

private:
    struct Part {
        QString html = {};
        /// Its explorer follows.
        const Scenario* sweep = nullptr;
    };

    QString anchorOf(const Scenario& scenario) const
    {
        const auto first = std::ranges::find(m_material.results, scenario,
                                             [](const ScenarioResult& each) { return each.saved.scenario; });
        return "runs-" + QString::number(first - m_material.results.begin());
    }

    /// The scenarios on the page, and those that they are compared with.
    SavedStudy usedStudy() const
    {
        SavedStudy study;
        QStringList read;
        for (std::size_t index = 0; const ScenarioResult& result : m_material.results) {
            const SavedScenario& saved = result.saved;
            const auto drawsOnIt = [&, own = index++](std::size_t used) {
                return used == own || (saved.pinned && result.report &&
                                       m_material.results[used].saved.scenario.study == saved.scenario.study);
            };
            if (std::ranges::none_of(m_used, drawsOnIt))
                continue;
            study.scenarios.push_back(saved);
            for (const QString& path : saved.scenario.paths())
                read += filesBehind(path);
        }
        std::ranges::copy_if(m_material.files, std::back_inserter(study.files),
                             [&](const Fingerprint& file) { return read.contains(file.path); });
        return study;
    }

    QString recordHtml() const
    {
        const SavedStudy study = usedStudy();
        if (study.scenarios.empty())
            return {};
        QString html = element("h2", escaped(Tr::tr("Reproducing these results"))) +
                       element("p", escaped(Tr::tr("Every number on this page was calculated by FCAS Workbench "
                                                   "%1. To calculate them again, put the saved study "
                                                   "in a folder with any input files, and open it in that "
                                                   "program. It checks each file against its checksum.")
                                                .arg(FCAS_VERSION)));
        html += element(
            "p",
            element("a", escaped(Tr::tr("Download the saved study")),
                    attribute("download", "study.fcas") +
                        attribute("href", "data:application/toml;base64," +
                                              QString::fromLatin1(toToml(besideItsInputs(study)).toBase64()))));
        const auto isListed = [&](const Fingerprint& file) {
            return std::ranges::any_of(m_parts,
                                       [&](const Part& part) { return part.html.contains(file.sha256); });
        };
        if (const Table files = checksumTable(study.files); !std::ranges::all_of(study.files, isListed))
            html += tableHtml(files, files.title);
        for (const std::size_t index : m_used) {
            const ScenarioResult& result = m_material.results[index];
            const QString title = Tr::tr("Settings of “%1”").arg(result.heading());
            html +=
                element("details", element("summary", escaped(title)) + tableHtml(settingsTable(result), {}));
        }
        return element("section", html, attribute("class", "record"));
    }

    static QString headHtml(const Composition& whole, const QString& script)
    {
        // The browser is told to fetch nothing, and to run no script but the page's own.
        const QString policy =
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" +
            QString::fromLatin1(
                QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64()) +
            '\'';
        return element(
            "head",
            R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">)"
            R"(<meta http-equiv="Content-Security-Policy")" +
                attribute("content", policy) + '>' + element("title", escaped(whole.title)) +
                element("style", QString::fromUtf8(readDocument(":/web/page.css"))));
    }

    const ReportMaterial& m_material;
    const Draw& m_draw;
    Job& m_job;
    std::vector<Part> m_parts{1};
    std::vector<std::size_t> m_used;
};

QString hintHtml()
{
    return element(
        "p",
        escaped(Tr::tr("Point at a figure to read its values, or move to it with Tab and use the arrow keys. "
                       "Choose a cell of a heat map, with a click or Enter, to see what lies behind it.")),
        attribute("class", "note hint"));
}

QString contentsHtml(const QStringList& headings)
{
    QString items;
    for (int number = 0; const QString& heading : headings)
        items += element(
            "li", element("a", escaped(heading), attribute("href", "#chapter-" + QString::number(++number))));
    return element("nav", element("h2", escaped(Tr::tr("Contents"))) + element("ul", items),
                   attribute("aria-label", Tr::tr("Contents")));
}

QString slideHtml(const talk::SlideContent& slide, PageWriter& writer)
{
    QString html = element(slide.kind == SlideKind::Title ? "h1" : "h2", escaped(slide.title));
    if (!slide.result)
        return html + proseHtml(slide.text);
    html += element("p", escaped(slide.text.front().text), attribute("class", "answer")) +
            noteHtml(slide.conditions);
    std::vector<Figure> figures;
    QString tables;
    for (const PanelRow& row : slide.rows) {
        for (const Panel& each : row)
            std::visit(Overloaded{[&](const FigurePtr& figure) { figures.push_back(*figure); },
                                  [&](const TablePtr& table) {
                                      tables += tableHtml(firstRowsOf(*table, 40), table->title);
                                  }},
                       each);
    }
    return html + writer.figuresHtml(figures, *slide.result) + tables + noteHtml(slide.footnote);
}

} // namespace

WebPage pageOf(const Composition& report, const ReportMaterial& material, const Draw& draw, Job& job,
               qint64 mostBytes)
{
    PageWriter writer(material, draw, job);
    std::vector<Prose> paragraphs;
    const auto flush = [&](const QString& next) {
        writer.add(proseHtml(std::exchange(paragraphs, {})) + next);
    };
    int chapters = 0;
    const Overloaded write{
        [&](const Prose& prose) {
            if (prose.type != Type::Chapter)
                paragraphs.push_back(prose);
            else
                flush((chapters == 0 ? hintHtml() : QString()) +
                      element("h2", escaped(prose.text),
                              attribute("id", "chapter-" + QString::number(chapters + 1))));
            chapters += prose.type == Type::Chapter ? 1 : 0;
        },
        [&](const Contents&) { flush(contentsHtml(report.chapterHeadings())); },
        [&](const Listing& listing) { flush(tableHtml(listing.table, listing.label(), listing.anchor())); },
        [&](const Illustration& illustration) {
            std::vector<Figure> figures;
            for (const std::vector<Figure>& row : illustration.rows)
                figures.insert(figures.end(), row.begin(), row.end());
            flush(element("figure",
                          element("figcaption", escaped(illustration.label())) +
                              writer.figuresHtml(figures, illustration.result) + noteHtml(illustration.source),
                          attribute("id", illustration.anchor())));
        }};
    for (std::size_t done = 0; const Block& block : report.blocks) {
        job.checkpoint();
        std::visit(write, block);
        if (const auto ended = report.resultEndingAt.find(++done); ended != report.resultEndingAt.end()) {
            flush({});
            writer.endResult(ended->second);
        }
    }
    flush({});
    return writer.finish(report, "report", mostBytes);
}

WebPage pageOf(const talk::Talk& talk, const ReportMaterial& material, const Draw& draw, Job& job,
               qint64 mostBytes)
{
    PageWriter writer(material, draw, job);
    bool hasHint = false;
    for (const talk::SlideContent& slide : talk.slides) {
        writer.add("<section" + attribute("class", "slide " + keyOf(slide.kind)) + '>' +
                   slideHtml(slide, writer));
        if (slide.result && !std::exchange(hasHint, true))
            writer.add(hintHtml());
        if (slide.result)
            writer.endResult(*slide.result);
        writer.add("</section>");
    }
    return writer.finish(talk.whole, "talk", mostBytes);
}

} // namespace fcas::web
