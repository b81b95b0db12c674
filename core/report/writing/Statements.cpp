#include "core/report/writing/Statements.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace fcas {
namespace {

bool isUsuallyKept(StatementKind kind)
{
    return kind != StatementKind::KeyFigure && kind != StatementKind::Finding;
}

QString withoutNumbers(QString sentence)
{
    static const QRegularExpression number(R"([-+−]?\$?\d+([.,:]\d+)*(\s?(ms|s|kW|MW|sites?)\b|%)?)");
    return sentence.replace(number, "#");
}

std::vector<Statement> generatedBy(const Report& report)
{
    std::vector<Statement> all;
    const auto add = [&](StatementKind kind, const QString& text, bool isRequired = false) {
        if (!text.isEmpty())
            all.push_back({kind, text, isUsuallyKept(kind), isRequired});
    };
    add(StatementKind::Answer, report.findings.value(0));
    add(StatementKind::Conditions, report.conditions);
    for (const Card& card : report.cards)
        add(StatementKind::KeyFigure, cardSentence(card) + '.');
    for (const QString& finding : report.findings.mid(1))
        add(StatementKind::Finding, finding);
    for (const bool undermines : {true, false}) {
        for (const Message& warning : report.warnings) {
            if (report.undermining.contains(warning.text) == undermines)
                add(StatementKind::Caveat, warning.text, undermines);
        }
    }
    return all;
}

} // namespace

QString Statement::doubt() const
{
    if (!isReworded())
        return Tr::tr("You ticked “%1”, which the result no longer says.").arg(checkedAgainst);
    return generated.isEmpty()
               ? Tr::tr("You reworded “%1”, which the result no longer says.").arg(checkedAgainst)
               : Tr::tr("You reworded “%1”, but the result now says “%2”").arg(checkedAgainst, generated);
}

std::vector<Statement> statementsOf(const Report& report, const std::vector<FindingChoice>& choices)
{
    std::vector<Statement> all = generatedBy(report);
    std::vector<FindingChoice> left = choices;
    const auto apply = [&](const std::function<bool(const Statement&, const FindingChoice&)>& matches) {
        std::erase_if(left, [&](const FindingChoice& choice) {
            const auto found = std::ranges::find_if(all, [&](const Statement& each) {
                return each.kind == choice.kind && each.checkedAgainst.isEmpty() && matches(each, choice);
            });
            if (found != all.end())
                *found = {found->kind,       found->generated, choice.isKept || found->isRequired,
                          found->isRequired, choice.text,      choice.original};
            return found != all.end();
        });
    };
    apply([](const Statement& each, const FindingChoice& choice) { return each.generated == choice.original; });
    apply([](const Statement& each, const FindingChoice& choice) {
        return each.kind == StatementKind::Answer || each.kind == StatementKind::Conditions ||
               withoutNumbers(each.generated) == withoutNumbers(choice.original);
    });
    // A sentence may end quite differently, and still be the one that was wanted. None is left out on such a
    // guess.
    apply([](const Statement& each, const FindingChoice& choice) {
        constexpr qsizetype opening = 40;
        return choice.isKept &&
               withoutNumbers(each.generated).left(opening) == withoutNumbers(choice.original).left(opening);
    });
    // What the author wrote or ticked is never dropped unasked.
    for (const FindingChoice& choice : left) {
        if (choice.isKept || !choice.text.trimmed().isEmpty())
            all.push_back({choice.kind, {}, choice.isKept, false, choice.text, choice.original});
    }
    return all;
}

std::vector<FindingChoice> choicesIn(const std::vector<Statement>& statements)
{
    std::vector<FindingChoice> choices;
    for (const Statement& each : statements) {
        if (each.isReworded() || each.isOutdated())
            choices.push_back({each.kind, each.checkedAgainst, each.isKept, each.rewording});
        else if (each.isKept != isUsuallyKept(each.kind) && !each.generated.isEmpty())
            choices.push_back({each.kind, each.generated, each.isKept});
    }
    return choices;
}

} // namespace fcas
