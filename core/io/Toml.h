#pragma once

#include "core/base/Error.h"
#include "core/base/Names.h"

#include <QByteArrayList>
#include <QStringList>

#include <memory>
#include <optional>

/// Strict reading of TOML: every fault is an InputError with its file and line, and nothing is ignored.
namespace fcas {

struct Bounds {
    double least = 0;
    double most = 1e9;
};

/// One value in a document, which it keeps alive.
class TomlValue {
public:
    /// The root table of a text. `name` is what errors call it.
    static TomlValue parse(const QByteArray& text, const QString& name);

    qint64 line() const;
    InputError error(const QString& cause) const;

    double number(Bounds bounds = {}) const;
    bool boolean() const;
    QString text() const;
    bool isText() const;
    bool isList() const;
    /// Written without a decimal point.
    bool isWhole() const;
    std::vector<TomlValue> items() const;

    template <class Enum>
    Enum oneOf() const
    {
        QStringList allowed;
        for (const Enum value : allOf<Enum>())
            allowed << keyOf(value);
        return allOf<Enum>()[indexAmong(allowed)];
    }

    // For tables.
    QStringList keys() const;
    /// Refuses any other key, so that a misspelt one is never passed over.
    void allowOnly(const QStringList& allowed) const;
    std::optional<TomlValue> find(const QString& key) const;
    /// The key must be there.
    TomlValue operator[](const QString& key) const;
    double numberOr(const QString& key, double fallback, Bounds bounds = {}) const;
    std::optional<double> optionalNumber(const QString& key, Bounds bounds = {}) const;
    bool booleanOr(const QString& key, bool fallback) const;
    QString textOr(const QString& key, const QString& fallback = {}) const;
    /// None if the key is absent.
    std::vector<TomlValue> itemsOf(const QString& key) const;

private:
    struct Node;
    explicit TomlValue(std::shared_ptr<const Node> node) : m_node(std::move(node)) {}
    std::size_t indexAmong(const QStringList& allowed) const;

    std::shared_ptr<const Node> m_node;
};

/// One line of valid TOML, or several if a value runs on.
struct TomlStatement {
    /// With its line ending.
    QByteArray text;
    /// The same without comments, or the space around it.
    QByteArray code;
    QByteArrayList comments;
};
std::vector<TomlStatement> tomlStatements(const QByteArray& text);

/// The bytes of a file small enough to be a case, a rule set or a saved study, as UTF-8.
QByteArray readDocument(const QString& path);

/// Whether it is a TOML file whose first lines hold a list of tables of this name.
bool isTomlWithTables(const QString& path, const QString& name);

/// A TOML string, quotes and escapes included.
QString tomlString(const QString& text);
/// The shortest text that reads back as the same number.
QString tomlNumber(double value);

} // namespace fcas
