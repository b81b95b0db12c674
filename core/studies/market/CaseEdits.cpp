#include "core/studies/market/CaseEdits.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/CaseSchema.h"
#include "core/studies/market/MarketSettings.h"

namespace fcas::market {
namespace {

/// One table of one case.
struct Rows {
    const CaseTable& table;
    const Case& marketCase;

    std::size_t count() const { return table.rows(marketCase); }
    bool areNamed() const { return table.append && table.fields.front().key == "name"; }

    QString cell(const CaseField& field, std::size_t row) const
    {
        const QString text = cellText(marketCase, field, row);
        if (field.kind == FieldKind::Toggle)
            return text == "true" ? Tr::tr("yes") : Tr::tr("no");
        const auto choice = std::ranges::find(field.choices, text, &Choice::key);
        return choice != field.choices.end() ? choice->label : text.isEmpty() ? Tr::tr("none") : text;
    }

    QString name(std::size_t row) const
    {
        return areNamed()     ? cellText(marketCase, table.fields.front(), row)
               : table.append ? Tr::tr("row %1").arg(row + 1)
                              : QString();
    }

    QString heading(std::size_t row) const
    {
        return table.append ? Tr::tr("%1: %2").arg(table.title, name(row)) : table.title;
    }
    QString subject(std::size_t row) const { return areNamed() ? name(row) : format::inSentence(heading(row)); }

    /// All that the row states but its name.
    QString contents(std::size_t row) const
    {
        QStringList parts;
        for (const CaseField& field : std::span(table.fields).subspan(areNamed() ? 1 : 0)) {
            if (!field.heading.isEmpty() && (field.required || !field.isDefault(marketCase, row)))
                parts << Tr::tr("%1 %2").arg(field.heading, cell(field, row));
        }
        return parts.join("; ");
    }
};

/// For each row after, the row before that it was. Rows are known by name, then by their contents, and one
/// without a name last by its place among those left.
std::vector<std::optional<std::size_t>> matchRows(const Rows& before, const Rows& after)
{
    std::vector<std::optional<std::size_t>> origins(after.count());
    std::vector<bool> isTaken(before.count());
    const auto matchBy = [&](const std::function<QString(const Rows&, std::size_t)>& keyOfRow) {
        QHash<QString, QList<std::size_t>> free;
        for (std::size_t row = 0; row < isTaken.size(); ++row) {
            if (!isTaken[row])
                free[keyOfRow(before, row)] << row;
        }
        for (std::size_t row = 0; row < origins.size(); ++row) {
            if (origins[row])
                continue;
            if (QList<std::size_t>& same = free[keyOfRow(after, row)]; !same.isEmpty())
                isTaken[origins[row].emplace(same.takeFirst())] = true;
        }
    };
    if (after.areNamed())
        matchBy(&Rows::name);
    matchBy(&Rows::contents);
    if (!after.areNamed())
        matchBy([](const Rows&, std::size_t) { return QString(); });
    return origins;
}

void addEdits(const Rows& before, const Rows& after, std::vector<Difference>& found)
{
    const std::vector<std::optional<std::size_t>> origins = matchRows(before, after);
    for (std::size_t row = 0; const std::optional<std::size_t>& origin : origins) {
        if (!origin)
            found.push_back({after.heading(row), Tr::tr("not there"), after.contents(row),
                             Tr::tr("%1 added").arg(after.subject(row))});
        for (const CaseField& field : after.table.fields) {
            if (!origin || field.write(before.marketCase, *origin) == field.write(after.marketCase, row))
                continue;
            const QString now = after.cell(field, row);
            const QString label = field.heading.left(1).toLower() + field.heading.mid(1);
            found.push_back({Tr::tr("%1, %2").arg(before.heading(*origin), label), before.cell(field, *origin),
                             now,
                             Tr::tr("%1 %2 %3")
                                 .arg(before.subject(*origin),
                                      format::inSentence(field.heading.section(" (", 0, 0)), now)});
        }
        ++row;
    }
    for (std::size_t row = 0; row < before.count(); ++row) {
        if (std::ranges::find(origins, row) == origins.end())
            found.push_back({before.heading(row), before.contents(row), Tr::tr("removed"),
                             Tr::tr("%1 removed").arg(before.subject(row))});
    }
}

} // namespace

std::vector<Difference> describeEdits(const Settings& before, const Settings& after)
{
    const QString& earlier = before.as<MarketSettings>().caseText;
    const QString& later = after.as<MarketSettings>().caseText;
    std::vector<Difference> found;
    if (earlier == later || earlier.isEmpty())
        return found;
    try {
        const Case from = parseCase(earlier.toUtf8(), {}, Checks::Values);
        const Case to = parseCase(later.toUtf8(), {}, Checks::Values);
        for (const CaseTable& table : caseTables())
            addEdits({table, from}, {table, to}, found);
    } catch (const InputError&) {
        found = {{Tr::tr("Case"), Tr::tr("as it was"), Tr::tr("edited"), Tr::tr("edited")}};
    }
    return found;
}

} // namespace fcas::market
