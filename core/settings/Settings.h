#pragma once

#include "core/settings/Codec.h"

#include <any>
#include <memory>

namespace fcas {

enum class Prominence { Common, Folded };

/// What changing a setting makes out of date.
enum class Effect {
    Analysis,
    /// Only the way a finished analysis is reported, so a long job need not run again.
    View,
};

/// Whether a value still makes sense when the user turns to another recording.
enum class Scope {
    Study,
    /// It points into one recording, as a time or a column does.
    Recording,
    /// It goes along to another recording, which may then be given a value of its own, as a plant's size may.
    Carried,
};

/// The part that a setting plays, for code that serves every study and so must not know their keys.
enum class Role {
    None,
    Seed,
    /// Which of a recording's events is studied.
    Event,
    FrequencyColumn,
    PowerColumn,
    /// Some other choice of what to study within the input, such as a sheet, a region or a unit.
    Selection,
    /// It names a further input beside the recording, or says how to read that.
    OtherInput,
    /// It says what a reading of power means, as its unit does.
    PowerScale,
    /// It describes an event that is simulated, so a sweep over it asks what holds in all those events.
    Circumstance,
    /// It only points at something in a figure, and so is not put on record with a result.
    Cursor,
};

struct SettingInfo {
    /// Also the flag: "gain-error" is --gain-error.
    QString key;
    QString label;
    QString help;
    Prominence prominence = Prominence::Common;
    Effect effect = Effect::Analysis;
    Scope scope = Scope::Study;
    Role role = Role::None;
    /// Another name for the flag, where the key is not the field's usual term.
    QString alias = {};
};

/// A setting with Effect::View.
inline SettingInfo viewSetting(const QString& key, const QString& label, const QString& help,
                               Prominence prominence = Prominence::Common)
{
    return {key, label, help, prominence, Effect::View};
}

/// A setting with Scope::Recording.
inline SettingInfo inputSetting(const QString& key, const QString& label, const QString& help,
                                Prominence prominence = Prominence::Common, Effect effect = Effect::Analysis)
{
    return {key, label, help, prominence, effect, Scope::Recording};
}

/// A setting with Scope::Carried.
inline SettingInfo carriedSetting(const QString& key, const QString& label, const QString& help,
                                  Prominence prominence = Prominence::Common, Effect effect = Effect::Analysis)
{
    return {key, label, help, prominence, effect, Scope::Carried};
}

/// One declared setting. The form, the flag, --help and validation all come from it.
struct Setting : SettingInfo {
    QString group;
    Appearance appearance;
    std::function<QString(const std::any&)> read;
    std::function<void(std::any&, const QString&)> write;
};

struct SettingChange {
    QString key;
    QString text;

    bool operator==(const SettingChange&) const = default;
};
using SettingChanges = std::vector<SettingChange>;

/// What the data says about a setting: the value worked out for it, the choices it has, or that it does not
/// apply.
struct Offer {
    QString key;
    QString resolved;
    std::vector<Choice> choices = {};
    bool applies = true;
};

/// A copyable value holding one typed settings struct, for code that must not know which.
class Settings {
public:
    Settings(std::shared_ptr<const std::vector<Setting>> declared, std::any values);

    template <class Struct>
    const Struct& as() const
    {
        return std::any_cast<const Struct&>(*m_values);
    }

    template <class Struct>
    bool holds() const
    {
        return m_values->type() == typeid(Struct);
    }

    const std::vector<Setting>& declared() const { return *m_declared; }
    bool has(const QString& key) const;
    /// Throws a UsageError if there is no such setting.
    const Setting& find(const QString& key) const;
    QString text(const QString& key) const;
    /// Role::None if there is no such setting.
    Role roleOf(const QString& key) const;
    /// The first setting that has this role, or null.
    const Setting* playing(Role role) const;

    /// A copy with the changes made. Throws a UsageError that carries the key of a bad one.
    [[nodiscard]] Settings with(const SettingChanges& changes) const;
    /// This declaration, with the values of other settings of the same struct.
    [[nodiscard]] Settings withValuesOf(const Settings& other) const { return {m_declared, *other.m_values}; }
    /// The current values of all the settings, or of those that pass the filter.
    SettingChanges values(const std::function<bool(const Setting&)>& filter = {}) const;

    bool operator==(const Settings& other) const
    {
        return (m_declared == other.m_declared && m_values == other.m_values) || values() == other.values();
    }

private:
    std::shared_ptr<const std::vector<Setting>> m_declared;
    /// Shared among copies, which most that are compared are.
    std::shared_ptr<const std::any> m_values;
};

/// The paths in a file setting; none for other settings, or for one of its built-in choices.
QStringList filesNamedBy(const Setting& setting, const Settings& settings);

/// Its label, after that of its group if another setting has the same one.
QString distinctLabel(const Setting& setting, const Settings& settings);

/// A value as a reader should see it: choices by their labels, and files without their folders.
QString shownValue(const Setting& setting, const Settings& settings);

/// Declares the settings of a struct. The struct's own initialisers are the defaults.
template <class Struct>
class SettingList {
public:
    void startGroup(const QString& title) { m_group = title; }

    template <class T, class Owner>
    void add(T Owner::* member, const Codec<T>& codec, const SettingInfo& info)
    {
        m_declared.push_back({info, m_group, codec.appearance,
                              [member, print = codec.print](const std::any& values) {
                                  return print(std::any_cast<const Struct&>(values).*member);
                              },
                              [member, parse = codec.parse](std::any& values, const QString& text) {
                                  std::any_cast<Struct&>(values).*member = parse(text);
                              }});
    }

    template <class T, class Owner>
    void add(T Owner::* member, const Codec<T>& codec, const SettingInfo& info, Role role)
    {
        add(member, codec, info);
        m_declared.back().role = role;
    }

    /// Gives the setting that was added last another name on the command line.
    void alias(const QString& flag) { m_declared.back().alias = flag; }

    Settings defaults() const { return {std::make_shared<const std::vector<Setting>>(m_declared), Struct{}}; }

private:
    QString m_group;
    std::vector<Setting> m_declared;
};

} // namespace fcas
