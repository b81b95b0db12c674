#include "core/report/Composition.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/report/Records.h"
#include "core/report/writing/Account.h"
#include "core/report/writing/References.h"

#include <QDate>
#include <QDir>

namespace fcas {
namespace {

constexpr std::size_t mostBodyRows = 40;
constexpr std::size_t mostAppendixRows = 2000;
constexpr qsizetype mostBodyNotes = 6;

/// A chapter whose scenario ran, or a section, which has no result.
struct Written {
    Chapter chapter;
    const ScenarioResult* result;
    QString heading;
    std::vector<Panel> shownWhole = {};
    std::vector<Prose> furtherNotes = {};

    const Report& report() const { return *result->report; }
};

double heightMmOf(const std::vector<std::vector<Figure>>& rows)
{
    double heightMm = 8;
    for (const std::vector<Figure>& row : rows) {
        const Figure& first = row.front();
        const double usualMm = rows.size() == 1 ? 64 : first.multiple || first.x.linked ? 44 : 60;
        heightMm += std::max(usualMm, 26 + 4.2 * static_cast<double>(first.y.categories.size()));
    }
    return std::min(heightMm, 215.0);
}

Table withoutBlankColumns(Table table)
{
    for (std::size_t column = table.columns.size(); column-- > 1;) {
        std::size_t row = 0;
        while (row < table.rows.size() && table.text(row, column).isEmpty())
            ++row;
        if (row < table.rows.size())
            continue;
        table.columns.erase(table.columns.begin() + static_cast<std::ptrdiff_t>(column));
        for (Row& each : table.rows)
            each.cells.erase(each.cells.begin() + static_cast<std::ptrdiff_t>(column));
    }
    return table;
}

class Composer {
public:
    /// `known` has the numbers that the figures and tables are going to have.
    Composer(const ReportMaterial& material, const Outline& outline, References known)
        : m_material(material), m_outline(outline), m_known(std::move(known)), m_placed(material)
    {
        m_made.houseStyle = outline.houseStyle;
        m_made.title = outline.title.trimmed().isEmpty() ? material.title : outline.title.simplified();
        m_made.author = outline.author.simplified();
        m_made.warnings = material.warnings;
        for (const Chapter& chapter : material.chaptersOf(outline)) {
            const ScenarioResult* result = material.resultOf(chapter);
            const QString heading = resolvedLine(chapter.heading, resolver(result));
            if (chapter.isSection())
                m_written.push_back(
                    {chapter, nullptr, heading.isEmpty() ? Tr::tr("Untitled section") : heading});
            else if (result == nullptr)
                m_made.leftOut.push_back({chapter.scenario.isEmpty() ? chapter.study : chapter.scenario,
                                          {Tr::tr("The study has no such scenario.")}});
            else if (!result->report)
                m_made.leftOut.push_back({result->title(), result->failure});
            else
                m_written.push_back(
                    {chapter, result,
                     heading.isEmpty() ? withInputNames(result->heading(), result->saved.scenario) : heading});
        }
        if (m_written.empty() && m_made.leftOut.empty())
            throw InputError(Tr::tr("No scenario was chosen for the report."));
        if (m_written.empty())
            throw InputError(m_made.leftOut.front().reason.saying(
                Tr::tr("%1: %2").arg(m_made.leftOut.front().scenario, m_made.leftOut.front().reason.text)));
    }

    Composition compose(const MethodText& methodOf)
    {
        addOpening();
        for (int number = 0; Written & each : m_written) {
            add(Type::Chapter, QString::number(++number) + ". " + each.heading);
            addWriting(each.chapter.text, each.result);
            if (each.result != nullptr)
                addResult(each);
        }
        std::erase_if(m_written, [](const Written& each) { return each.result == nullptr; });
        addAppendix(Tr::tr("Further notes"), [&](const Written& each) { addAll(each.furtherNotes); });
        for (const Appendix appendix : allOf<Appendix>()) {
            if (std::ranges::count(m_outline.appendices, appendix) > 0)
                addAppendix(appendix, methodOf);
        }
        m_made.unknownReferences.removeDuplicates();
        return std::move(m_made);
    }

    const References& placed() const { return m_placed; }

private:
    Resolver resolver(const ScenarioResult* own) { return m_known.resolver(m_made.unknownReferences, own); }

