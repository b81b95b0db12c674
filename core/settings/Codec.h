#pragma once

#include "core/base/Error.h"
#include "core/base/Names.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace fcas {

enum class Editor {
    Text,
    Number,
    Toggle,
    OneOf,
    ManyOf,
    /// One of the choices that the data offers, such as a column or an event.
    Offered,
    /// One of the choices, or the path of a file.
    File,
    /// A whole document, such as a market case. It has an editor of its own. It has a flag only if it has a
    /// placeholder, and that flag names its file.
    Document,
};

struct Choice {
    QString key;
    QString label;

    bool operator==(const Choice&) const = default;
};

/// What a form or a help page needs to know about a kind of value.
struct Appearance {
    Editor editor = Editor::Text;
    /// Stands for the value in --help.
    QString placeholder;
    /// The values allowed, in words.
    QString range;
    std::vector<Choice> choices;
    /// What leaving the value out means. Empty if it cannot be left out.
    QString automatic;
    /// The unit that a form gives to a bare number.
    QString usualUnit;
    /// The text after some presses of an arrow key.
    std::function<QString(const QString& text, int presses)> step;
    /// For a number, or one number of a list: its size in the usual unit. Throws UsageError.
    std::function<double(const QString& text)> measure = {};
    bool isWhole = false;
    /// Whether it holds several values, so that its flag may be repeated.
    bool isList = false;
    /// For Editor::File: whether a folder will do.
    bool takesFolder = false;
    /// It is a time within a recording, and so can also be written as the recording's clock reads.
    bool isInstant = false;
    /// For an empty field, where the form of the text is hard to guess.
    QString example = {};

    bool hasFlag() const { return editor != Editor::Document || !placeholder.isEmpty(); }
};

/// Turns a typed value into the text that flags, forms and files share, and back. `parse` throws UsageError.
template <class T>
struct Codec {
    Appearance appearance;
    std::function<T(const QString&)> parse;
    std::function<QString(const T&)> print;
};

/// Limits and arrow-key step, in the unit in which the value is stored.
struct Limits {
    double least;
    double most;
    double step;
};

namespace codec {

/// Stored in seconds. The unit must be written, as "240" could mean either.
Codec<double> duration(Limits limits);
/// Seconds from the first sample of a recording.
Codec<double> instant();
/// Stored as a fraction. The percent sign must be written.
Codec<double> percent(Limits limits);
Codec<double> hertz(Limits limits);
/// Stored in MW.
Codec<double> power(Limits limits);
/// A number in one fixed unit, which may be empty.
Codec<double> number(const QString& unit, Limits limits);
Codec<qint64> whole(qint64 least, qint64 most, qint64 step = 1);
Codec<bool> toggle();
/// Any text; empty stands for `automatic`.
Codec<QString> text(Editor editor, const QString& placeholder, const QString& automatic);

/// Any number of names, with commas between them. `placeholder` stands for one.
Codec<QString> names(Editor editor, const QString& placeholder, const QString& automatic);
/// Any number of paths, one to a line.
Codec<QString> files(const QString& automatic);

/// Text that is kept exactly as it is.
Codec<QString> document();

namespace detail {
std::size_t findChoice(const std::vector<Choice>& choices, const QString& text);
QStringList splitList(const QString& text);
bool meansAutomatic(const QString& text);
} // namespace detail

template <class Enum>
Codec<Enum> oneOf()
{
    Appearance appearance{.editor = Editor::OneOf, .placeholder = "NAME"};
    QStringList keys;
    for (const Named<Enum>& named : namesOf(Enum{})) {
        appearance.choices.push_back({named.key, named.label});
        keys << named.key;
    }
    appearance.range = keys.join(", ");
    return {appearance,
            [choices = appearance.choices](const QString& text) {
                return allOf<Enum>()[detail::findChoice(choices, text)];
            },
            [](const Enum& value) { return keyOf(value); }};
}

/// One or more values with commas between them, in the order given.
template <class T>
Codec<std::vector<T>> sequenceOf(const Codec<T>& item)
{
    Appearance appearance = item.appearance;
    appearance.editor = appearance.editor == Editor::OneOf ? Editor::ManyOf : Editor::Text;
    appearance.placeholder += ",...";
    appearance.isList = true;
    appearance.step = nullptr;
    return {appearance,
            [parse = item.parse](const QString& text) {
                std::vector<T> values;
                for (const QString& part : detail::splitList(text))
                    values.push_back(parse(part));
                return values;
            },
            [print = item.print](const std::vector<T>& values) {
                QStringList parts;
                for (const T& value : values)
                    parts << print(value);
                return parts.join(", ");
            }};
}

/// The same without repeats.
template <class T>
Codec<std::vector<T>> listOf(const Codec<T>& item)
{
    Codec<std::vector<T>> list = sequenceOf(item);
    list.parse = [parse = list.parse](const QString& text) {
        std::vector<T> distinct;
        for (const T& value : parse(text)) {
            if (std::ranges::find(distinct, value) == distinct.end())
                distinct.push_back(value);
        }
        return distinct;
    };
    return list;
}

/// Any number of an enum's values, or "none".
template <class Enum>
Codec<std::vector<Enum>> anyOf()
{
    Codec<std::vector<Enum>> list = listOf(oneOf<Enum>());
    list.appearance.range += ", none";
    list.parse = [parse = list.parse](const QString& text) {
        return text.trimmed().isEmpty() || text.trimmed() == "none" ? std::vector<Enum>() : parse(text);
    };
    list.print = [print = list.print](const std::vector<Enum>& values) {
        return values.empty() ? QString("none") : print(values);
    };
    return list;
}

/// A value that may be left for the program to work out; `automatic` says how it does so.
template <class T>
Codec<std::optional<T>> optionalOf(const Codec<T>& item, const QString& automatic)
{
    Appearance appearance = item.appearance;
    appearance.automatic = automatic;
    return {appearance,
            [parse = item.parse](const QString& text) {
                return detail::meansAutomatic(text) ? std::nullopt : std::optional<T>(parse(text));
            },
            [print = item.print](const std::optional<T>& value) { return value ? print(*value) : QString(); }};
}

/// The same value, picked in a form from the choices that the data offers.
template <class T>
Codec<T> offered(Codec<T> item)
{
    item.appearance.editor = Editor::Offered;
    return item;
}

} // namespace codec

/// The names in a list with commas.
QStringList splitNames(const QString& text);

/// Spreads a setting that gives one value for all, or one for each, over `count` things. Throws UsageError.
std::vector<std::optional<double>> oneForEach(const std::optional<std::vector<double>>& values,
                                              std::size_t count, const QString& key);

/// A duration or an instant as setting text, to the nanosecond.
QString durationText(double seconds);

} // namespace fcas
