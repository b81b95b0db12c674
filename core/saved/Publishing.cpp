#include "core/saved/Publishing.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas {
namespace {

constexpr Bounds anyPlace{-1e30, 1e30};

QString line(const QString& key, const std::optional<QString>& text)
{
    return text ? key + " = " + tomlString(*text) + '\n' : QString();
}

QString lineUnlessEmpty(const QString& key, const QString& text)
{
    return text.isEmpty() ? QString() : line(key, text);
}

QString numberLine(const QString& key, std::optional<double> value)
{
    return value ? key + " = " + tomlNumber(*value) + '\n' : QString();
}

QString flagLine(const QString& key, bool isSet)
{
    return isSet ? key + " = true\n" : QString();
}

std::optional<QString> optionalText(const TomlValue& table, const QString& key)
{
    return table.find(key) ? std::optional(table[key].text()) : std::nullopt;
}

QString axisTable(const QString& heading, const AxisEdit& axis)
{
    if (axis == AxisEdit())
        return {};
    return "\n[" + heading + "]\n" + line("label", axis.label) + numberLine("from", axis.least) +
           numberLine("to", axis.most) +
           (!axis.logarithmic   ? ""
            : *axis.logarithmic ? "logarithmic = true\n"
                                : "logarithmic = false\n") +
           flagLine("seconds", axis.showsSeconds);
}

AxisEdit readAxis(const std::optional<TomlValue>& table)
{
    if (!table)
        return {};
    table->allowOnly({"label", "from", "to", "logarithmic", "seconds"});
    AxisEdit axis{optionalText(*table, "label"), table->optionalNumber("from", anyPlace),
                  table->optionalNumber("to", anyPlace),
                  table->find("logarithmic") ? std::optional((*table)["logarithmic"].boolean()) : std::nullopt,
                  table->booleanOr("seconds", false)};
    if (axis.least && axis.most && *axis.least >= *axis.most)
        throw table->error(Tr::tr("a range is two numbers, the lower first."));
    return axis;
}

QString textOf(const PanelId& panel)
{
    return (panel.kind == PanelId::Kind::Figure ? "figure:" : "table:") + panel.id;
}

PanelId readPanel(const TomlValue& value)
{
    const QString kind = value.text().section(':', 0, 0);
    if (kind != "figure" && kind != "table")
        throw value.error(Tr::tr("this must start with figure: or table:."));
    return {kind == "figure" ? PanelId::Kind::Figure : PanelId::Kind::Table, value.text().section(':', 1)};
}

Chapter readChapter(const TomlValue& table)
{
    table.allowOnly({"study", "scenario", "heading", "text", "exhibit", "skipped", "finding"});
    Chapter chapter{table.textOr("study"), table.textOr("scenario"), table.textOr("heading"),
                    table.textOr("text")};
    chapter.isSkipped = table.booleanOr("skipped", false);
    if (table.find("exhibit"))
        chapter.exhibits.emplace();
    for (const TomlValue& exhibit : table.itemsOf("exhibit")) {
        exhibit.allowOnly({"shows", "caption"});
        chapter.exhibits->push_back({readPanel(exhibit["shows"]), exhibit.textOr("caption")});
    }
    for (const TomlValue& choice : table.itemsOf("finding")) {
        choice.allowOnly({"kind", "original", "skipped", "text"});
        chapter.findings.push_back({choice["kind"].oneOf<StatementKind>(), choice.textOr("original"),
                                    !choice.booleanOr("skipped", false), choice.textOr("text")});
    }
    return chapter;
}

TalkEntry readTalkEntry(const TomlValue& table)
{
    table.allowOnly({"kind", "study", "scenario", "title", "text", "notes"});
    return {table["kind"].oneOf<SlideKind>(),
            table.textOr("study"),
            table.textOr("scenario"),
            table.textOr("title"),
            table.textOr("text"),
            table.textOr("notes")};
}

} // namespace

QString tomlList(const QString& key, const QStringList& texts)
{
    QStringList quoted;
    for (const QString& text : texts)
        quoted << tomlString(text);
    return key + " = [" + quoted.join(", ") + "]\n";
}