    void addWriting(const QString& text, const ScenarioResult* own)
    {
        addAll(parseWriting(text, resolver(own)));
    }

    std::size_t positionOf(const Written& written) const
    {
        return static_cast<std::size_t>(written.result - m_material.results.data());
    }

    /// Gives a figure or table its number.
    void cite(const Written& written, const PanelId& panel, const QString& label, const QString& anchor)
    {
        m_placed.place(*written.result, panel,
                       {label.section('.', 0, 0).replace(' ', QChar::Nbsp), false, false, anchor});
        if (std::ranges::count(m_made.citations, label, &Citation::label) == 0)
            m_made.citations.push_back({label, referenceTo(*written.result, panel)});
    }

    void add(Type type, const QString& text)
    {
        if (!text.trimmed().isEmpty())
            m_made.blocks.emplace_back(
                Prose{type, type == Type::Bullet ? keepingUnits(text.simplified()) : text.simplified()});
    }

    void addAll(const std::vector<Prose>& paragraphs)
    {
        std::ranges::copy(paragraphs, std::back_inserter(m_made.blocks));
    }

    void addOpening()
    {
        add(Type::Title, m_made.title);
        add(Type::Byline, m_made.author);
        add(Type::Note, Tr::tr("Made on %2 by FCAS Workbench %1.")
                            .arg(FCAS_VERSION, QDate::currentDate().toString(Qt::ISODate)));
        if (!m_outline.summary.trimmed().isEmpty())
            add(Type::Heading, Tr::tr("Summary"));
        addWriting(m_outline.summary, nullptr);
        if (m_outline.hasContents)
            m_made.blocks.emplace_back(Contents());
        if (!m_made.leftOut.empty())
            add(Type::Heading, Tr::tr("Scenarios that could not be run"));
        for (const LeftOut& each : m_made.leftOut)
            add(Type::Bullet, Tr::tr("%1: %2").arg(each.scenario, withoutFolders(each.reason.text)));
        if (!m_material.warnings.empty())
            add(Type::Heading, Tr::tr("Warnings"));
        for (const Message& warning : m_material.warnings)
            add(Type::Bullet, withoutFolders(warning.text));
    }

    /// A published report should not give away anybody's folders.
    QString withoutFolders(QString text) const
    {
        for (const ScenarioResult& result : m_material.results) {
            for (const QString& path : result.saved.scenario.paths()) {
                for (const QString& written : {path, QDir::toNativeSeparators(path)})
                    text.replace(written, QDir(path).dirName());
            }
        }
        return text;
    }

    void addResult(Written& written)
    {
        const std::vector<Exhibit> exhibits =
            written.chapter.exhibits.value_or(m_material.usualExhibits(*written.result));
        std::vector<TextRun> evidence;
        for (const Exhibit& exhibit : exhibits) {
            if (const auto label = m_known.labelOf(*written.result, exhibit.panel);
                label && std::ranges::count(evidence, *label) == 0)
                evidence.push_back(*label);
        }
        Account account = accountOf(*written.result, written.chapter, evidence, resolver(written.result));
        if (const qsizetype most = std::max(account.requiredNotes, mostBodyNotes);
            std::ssize(account.notes) > most + 1) {
            written.furtherNotes.assign(account.notes.begin() + most, account.notes.end());
            account.notes.erase(account.notes.begin() + most, account.notes.end());
            account.notes.push_back(
                {Type::Note,
                 Tr::tr("An appendix has %1 more.").arg(format::count(std::ssize(written.furtherNotes)))});
        }
        addAll(account.paragraphs);
        addAll(account.notes);
        addAll({account.record});
        addExhibits(written, exhibits, mostBodyRows);

        for (const QString& doubt : account.outdated)
            m_made.outdated << Tr::tr("%1: %2").arg(written.heading, doubt);
        for (const Message& warning : written.report().warnings)
            m_made.warnings.push_back({warning.text});
        m_made.metadata +=
            (m_made.metadata.isEmpty() ? "" : "\n\n") + written.result->saved.scenario.describe();
        m_made.resultEndingAt[m_made.blocks.size()] = positionOf(written);
    }

