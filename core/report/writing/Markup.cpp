#include "core/report/writing/Markup.h"

#include <QRegularExpression>

namespace fcas {
namespace {

void append(std::vector<TextRun>& runs, TextRun face, const QString& text)
{
    const bool carriesOn = !runs.empty() && runs.back().isBold == face.isBold &&
                           runs.back().isItalic == face.isItalic && runs.back().target == face.target;
    face.text = text;
    if (carriesOn)
        runs.back().text += text;
    else if (!text.isEmpty())
        runs.push_back(face);
}

void parseInto(std::vector<TextRun>& runs, const QString& line, const TextRun& face, const Resolver& resolve)
{
    // An asterisk is a mark only at the edge of a word, so that "2 * 3" and "46 sites*" stay as they are.
    static const QRegularExpression marks(
        R"(\\(?<escaped>[\\*{}#.-])|\{(?<reference>[^{}]+)\}|)"
        R"((?<![\w*])(?<stars>\*{1,3})(?<inner>[^\s*](?:.*?[^\s\\])??)\k<stars>(?![\w*]))",
        QRegularExpression::UseUnicodePropertiesOption);
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : marks.globalMatch(line)) {
        append(runs, face, line.mid(done, match.capturedStart() - done));
        done = match.capturedEnd();
        if (const qsizetype stars = match.capturedLength("stars"); stars > 0) {
            parseInto(runs, match.captured("inner"),
                      {{}, face.isBold || stars > 1, face.isItalic || stars != 2}, resolve);
        } else if (match.capturedLength("escaped") > 0) {
            append(runs, face, match.captured("escaped"));
        } else {
            const TextRun found = resolve(match.captured("reference")).value_or(TextRun{match.captured()});
            append(runs, {{}, face.isBold, face.isItalic, found.target}, found.text);
        }
    }
    append(runs, face, line.mid(done));
}

} // namespace

std::vector<TextRun> parseLine(const QString& line, const Resolver& resolve)
{
    std::vector<TextRun> runs;
    parseInto(runs, line.simplified(), {}, resolve);
    return runs;
}

QString resolvedLine(const QString& line, const Resolver& resolve)
{
    return Prose::of(Type::Body, parseLine(line, resolve)).text;
}

std::vector<Prose> parseWriting(const QString& text, const Resolver& resolve)
{
    static const QRegularExpression opening(R"(^(?:(?<heading>#{1,6})|[-*•]|(?<number>\d{1,2})[.)]) )");
    std::vector<Prose> paragraphs;
    for (const QString& typed : text.split('\n')) {
        const QString line = typed.simplified();
        if (line.isEmpty())
            continue;
        const QRegularExpressionMatch match = opening.match(line);
        const Type type = !match.hasMatch()                     ? Type::Body
                          : match.capturedLength("heading") > 0 ? Type::Heading
                                                                : Type::Bullet;
        const int last = paragraphs.empty() ? 0 : paragraphs.back().number;
        Prose& made =
            paragraphs.emplace_back(Prose::of(type, parseLine(line.mid(match.capturedLength()), resolve)));
        if (match.capturedLength("number") > 0)
            made.number = last > 0 ? last + 1 : std::max(1, match.captured("number").toInt());
    }
    return paragraphs;
}

} // namespace fcas
