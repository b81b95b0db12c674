#include "core/studies/market/editing/Rewrite.h"

#include "core/studies/market/CaseFile.h"
#include "core/studies/market/CaseSchema.h"

namespace fcas::market {
namespace {

/// A table's header with its keys, and the comments directly above it. The first has no header.
struct Block {
    const CaseTable* table = nullptr;
    std::vector<TomlStatement> lines;
};

std::vector<Block> blocksOf(const QByteArray& text)
{
    std::vector<Block> blocks(1);
    for (TomlStatement& line : tomlStatements(text)) {
        if (line.code.startsWith('[')) {
            const QString key = QString::fromUtf8(line.code).remove('[').remove(']').trimmed();
            const auto table = std::ranges::find(caseTables(), key, &CaseTable::key);
            std::vector<TomlStatement>& before = blocks.back().lines;
            const auto above = std::find_if(before.rbegin(), before.rend(), [](const TomlStatement& each) {
                                   return !each.code.isEmpty() || each.comments.isEmpty();
                               }).base();
            Block block{table != caseTables().end() ? &*table : nullptr, {above, before.end()}};
            before.erase(above, before.end());
            blocks.push_back(std::move(block));
        }
        blocks.back().lines.push_back(std::move(line));
    }
    return blocks;
}

QByteArray commentedOut(const TomlStatement& line)
{
    return line.code.isEmpty() ? line.text : "# " + line.text.chopped(1).replace("\n", "\n# ") + '\n';
}

/// Empty if the key need not be written.
QByteArray valueOf(const Case& marketCase, const CaseField& field, std::size_t row)
{
    return field.required || !field.isDefault(marketCase, row) ? field.write(marketCase, row).toUtf8()
                                                               : QByteArray();
}

/// Keeps a comment at the end of the line in its column, if there is room.
QByteArray withValue(const TomlStatement& line, const QByteArray& value)
{
    const QByteArray code = line.text.left(line.text.indexOf('=') + 1) + ' ' + value;
    if (line.comments.isEmpty())
        return code + '\n';
    if (line.text.count('\n') > 1)
        return commentedOut(line) + code + '\n';
    return (code + ' ').leftJustified(line.text.lastIndexOf(line.comments.front())) + line.comments.front() +
           '\n';
}

void edit(Block& block, const Case& before, std::size_t oldRow, const Case& after, std::size_t row)
{
    for (const CaseField& field : block.table->fields) {
        if (field.write(before, oldRow) == field.write(after, row))
            continue;
        const QByteArray value = field.write(after, row).toUtf8();
        const auto line = std::ranges::find(block.lines, field.key.toUtf8(), [](const TomlStatement& each) {
            return each.code.left(each.code.indexOf('=')).trimmed();
        });
        if (line != block.lines.end()) {
            line->text = !value.isEmpty()           ? withValue(*line, value)
                         : line->comments.isEmpty() ? QByteArray()
                                                    : commentedOut(*line);
            continue;
        }
        const auto last = std::find_if(block.lines.rbegin(), block.lines.rend(),
                                       [](const TomlStatement& each) { return !each.code.isEmpty(); });
        const QByteArray code = field.key.toUtf8() + " = " + value;
        block.lines.insert(last.base(), {code + '\n', code, {}});
    }
}

void remove(Block& block)
{
    const bool hasComments =
        std::ranges::any_of(block.lines, [](const TomlStatement& line) { return !line.comments.isEmpty(); });
    for (TomlStatement& line : block.lines)
        line.text = hasComments ? commentedOut(line) : QByteArray();
}

Block newBlock(const CaseTable& table, const Case& after, std::size_t row)
{
    QByteArray text = (table.append ? "[[" + table.key + "]]\n" : '[' + table.key + "]\n").toUtf8();
    for (const CaseField& field : table.fields) {
        if (const QByteArray value = valueOf(after, field, row); !value.isEmpty())
            text += field.key.toUtf8() + " = " + value + '\n';
    }
    return {&table, {{text + '\n', {}, {}}}};
}

void editTable(std::vector<Block>& blocks, const CaseTable& table, const Case& before, const Case& after)
{
    const auto isSame = [&](std::size_t oldRow, std::size_t row) {
        return row < table.rows(after) && std::ranges::all_of(
                                              table.fields,
                                              [&](const CaseField& field) {
                                                  return field.write(before, oldRow) == field.write(after, row);
                                              });
    };
    std::size_t oldRow = 0;
    std::size_t row = 0;
    auto end = blocks.end();
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        if (block->table != &table)
            continue;
        if (table.rows(before) - oldRow > table.rows(after) - row && !isSame(oldRow, row))
            remove(*block);
        else
            edit(*block, before, oldRow, after, row++);
        ++oldRow;
        end = std::next(block);
    }
    std::vector<Block> added;
    for (; row < table.rows(after) && (table.append || !isSame(0, 0)); ++row)
        added.push_back(newBlock(table, after, row));
    blocks.insert(end, added.begin(), added.end());
}

QByteArray editedInPlace(const QByteArray& text, const Case& after)
{
    const Case before = parseCase(text, {}, Checks::Values);
    // With a blank line at the end, the last table is like the others.
    std::vector<Block> blocks = blocksOf(text + "\n\n");
    blocks.back().lines.resize(blocks.back().lines.size() - (text.endsWith('\n') ? 1 : 0));
    for (const CaseTable& table : caseTables())
        editTable(blocks, table, before, after);
    QByteArray result;
    for (const Block& block : blocks) {
        for (const TomlStatement& line : block.lines)
            result += line.text;
    }
    return result.chopped(result.endsWith("\n\n") ? 1 : 0);
}

} // namespace

QByteArray rewritten(const QByteArray& text, const Case& edited)
{
    const QByteArray afresh = toToml(edited);
    if (!text.contains('#'))
        return afresh;
    QByteArray result;
    try {
        result = editedInPlace(QByteArray(text).replace("\r\n", "\n"), edited);
        if (toToml(parseCase(result, {}, Checks::Values)) != afresh)
            result.clear();
    } catch (const InputError&) {
        result.clear();
    }
    if (result.isEmpty()) {
        for (const TomlStatement& line : tomlStatements(text))
            result += line.comments.isEmpty() ? QByteArray() : line.comments.join('\n') + '\n';
        result += '\n' + afresh;
    }
    return text.contains("\r\n") ? result.replace("\n", "\r\n") : result;
}

} // namespace fcas::market