QString editTables(const QString& heading, const FigureEdits& edits)
{
    const QString own = heading + ".figure";
    QString text;
    for (const FigureEdit& edit : edits) {
        text += "\n[[" + own + "]]\n" + line("id", edit.figure) + line("made_for", edit.subject) +
                line("title", edit.title) + line("note", edit.note) + line("footer", edit.footer);
        if (edit.legend != LegendPlace::Above)
            text += line("legend", keyOf(edit.legend));
        if (edit.language != Language::English)
            text += line("language", keyOf(edit.language));
        text += axisTable(own + ".x", edit.x) + axisTable(own + ".y", edit.y);
        for (const SeriesEdit& series : edit.series)
            text += "\n[[" + own + ".series]]\n" + line("was", series.series) +
                    numberLine("place", series.place) + line("name", series.name) +
                    flagLine("hidden", series.isHidden) +
                    (series.ink ? line("colour", keyOf(*series.ink)) : QString()) +
                    (series.dash ? line("line", keyOf(*series.dash)) : QString());
        for (const Callout& callout : edit.callouts)
            text += "\n[[" + own + ".arrow]]\n" + line("text", callout.text) + numberLine("x", callout.x) +
                    numberLine("y", callout.y) + numberLine("across", callout.across) +
                    numberLine("down", callout.down);
    }
    return text;
}

FigureEdits readEdits(const TomlValue& holder)
{
    FigureEdits edits;
    for (const TomlValue& table : holder.itemsOf("figure")) {
        table.allowOnly(
            {"id", "made_for", "title", "note", "footer", "legend", "language", "x", "y", "series", "arrow"});
        FigureEdit edit{table["id"].text(),          optionalText(table, "title"),
                        optionalText(table, "note"), optionalText(table, "footer"),
                        readAxis(table.find("x")),   readAxis(table.find("y"))};
        if (const std::optional<TomlValue> legend = table.find("legend"))
            edit.legend = legend->oneOf<LegendPlace>();
        if (const std::optional<TomlValue> language = table.find("language"))
            edit.language = language->oneOf<Language>();
        for (const TomlValue& series : table.itemsOf("series")) {
            series.allowOnly({"was", "place", "name", "hidden", "colour", "line"});
            edit.series.push_back({series["was"].text(), static_cast<int>(series.numberOr("place", 0)),
                                   optionalText(series, "name"), series.booleanOr("hidden", false)});
            if (const std::optional<TomlValue> ink = series.find("colour"))
                edit.series.back().ink = ink->oneOf<Ink>();
            if (const std::optional<TomlValue> dash = series.find("line"))
                edit.series.back().dash = dash->oneOf<Dash>();
        }
        for (const TomlValue& arrow : table.itemsOf("arrow")) {
            arrow.allowOnly({"text", "x", "y", "across", "down"});
            edit.callouts.push_back({arrow["text"].text(), arrow["x"].number(anyPlace),
                                     arrow["y"].number(anyPlace), arrow.numberOr("across", 0.5, {0, 1}),
                                     arrow.numberOr("down", 0.25, {0, 1})});
        }
        edit.subject = optionalText(table, "made_for");
        if (std::ranges::any_of(edits, [&](const FigureEdit& other) {
                return other.figure == edit.figure && other.subject == edit.subject;
            }))
            throw table.error(Tr::tr("this figure has been edited above already."));
        edits.push_back(edit);
    }
    return edits;
}

QString slideTable(const QString& heading, const Slide& slide)
{
    if (slide == Slide())
        return {};
    QStringList panels;
    for (const PanelId& panel : slide.panels)
        panels << textOf(panel);
    return "\n[" + heading + ".slide]\n" + (panels.isEmpty() ? QString() : tomlList("shows", panels)) +
           (slide.settings ? tomlList("live", *slide.settings) : QString()) +
           flagLine("skipped", slide.isSkipped);
}

