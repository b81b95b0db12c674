#pragma once

#include <QString>

#include <vector>

namespace fcas {

enum class Type { Title, Byline, Chapter, Heading, Body, Bullet, Note, Caption, TableText, Entry };

/// A stretch of a paragraph in one face.
struct TextRun {
    QString text;
    bool isBold = false;
    bool isItalic = false;
    /// The anchor of the figure or table that it refers to.
    QString target = {};

    bool operator==(const TextRun&) const = default;
};

/// A paragraph. The contents list every Type::Chapter.
struct Prose {
    Type type;
    /// All of it, as plain text.
    QString text;
    /// Empty if it is all in the face of its type.
    std::vector<TextRun> runs = {};
    /// Of a Type::Bullet in a numbered list.
    int number = 0;

    static Prose of(Type type, std::vector<TextRun> runs)
    {
        QString text;
        for (const TextRun& run : runs)
            text += run.text;
        return {type, text, std::move(runs)};
    }

    std::vector<TextRun> parts() const { return runs.empty() ? std::vector{TextRun{text}} : runs; }
    /// What stands before a Type::Bullet.
    QString marker() const { return number > 0 ? QString::number(number) + '.' : QString(u'•'); }
};

} // namespace fcas
