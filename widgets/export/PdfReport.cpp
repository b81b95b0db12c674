#include "widgets/export/PdfReport.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/saved/Fingerprints.h"
#include "widgets/export/Pages.h"
#include "widgets/help/Manual.h"

#include <QDate>
#include <QFileInfo>

namespace fcas {
namespace {

using Text = Pages::Text;

constexpr std::size_t mostRows = 100;

std::optional<QString> variedText(const Scenario& scenario, const QString& key)
{
    const Scenario named = scenario.varied.empty() ? scenario : scenario.withPaths([](const QString& path) {
        return QFileInfo(path).fileName();
    });
    const auto variation = std::ranges::find(named.varied, key, &Variation::key);
    return variation != named.varied.end() ? std::optional(Tr::tr("Varied: %1").arg(variation->values))
                                           : std::nullopt;
}

Table settingsTable(const ScenarioResult& result)
{
    const Scenario& scenario = result.saved.scenario;
    Table table{{}, Tr::tr("Settings"), {{Tr::tr("Group")}, {Tr::tr("Setting")}, {Tr::tr("Value")}}};
    for (const Setting& setting : scenario.source.import.declared()) {
        if (const std::optional<QString> values = variedText(scenario, setting.key))
            table.rows.push_back({{Tr::tr("Import"), setting.label, *values}});
        else if (!scenario.source.paths.isEmpty() && !scenario.source.import.text(setting.key).isEmpty())
            table.rows.push_back(
                {{Tr::tr("Import"), setting.label, shownValue(setting, scenario.source.import)}});
    }
    for (const Setting& setting : scenario.settings.declared()) {
        const auto offer = std::ranges::find(result.report->offers, setting.key, &Offer::key);
        const Offer found = offer != result.report->offers.end() ? *offer : Offer();
        if (setting.appearance.editor == Editor::Document || !found.applies)
            continue;
        const bool wasWorkedOut = scenario.settings.text(setting.key).isEmpty() && !found.resolved.isEmpty();
        table.rows.push_back({{setting.group, setting.label,
                               variedText(scenario, setting.key)
                                   .value_or(wasWorkedOut ? Tr::tr("%1 (automatic)").arg(found.resolved)
                                                          : shownValue(setting, scenario.settings))}});
    }
    return table;
}

/// Collects the steps of a report, numbering its figures and tables.
class Outline {
public:
    Outline(const ReportMaterial& material, bool greyscale) : m_greyscale(greyscale)
    {
        QStringList metadata;
        for (const ScenarioResult& result : material.results)
            metadata << result.saved.scenario.describe();
        m_pages = std::make_shared<Pages>(material.title, material.title + " · FCAS Workbench " FCAS_VERSION,
                                          metadata.join("\n\n"));
    }

    void addOpening(const ReportMaterial& material)
    {
        add(Text::Title, material.title);
        add(Text::Body,
            Tr::tr("Made on %2 by FCAS Workbench %1. The settings, seeds and checksums in this report are "
                   "those from which its numbers were computed.")
                .arg(FCAS_VERSION, QDate::currentDate().toString(Qt::ISODate)));
        addWarnings(material.warnings);
        for (int number = 1; material.results.size() > 1 && number <= std::ssize(material.results); ++number) {
            const ScenarioResult& result = material.results[static_cast<std::size_t>(number - 1)];
            add(Text::Heading, QString::number(number) + ". " + result.title());
            add(Text::Body, result.report->findings.value(0) + ' ' + result.report->source);
        }
    }

    void addChapter(const ScenarioResult& result, std::optional<int> number)
    {
        const Report& report = *result.report;
        if (number)
            step([](Pages& pages) { pages.startPage(); });
        add(Text::Chapter, number ? QString::number(*number) + ". " + result.title() : result.title());
        add(Text::Body, result.saved.scenario.study->question + ' ' + report.source);
        add(Text::Heading, Tr::tr("Findings"));
        for (const QString& finding : report.findings)
            add(Text::Bullet, finding);
        addWarnings(report.warnings);
        for (const FigurePtr& figure : report.figures())
            addFigure(*figure, report.source);
        for (const TablePtr& table : report.tables())
            addTable(*table, report.source);
        addTable(settingsTable(result), {});
        addMethod(*result.saved.scenario.study);
    }

