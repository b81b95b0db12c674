#pragma once

#include "core/settings/Settings.h"

#include <QHash>

namespace fcas::cli {

/// A command's arguments, taken apart by declared settings: each setting is a flag, and a toggle is two.
class Arguments {
public:
    /// `switches` are further flags that take no value. Throws a UsageError for a flag that nothing declares,
    /// or that is given twice with different values.
    Arguments(const QStringList& words, const std::vector<Settings>& declared, const QStringList& switches);

    /// `settings` with whatever the flags say of them.
    Settings apply(const Settings& settings) const;
    const SettingChanges& given() const { return m_given; }
    /// Puts other text in place of that which a flag was given.
    void restate(const SettingChange& change);
    bool has(const QString& key) const;
    /// Each value of a flag that may be repeated.
    QStringList each(const QString& key) const { return m_repeated.value(key); }
    /// Throws a UsageError that gives the reason if any of these settings has a flag.
    void refuse(const QStringList& keys, const QString& reason) const;
    const QStringList& positional() const { return m_positional; }

private:
    SettingChanges m_given;
    QHash<QString, QStringList> m_repeated;
    QStringList m_positional;
};

QStringList keysOf(const Settings& settings);
/// An alias takes the place of any other setting that has it as its key.
QStringList aliasesOf(const Settings& settings);

/// The flags of some settings, for --help.
QString describeFlags(const Settings& defaults, const QStringList& leftOut = {});
QString describeFlag(const QString& flag, const QString& help);

} // namespace fcas::cli
