#include "app/cli/Arguments.h"

#include "app/cli/Terminal.h"
#include "core/base/Tr.h"

#include <QCommandLineParser>
#include <QDir>

namespace fcas::cli {
namespace {

/// The shells of Windows leave a pattern such as *.csv to the program. Any other word stands for itself.
QStringList filesMatching(const QString& word)
{
    const QFileInfo pattern(word);
    const QString name = pattern.fileName();
    if (pattern.exists() || (!name.contains('*') && !name.contains('?')))
        return {word};
    QStringList files;
    for (const QString& found : pattern.dir().entryList({name}, QDir::Files, QDir::Name)) {
        // Excel keeps such a file beside an open workbook.
        if (!found.startsWith("~$"))
            files << word.chopped(name.size()) + found;
    }
    return files.isEmpty() ? QStringList{word} : files;
}

} // namespace

Arguments::Arguments(const QStringList& words, const std::vector<Settings>& declared,
                     const QStringList& switches)
{
    QCommandLineParser parser;
    for (const QString& name : switches)
        parser.addOption(QCommandLineOption(name));
    std::vector<Setting> all;
    for (const Settings& settings : declared)
        all.insert(all.end(), settings.declared().begin(), settings.declared().end());
    QStringList aliases;
    for (const Settings& settings : declared)
        aliases += aliasesOf(settings);
    std::erase_if(all, [&](const Setting& setting) {
        return !setting.appearance.hasFlag() || aliases.contains(setting.key);
    });
    QHash<QString, QString> keysByAlias;
    for (const Setting& setting : all) {
        const bool isToggle = setting.appearance.editor == Editor::Toggle;
        for (const QString& prefix : isToggle ? QStringList{"", "no-"} : QStringList{""}) {
            QStringList spellings{prefix + setting.key};
            if (!setting.alias.isEmpty())
                keysByAlias.insert(spellings.emplace_back(prefix + setting.alias), prefix + setting.key);
            parser.addOption({spellings, {}, isToggle ? "" : "value"});
        }
    }
    if (!parser.parse(QStringList{"fcas"} + words))
        throw UsageError(parser.errorText());
    for (const QString& word : parser.positionalArguments())
        m_positional << filesMatching(word);

    QStringList names = parser.optionNames();
    for (QString& name : names)
        name = keysByAlias.value(name, name);
    names.removeDuplicates();
    for (const QString& name : names) {
        const auto setting = std::ranges::find_if(
            all, [&](const Setting& each) { return name == each.key || name == "no-" + each.key; });
        const bool isRepeatable = setting == all.end() || setting->appearance.isList;
        const QStringList values = m_repeated[name] = parser.values(name);
        if (!isRepeatable && (values.count(values.value(0)) < values.size() || has(setting->key)))
            throw UsageError(Tr::tr("This is given more than once, with different values."), setting->key);
        if (setting == all.end())
            m_given.push_back({name, {}});
        else if (setting->appearance.editor == Editor::Toggle)
            m_given.push_back({setting->key, name == setting->key ? "on" : "off"});
        else if (isRepeatable) // A list may be given in parts.
            m_given.push_back(
                {name, parser.values(name).join(setting->appearance.editor == Editor::File ? '\n' : ',')});
        else
            m_given.push_back({name, parser.value(name)});
    }
}

Settings Arguments::apply(const Settings& settings) const
{
    SettingChanges changes = m_given;
    std::erase_if(changes, [&](const SettingChange& change) { return !settings.has(change.key); });
    return settings.with(changes);
}

void Arguments::restate(const SettingChange& change)
{
    std::ranges::find(m_given, change.key, &SettingChange::key)->text = change.text;
}

bool Arguments::has(const QString& key) const
{
    return std::ranges::find(m_given, key, &SettingChange::key) != m_given.end();
}

void Arguments::refuse(const QStringList& keys, const QString& reason) const
{
    for (const QString& key : keys) {
        if (has(key))
            throw UsageError(reason, key);
    }
}

QStringList keysOf(const Settings& settings)
{
    QStringList keys;
    for (const Setting& setting : settings.declared())
        keys << setting.key;
    return keys;
}

QStringList aliasesOf(const Settings& settings)
{
    QStringList aliases;
    for (const Setting& setting : settings.declared())
        aliases << setting.alias;
    aliases.removeAll(QString());
    return aliases;
}

QString describeFlag(const QString& flag, const QString& help)
{
    constexpr int indent = 30;
    const QString start = "  --" + flag;
    return (start.size() < indent ? start.leftJustified(indent) : start + '\n' + QString(indent, ' ')) +
           wrapped(help, indent);
}

QString describeFlags(const Settings& defaults, const QStringList& leftOut)
{
    QString text;
    QString group;
    for (const Setting& setting : defaults.declared()) {
        const Appearance& appearance = setting.appearance;
        if (!appearance.hasFlag() || leftOut.contains(setting.key))
            continue;
        if (setting.group != std::exchange(group, setting.group))
            text += '\n' + group + ":\n";
        QStringList help{setting.help};
        if (!appearance.range.isEmpty())
            help << (appearance.choices.empty() ? Tr::tr("From %1.") : Tr::tr("Choose from %1."))
                        .arg(appearance.range);
        const QString value = defaults.text(setting.key).remove(' ');
        if (const QString usual = value.isEmpty() ? appearance.automatic : value; !usual.isEmpty())
            help << Tr::tr("Default: %1.").arg(usual);
        if (!setting.alias.isEmpty())
            help << Tr::tr("It can also be written --%1.").arg(setting.alias);
        text += describeFlag(appearance.editor == Editor::Toggle ? "[no-]" + setting.key
                                                                 : setting.key + ' ' + appearance.placeholder,
                             help.join(' '));
    }
    return text;
}

} // namespace fcas::cli