    void addExhibits(Written& written, const std::vector<Exhibit>& exhibits, std::size_t mostRows)
    {
        const std::vector<Panel> choices = choicesOf(written.report());
        std::vector<PanelRow> rows;
        QString caption;
        const auto finishFigure = [&] {
            if (!rows.empty())
                addFigure(written, std::exchange(rows, {}), caption);
        };
        for (const Exhibit& exhibit : exhibits) {
            const std::vector<Panel> found = pick(choices, {exhibit.panel});
            if (found.empty()) {
                finishFigure();
                const QString lack =
                    Tr::tr("%1 was chosen for the report, but this result no longer has it.")
                        .arg(format::quoted(exhibit.caption.isEmpty() ? exhibit.panel.id : exhibit.caption));
                add(Type::Note, lack);
                m_made.warnings.push_back({Tr::tr("%1: %2").arg(written.heading, lack)});
            } else if (const auto* table = std::get_if<TablePtr>(&found.front())) {
                finishFigure();
                addTable(**table, resolvedLine(exhibit.caption, resolver(written.result)),
                         written.report().source, mostRows);
                const Listing& listing = std::get<Listing>(m_made.blocks.back());
                cite(written, exhibit.panel, listing.label(), listing.anchor());
                if ((*table)->rows.size() <= mostRows)
                    written.shownWhole.push_back(found.front());
            } else {
                written.shownWhole.push_back(found.front());
                if (!rows.empty() && exhibit.caption.isEmpty() && join(rows, found.front(), written.report()))
                    continue;
                finishFigure();
                rows = {found};
                caption = resolvedLine(exhibit.caption, resolver(written.result));
            }
        }
        finishFigure();
    }

    /// Figures that stand side by side, or share a time axis, make one numbered figure.
    static bool join(std::vector<PanelRow>& rows, const Panel& next, const Report& report)
    {
        const Figure& last = *std::get<FigurePtr>(rows.back().back());
        const Figure& figure = *std::get<FigurePtr>(next);
        if (standTogether(report, rows.back().back(), next) && (figure.multiple || rows.back().size() < 3))
            rows.back().push_back(next);
        else if (last.x.linked && figure.x.linked && last.x.range == figure.x.range && !last.multiple &&
                 !figure.multiple && rows.size() < 4)
            rows.push_back({next});
        else
            return false;
        return true;
    }

    Figure zoomed(const Figure& figure, const Written& written) const
    {
        for (const ScenarioResult& result : m_material.results) {
            const SavedScenario& saved = result.saved;
            const bool counts = &result == written.result ||
                                (!saved.name.isEmpty() && saved.scenario == written.result->saved.scenario);
            if (counts && std::ranges::count(saved.view.zooms, figure.id, &Zoom::figure) > 0)
                return zoomedAsKept(figure, saved.view);
        }
        return figure;
    }

    void addFigure(const Written& written, std::vector<PanelRow> rows, const QString& caption)
    {
        const std::optional<Multiple> multiple =
            rows.front().size() > 1 ? std::get<FigurePtr>(rows.front().front())->multiple : std::nullopt;
        if (multiple)
            rows = inRows(rows.front(), rows.front().size() > 4 ? 3 : 2);
        Illustration made{{}, written.report().source, ++m_figures, caption.simplified(),
                          0,  positionOf(written)};
        QStringList titles;
        for (const PanelRow& row : rows) {
            made.rows.emplace_back();
            for (const Panel& each : row)
                titles << made.rows.back().emplace_back(zoomed(*std::get<FigurePtr>(each), written)).title;
        }
        if (made.caption.isEmpty()) {
            made.caption = multiple ? multiple->subject : titles.join("; ");
            if (titles.size() == 1)
                made.rows.front().front().title.clear();
        }
        made.heightMm = heightMmOf(made.rows);
        for (const PanelRow& row : rows) {
            for (const Panel& each : row)
                cite(written, idOf(each), made.label(), made.anchor());
        }
        m_made.blocks.emplace_back(std::move(made));
    }

    void addTable(const Table& table, const QString& caption, const QString& source, std::size_t mostRows)
    {
        Table shown = withoutBlankColumns(firstRowsOf(table, mostRows));
        shown.title = caption.isEmpty() ? table.title : caption.simplified();
        shown.note = (shown.note + ' ' + source).simplified();
        if (!shown.rows.empty())
            m_made.blocks.emplace_back(Listing{std::move(shown), ++m_tables});
    }

