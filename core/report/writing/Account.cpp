#include "core/report/writing/Account.h"

#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/report/Records.h"
#include "core/report/writing/Statements.h"

#include <QDir>

namespace fcas {
namespace {

void addSentence(std::vector<TextRun>& paragraph, const std::vector<TextRun>& sentence)
{
    if (!paragraph.empty() && !sentence.empty())
        paragraph.push_back({" "});
    paragraph.insert(paragraph.end(), sentence.begin(), sentence.end());
}

std::vector<TextRun> evidenceSentence(const std::vector<TextRun>& labels)
{
    constexpr std::size_t mostNamed = 4;
    if (labels.empty() || labels.size() > mostNamed)
        return {};
    const QStringList around = Tr::tr("The evidence is in %1.").split("%1");
    const QString conjunction = Tr::tr("%1 and %2").arg(QString(), QString());
    std::vector<TextRun> runs{{around.front()}};
    for (const TextRun& label : labels) {
        if (&label != labels.data())
            runs.push_back({&label == &labels.back() ? conjunction : ", "});
        runs.push_back(label);
    }
    runs.push_back({around.back()});
    return runs;
}

} // namespace

QString withInputNames(QString text, const Scenario& scenario)
{
    for (const QString& path : scenario.paths()) {
        for (const QString& written : {path, QDir::toNativeSeparators(path)})
            text.replace(written, QDir(path).dirName());
    }
    for (const ScenarioInput& input : scenario.inputs()) {
        const Source& source = input.source;
        for (const QString& path : source.paths) {
            const QFileInfo file(path);
            if (!file.completeBaseName().isEmpty())
                text.replace(file.fileName(), source.paths.size() == 1 && !source.name.isEmpty()
                                                  ? source.name
                                                  : file.completeBaseName());
        }
    }
    return text;
}

Account accountOf(const ScenarioResult& result, const Chapter& chapter, const std::vector<TextRun>& evidence,
                  const Resolver& resolve)
{
    const Report& report = *result.report;
    Account account;
    std::vector<TextRun> lead;
    std::vector<TextRun> further;
    for (const Statement& each : statementsOf(report, chapter.findings)) {
        if (!each.isKept)
            continue;
        if (each.isOutdated())
            account.outdated << each.doubt();
        if (!each.isReworded() && each.generated.isEmpty())
            continue;
        std::vector<TextRun> runs =
            each.isReworded() ? parseLine(each.rewording, resolve)
                              : std::vector{TextRun{keepingUnits(
                                    withInputNames(each.generated.simplified(), result.saved.scenario))}};
        if (each.kind == StatementKind::Caveat) {
            runs.insert(runs.begin(), {Tr::tr("Note:") + ' ', true});
            account.notes.push_back(Prose::of(Type::Note, runs));
            account.requiredNotes += each.isRequired ? 1 : 0;
        } else {
            addSentence(each.kind == StatementKind::Answer || each.kind == StatementKind::Conditions ? lead
                                                                                                     : further,
                        runs);
        }
    }
    if (!lead.empty())
        addSentence(lead, evidenceSentence(evidence));
    for (const std::vector<TextRun>& runs : {lead, further}) {
        if (!runs.empty())
            account.paragraphs.push_back(Prose::of(Type::Body, runs));
    }
    account.record =
        Prose::of(Type::Note, {{Tr::tr("Source:") + ' ', true}, {recordOf(result.saved.scenario, report)}});
    return account;
}

} // namespace fcas