Slide readSlide(const TomlValue& holder, const Settings& settings)
{
    const std::optional<TomlValue> table = holder.find("slide");
    if (!table)
        return {};
    table->allowOnly({"shows", "live", "skipped"});
    Slide slide{.isSkipped = table->booleanOr("skipped", false)};
    for (const TomlValue& panel : table->itemsOf("shows"))
        slide.panels.push_back(readPanel(panel));
    if (table->find("live"))
        slide.settings.emplace();
    for (const TomlValue& key : table->itemsOf("live")) {
        if (!settings.has(key.text()))
            throw key.error(Tr::tr("this study has no setting called %1.").arg(format::quoted(key.text())));
        slide.settings->append(key.text());
    }
    return slide;
}

QString outlineTables(const Outline& outline)
{
    if (outline == Outline())
        return {};
    QStringList appendices;
    for (const Appendix appendix : outline.appendices)
        appendices << keyOf(appendix);
    QString text = "\n[report]\n" + lineUnlessEmpty("title", outline.title) +
                   lineUnlessEmpty("author", outline.author) + lineUnlessEmpty("summary", outline.summary) +
                   tomlList("appendices", appendices) + (outline.hasContents ? "" : "contents = false\n");
    if (outline.chapters && outline.chapters->empty())
        text += "chapter = []\n";
    for (const Chapter& chapter : outline.chapters.value_or(std::vector<Chapter>())) {
        text += "\n[[report.chapter]]\n" + lineUnlessEmpty("study", chapter.study) +
                lineUnlessEmpty("scenario", chapter.scenario) + lineUnlessEmpty("heading", chapter.heading) +
                lineUnlessEmpty("text", chapter.text) + flagLine("skipped", chapter.isSkipped);
        if (chapter.exhibits && chapter.exhibits->empty())
            text += "exhibit = []\n";
        for (const Exhibit& exhibit : chapter.exhibits.value_or(std::vector<Exhibit>()))
            text += "\n[[report.chapter.exhibit]]\n" + line("shows", textOf(exhibit.panel)) +
                    lineUnlessEmpty("caption", exhibit.caption);
        for (const FindingChoice& choice : chapter.findings)
            text += "\n[[report.chapter.finding]]\n" + line("kind", keyOf(choice.kind)) +
                    line("original", choice.original) + flagLine("skipped", !choice.isKept) +
                    lineUnlessEmpty("text", choice.text);
    }
    for (const TalkEntry& entry : outline.talk)
        text += "\n[[report.slide]]\n" + line("kind", keyOf(entry.kind)) +
                lineUnlessEmpty("study", entry.study) + lineUnlessEmpty("scenario", entry.scenario) +
                lineUnlessEmpty("title", entry.title) + lineUnlessEmpty("text", entry.text) +
                lineUnlessEmpty("notes", entry.notes);
    if (const HouseStyle& house = outline.houseStyle; house != HouseStyle())
        text += "\n[report.word_styles]\n" + line("from", house.name) + line("styles", house.styles) +
                lineUnlessEmpty("theme", house.theme);
    return text;
}

Outline readOutline(const TomlValue& root)
{
    const std::optional<TomlValue> table = root.find("report");
    if (!table)
        return {};
    table->allowOnly(
        {"title", "author", "summary", "appendices", "chapter", "contents", "slide", "word_styles"});
    Outline outline{table->textOr("title"), table->textOr("author"), table->textOr("summary")};
    if (table->find("appendices"))
        outline.appendices.clear();
    for (const TomlValue& appendix : table->itemsOf("appendices"))
        outline.appendices.push_back(appendix.oneOf<Appendix>());
    if (table->find("chapter"))
        outline.chapters.emplace();
    for (const TomlValue& chapter : table->itemsOf("chapter"))
        outline.chapters->push_back(readChapter(chapter));
    outline.hasContents = table->booleanOr("contents", true);
    for (const TomlValue& entry : table->itemsOf("slide"))
        outline.talk.push_back(readTalkEntry(entry));
    if (const std::optional<TomlValue> house = table->find("word_styles")) {
        house->allowOnly({"from", "styles", "theme"});
        outline.houseStyle = {(*house)["from"].text(), (*house)["styles"].text(), house->textOr("theme")};
    }
    return outline;
}

} // namespace fcas