    void openAppendix(const QString& title)
    {
        add(Type::Chapter, Tr::tr("Appendix %1. %2").arg(QChar('A' + m_appendices++), title));
    }

    /// A heading that nothing follows is taken back, and so is the whole appendix.
    void addAppendix(const QString& title, const std::function<void(Written&)>& addFor)
    {
        std::vector<Block>& blocks = m_made.blocks;
        openAppendix(title);
        const std::size_t opened = blocks.size();
        for (Written& each : m_written) {
            add(Type::Heading, each.heading);
            const std::size_t headed = blocks.size();
            addFor(each);
            if (blocks.size() == headed)
                blocks.pop_back();
        }
        if (blocks.size() == opened) {
            blocks.pop_back();
            --m_appendices;
        }
    }

    void addRest(Written& written, PanelId::Kind kind)
    {
        std::vector<Exhibit> rest;
        for (const Panel& each : choicesOf(written.report())) {
            if (idOf(each).kind == kind && pick(written.shownWhole, {idOf(each)}).empty())
                rest.push_back({idOf(each)});
        }
        addExhibits(written, rest, mostAppendixRows);
    }

    void addMethods(const MethodText& methodOf)
    {
        openAppendix(labelOf(Appendix::Methods));
        std::vector<const Study*> explained;
        for (const Written& each : m_written) {
            const Study* study = each.result->saved.scenario.study;
            if (std::ranges::count(explained, study) == 0)
                std::ranges::copy(methodOf(*explained.emplace_back(study)), std::back_inserter(m_made.blocks));
        }
    }

    void addInputs()
    {
        QStringList read;
        for (const ScenarioResult& result : m_material.results) {
            const auto drawsOnIt = [&](const Written& each) {
                return each.result == &result || (result.saved.pinned && result.saved.scenario.study ==
                                                                             each.result->saved.scenario.study);
            };
            for (const QString& path :
                 std::ranges::any_of(m_written, drawsOnIt) ? result.saved.scenario.paths() : QStringList())
                read += filesBehind(path);
        }
        std::vector<Fingerprint> files = m_material.files;
        std::erase_if(files, [&](const Fingerprint& file) { return !read.contains(file.path); });
        if (!files.empty())
            openAppendix(labelOf(Appendix::Inputs));
        addTable(checksumTable(files), {}, {}, files.size());
    }

    void addAppendix(Appendix appendix, const MethodText& methodOf)
    {
        if (appendix == Appendix::Methods)
            addMethods(methodOf);
        else if (appendix == Appendix::Inputs)
            addInputs();
        else
            addAppendix(labelOf(appendix), [&](Written& each) {
                if (appendix == Appendix::Settings)
                    addTable(settingsTable(*each.result), Tr::tr("Settings of “%1”").arg(each.heading), {},
                             mostAppendixRows);
                else
                    addRest(each, appendix == Appendix::Figures ? PanelId::Kind::Figure : PanelId::Kind::Table);
            });
    }

    const ReportMaterial& m_material;
    const Outline& m_outline;
    References m_known;
    References m_placed;
    std::vector<Written> m_written;
    Composition m_made;
    int m_figures = 0;
    int m_tables = 0;
    int m_appendices = 0;
};

} // namespace

QString Illustration::label() const
{
    return Tr::tr("Figure %1. %2").arg(QString::number(number), caption);
}

QString Listing::label() const
{
    return Tr::tr("Table %1. %2").arg(QString::number(number), table.title);
}

QStringList Composition::chapterHeadings() const
{
    QStringList headings;
    for (const Block& block : blocks) {
        if (const auto* prose = std::get_if<Prose>(&block); prose != nullptr && prose->type == Type::Chapter)
            headings << prose->text;
    }
    return headings;
}

Composition compose(const ReportMaterial& material, const Outline& outline, const MethodText& methodOf)
{
    // The text can refer to a figure that comes later, so a first pass numbers them.
    Composer numberer(material, outline, References(material));
    numberer.compose([](const Study&) { return std::vector<Prose>(); });
    return Composer(material, outline, numberer.placed()).compose(methodOf);
}

} // namespace fcas
