#include "core/io/Toml.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

#include <QLocale>
#include <QRegularExpression>
#include <QStringDecoder>

#include <toml++/toml.h>

#include <cmath>
#include <numeric>

namespace fcas {

struct TomlValue::Node {
    std::shared_ptr<const toml::table> document;
    QString file;
    const toml::node* value;
    /// What errors call this value.
    QString key;

    TomlValue child(const toml::node& node, const QString& name) const
    {
        return TomlValue(std::make_shared<const Node>(Node{document, file, &node, name}));
    }
};

namespace {

/// The length of the comment or string that `text` starts with, if it does.
qsizetype commentOrString(QByteArrayView text)
{
    if (text.front() == '#')
        return text.contains('\n') ? text.indexOf('\n') : text.size();
    if (text.front() != '"' && text.front() != '\'')
        return 0;
    const QByteArray triple(3, text.front());
    const QByteArrayView close = text.first(text.startsWith(triple) ? 3 : 1);
    qsizetype end = close.size();
    while (end < text.size() && !text.sliced(end).startsWith(close) && (close.size() > 1 || text[end] != '\n'))
        end += text.front() == '"' && text[end] == '\\' ? 2 : 1;
    end += close.size();
    // A long string may end in quotation marks of its own.
    while (close.size() > 1 && end < text.size() && text[end] == text.front())
        ++end;
    return std::min(end, text.size());
}

/// The parser recurses once for each part of a dotted key, so an absurd one would overflow the stack. It also
/// takes hundreds of bytes for each value, so a file within the limit of size could still exhaust the memory.
void refuseTheAbsurd(const QByteArray& text, const QString& name)
{
    constexpr int mostParts = 100;
    int parts = 0;
    std::size_t values = 0;
    for (qsizetype at = 0; at < text.size();
         at += std::max<qsizetype>(1, commentOrString(QByteArrayView(text).sliced(at)))) {
        const char character = text[at];
        parts =
            character == '\n' || character == ',' || character == '=' ? 0 : parts + (character == '.' ? 1 : 0);
        // A first point may be a number's, but a second must be a key's.
        values +=
            character == '=' || character == ',' || character == '[' || (character == '.' && parts > 1) ? 1 : 0;
        if (parts > mostParts || values > limits::documentValues)
            throw fileError(name, 1 + QByteArrayView(text).first(at).count('\n'),
                            parts > mostParts ? Tr::tr("this key has too many parts.")
                                              : Tr::tr("the file has more than the limit of %1 values.")
                                                    .arg(format::count(limits::documentValues)));
    }
}

qsizetype editDistance(const QString& from, const QString& to)
{
    std::vector<qsizetype> row(static_cast<std::size_t>(to.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from.toLower()) {
        qsizetype diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const qsizetype replaced = diagonal + (letter == to[static_cast<qsizetype>(column) - 1] ? 0 : 1);
            diagonal = std::exchange(row[column], std::min({replaced, row[column] + 1, row[column - 1] + 1}));
        }
    }
    return row.back();
}

/// For the slips that are commonest in a file that was typed.
QString remedyFor(const QByteArray& bytes)
{
    static const QRegularExpression bareUnit(R"(=\s*[-+]?[\d.]+\s*[%a-df-zA-DF-Z])");
    const QString line = QString::fromUtf8(bytes);
    return line.contains(QChar::ReplacementCharacter)   ? Tr::tr("Save the file as UTF-8.")
           : line.contains(u'“') || line.contains(u'”') ? Tr::tr("Use straight quotation marks.")
           : line.contains('\\')     ? Tr::tr("Write a path with / in place of each backslash.")
           : line.contains(bareUnit) ? Tr::tr("Put a value that has a unit in quotation marks.")
                                     : QString();
}

} // namespace

TomlValue TomlValue::parse(const QByteArray& text, const QString& name)
{
    refuseTheAbsurd(text, name);
    try {
        const auto document = std::make_shared<const toml::table>(
            toml::parse(std::string_view(text.constData(), static_cast<std::size_t>(text.size()))));
        return TomlValue(std::make_shared<const Node>(Node{document, name, document.get(), {}}));
    } catch (const toml::parse_error& error) {
        throw fileError(
            name, error.source().begin.line,
            (Tr::tr("this is not valid TOML (%1).").arg(QString::fromUtf8(error.what())) + ' ' +
             remedyFor(text.split('\n').value(static_cast<qsizetype>(error.source().begin.line) - 1)))
                .trimmed());
    }
}

qint64 TomlValue::line() const
{
    return m_node->key.isEmpty() ? 0 : m_node->value->source().begin.line;
}

InputError TomlValue::error(const QString& cause) const
{
    return fileError(m_node->file, line(), cause);
}

double TomlValue::number(Bounds bounds) const
{
    const std::optional<double> value =
        m_node->value->is_number() ? m_node->value->value<double>() : std::nullopt;
    if (!value || !std::isfinite(*value))
        throw error(Tr::tr("%1 must be a plain number, without quotes or a unit.").arg(m_node->key));
    if (*value < 0 && bounds.least >= 0)
        throw error(Tr::tr("%1 cannot be negative, but is %2.").arg(m_node->key, tomlNumber(*value)));
    if (*value < bounds.least || *value > bounds.most) {
        throw error(
            Tr::tr("%1 must be from %2 to %3, but is %4.")
                .arg(m_node->key, tomlNumber(bounds.least), tomlNumber(bounds.most), tomlNumber(*value)));
    }
    return *value;
}

bool TomlValue::boolean() const
{
    if (!m_node->value->is_boolean())
        throw error(Tr::tr("%1 must be true or false.").arg(m_node->key));
    return m_node->value->value_or(false);
}

bool TomlValue::isText() const
{
    return m_node->value->is_string();
}

bool TomlValue::isList() const
{
    return m_node->value->is_array();
}

bool TomlValue::isWhole() const
{
    return m_node->value->is_integer();
}

QString TomlValue::text() const
{
    if (!isText())
        throw error(Tr::tr("%1 must be text in quotation marks.").arg(m_node->key));
    return QString::fromStdString(m_node->value->as_string()->get());
}

std::size_t TomlValue::indexAmong(const QStringList& allowed) const
{
    const qsizetype index = allowed.indexOf(text().toLower());
    if (index < 0)
        throw error(Tr::tr("%1 is %2, and must be one of: %3.")
                        .arg(m_node->key, format::quoted(text()), allowed.join(", ")));
    return static_cast<std::size_t>(index);
}

std::vector<TomlValue> TomlValue::items() const
{
    if (m_node->value->is_table())
        throw error(
            Tr::tr("%1 must be a list, so its heading needs double brackets: [[%1]].").arg(m_node->key));
    if (!m_node->value->is_array())
        throw error(Tr::tr("%1 must be a list in square brackets.").arg(m_node->key));
    std::vector<TomlValue> found;
    for (const toml::node& item : *m_node->value->as_array())
        found.push_back(m_node->child(item, m_node->key));
    return found;
}

QStringList TomlValue::keys() const
{
    if (!m_node->value->is_table())
        throw error(Tr::tr("%1 must be a table of keys and values.").arg(m_node->key));
    QStringList found;
    for (const auto& [key, value] : *m_node->value->as_table())
        found << QString::fromUtf8(key.data(), static_cast<qsizetype>(key.length()));
    return found;
}

void TomlValue::allowOnly(const QStringList& allowed) const
{
    for (const QString& key : keys()) {
        if (allowed.contains(key))
            continue;
        const QString nearest = std::ranges::min(
            allowed, {}, [&](const QString& known) { return editDistance(key.left(60), known); });
        const bool isSlip = editDistance(key.left(60), nearest) <= 3;
        throw fileError(m_node->file, m_node->value->as_table()->get(key.toStdString())->source().begin.line,
                        isSlip
                            ? Tr::tr("the key %1 is not known. Was %2 meant?").arg(format::quoted(key), nearest)
                            : Tr::tr("the key %1 is not known. The keys here are %2.")
                                  .arg(format::quoted(key), format::list(allowed, 30)));
    }
}

std::optional<TomlValue> TomlValue::find(const QString& key) const
{
    if (!m_node->value->is_table())
        throw error(Tr::tr("%1 must be a table of keys and values.").arg(m_node->key));
    const toml::node* found = m_node->value->as_table()->get(key.toStdString());
    return found != nullptr ? std::optional(m_node->child(*found, key)) : std::nullopt;
}

TomlValue TomlValue::operator[](const QString& key) const
{
    const std::optional<TomlValue> found = find(key);
    if (!found)
        throw error(m_node->key.isEmpty() ? Tr::tr("%1 is missing.").arg(key)
                                          : Tr::tr("this %1 has no %2.").arg(m_node->key, key));
    return *found;
}

std::optional<double> TomlValue::optionalNumber(const QString& key, Bounds bounds) const
{
    const std::optional<TomlValue> found = find(key);
    return found ? std::optional(found->number(bounds)) : std::nullopt;
}

double TomlValue::numberOr(const QString& key, double fallback, Bounds bounds) const
{
    return optionalNumber(key, bounds).value_or(fallback);
}

bool TomlValue::booleanOr(const QString& key, bool fallback) const
{
    const std::optional<TomlValue> found = find(key);
    return found ? found->boolean() : fallback;
}

QString TomlValue::textOr(const QString& key, const QString& fallback) const
{
    const std::optional<TomlValue> found = find(key);
    return found ? found->text() : fallback;
}

std::vector<TomlValue> TomlValue::itemsOf(const QString& key) const
{
    const std::optional<TomlValue> found = find(key);
    return found ? found->items() : std::vector<TomlValue>();
}

std::vector<TomlStatement> tomlStatements(const QByteArray& text)
{
    std::vector<TomlStatement> statements;
    TomlStatement open;
    int depth = 0;
    for (qsizetype at = 0; at < text.size();) {
        const char first = text[at];
        const QByteArray piece =
            text.mid(at, std::max<qsizetype>(1, commentOrString(QByteArrayView(text).sliced(at))));
        at += piece.size();
        open.text += piece;
        if (first == '#')
            open.comments << piece.trimmed();
        else
            open.code += piece;
        depth += first == '[' || first == '{' ? 1 : first == ']' || first == '}' ? -1 : 0;
        if ((first == '\n' && depth == 0) || at == text.size()) {
            open.code = open.code.trimmed();
            statements.push_back(std::exchange(open, {}));
        }
    }
    return statements;
}

QByteArray readDocument(const QString& path)
{
    const std::unique_ptr<QFile> file = openFile(path);
    if (file->size() > limits::documentBytes)
        throw fileError(path, 0,
                        Tr::tr("the file is larger than the limit of %1 MB for its kind.")
                            .arg(limits::documentBytes / 1'000'000));
    QByteArray bytes = file->read(file->size() > 0 ? file->size() : 10'000'000);
    // Notepad and PowerShell save UTF-16, which TOML itself does not allow.
    if (const auto marked = QStringConverter::encodingForData(bytes))
        bytes = QString(QStringDecoder(*marked)(bytes)).toUtf8();
    return bytes.contains('\n') ? bytes : bytes.replace('\r', '\n');
}

bool isTomlWithTables(const QString& path, const QString& name)
{
    const QRegularExpression heading(R"(^\s*\[\[\s*)" + name + R"(\s*\]\])",
                                     QRegularExpression::MultilineOption);
    QFile file(path);
    // Dropping the zero bytes lets UTF-16 be recognised too.
    return path.endsWith(".toml", Qt::CaseInsensitive) && file.open(QIODevice::ReadOnly) &&
           QString::fromUtf8(file.read(65'536).replace('\0', "")).contains(heading);
}

QString tomlString(const QString& text)
{
    QString escaped;
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            escaped += '\\';
        if (character == '\n')
            escaped += "\\n";
        else if (character < ' ' || character == QChar(0x7F))
            escaped += QString("\\u%1").arg(int{character.unicode()}, 4, 16, QChar('0'));
        else
            escaped += character;
    }
    return '"' + escaped + '"';
}

QString tomlNumber(double value)
{
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    return QString::number(value, isOrdinary ? 'f' : 'e', QLocale::FloatingPointShortest);
}

} // namespace fcas