    void addInputs(const std::vector<Fingerprint>& files)
    {
        add(Text::Chapter, Tr::tr("Inputs"));
        Table table{{}, Tr::tr("Checksums"), {{Tr::tr("File")}, {Tr::tr("Bytes"), 0}, {"SHA-256"}}};
        for (const Fingerprint& file : files) {
            table.rows.push_back(
                {{QFileInfo(file.path).fileName(), static_cast<double>(file.bytes), file.sha256}});
        }
        if (files.empty())
            add(Text::Body,
                Tr::tr("No data file was read: the settings and the saved study hold all the inputs."));
        else
            addWhole(table, {});
    }

    std::vector<PlannedFile> finish(const QString& path)
    {
        m_steps.push_back(
            {path, [pages = m_pages]() -> Encoder { return [bytes = pages->finish()] { return bytes; }; }});
        return m_steps;
    }

private:
    void step(const std::function<void(Pages&)>& draw)
    {
        m_steps.push_back({{}, [pages = m_pages, draw] {
                               draw(*pages);
                               return Encoder();
                           }});
    }

    void add(Text kind, const QString& text)
    {
        step([=](Pages& pages) { pages.add(kind, text); });
    }

    void addWarnings(const std::vector<Message>& warnings)
    {
        if (!warnings.empty())
            add(Text::Heading, Tr::tr("Warnings"));
        for (const Message& warning : warnings)
            add(Text::Bullet, warning.text);
    }

    void addFigure(Figure figure, const QString& source)
    {
        figure.title = Tr::tr("Figure %1. %2").arg(QString::number(++m_figures), figure.title);
        step([sheet = Sheet{{{figure}}, source}, greyscale = m_greyscale](Pages& pages) {
            pages.add(sheet, {.sizeMm = {160, 81}, .greyscale = greyscale});
        });
    }

    void addTable(const Table& table, const QString& source)
    {
        const auto shown = static_cast<std::ptrdiff_t>(std::min(table.rows.size(), mostRows));
        Table head{
            table.id, table.title, table.columns, {table.rows.begin(), table.rows.begin() + shown}, table.note};
        if (table.rows.size() > mostRows)
            head.note += ' ' + Tr::tr("The first %1 of %2 rows; an exported table has them all.")
                                   .arg(format::count(shown), format::count(std::ssize(table.rows)));
        if (shown > 0)
            addWhole(head, source);
    }

    void addWhole(Table table, const QString& source)
    {
        table.title = Tr::tr("Table %1. %2").arg(QString::number(++m_tables), table.title);
        step([=](Pages& pages) { pages.add(table, source); });
    }

    /// Once for each study, however many scenarios it has.
    void addMethod(const Study& study)
    {
        if (m_explained.contains(study.command))
            return;
        m_explained << study.command;
        for (const auto& [heading, title] : {std::pair{"Method", Tr::tr("Method")},
                                             {"Assumptions", Tr::tr("Assumptions")},
                                             {"Source", Tr::tr("Source")}}) {
            add(Text::Heading, title);
            for (const Paragraph& paragraph : manualSection(study.command, heading))
                add(paragraph.isBullet ? Text::Bullet : Text::Body, paragraph.text);
        }
    }

    std::shared_ptr<Pages> m_pages;
    std::vector<PlannedFile> m_steps;
    QStringList m_explained;
    bool m_greyscale;
    int m_figures = 0;
    int m_tables = 0;
};

} // namespace

ReportMaterial gatherReport(const QString& title, const std::vector<SavedScenario>& scenarios, Job& job)
{
    return {title, runAll(scenarios, job), takeFingerprints(scenarios, job)};
}

std::vector<PlannedFile> planReport(const ReportMaterial& material, const QString& path, bool greyscale)
{
    Outline outline(material, greyscale);
    outline.addOpening(material);
    for (int number = 0; const ScenarioResult& result : material.results)
        outline.addChapter(result, material.results.size() > 1 ? std::optional(++number) : std::nullopt);
    outline.addInputs(material.files);
    return outline.finish(path);
}

} // namespace fcas
