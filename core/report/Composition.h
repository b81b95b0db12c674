#pragma once

#include "core/report/Material.h"

/// A report as a run of blocks, which PDF and Word each set in their own way.
namespace fcas {

enum class Type { Title, Byline, Chapter, Heading, Body, Bullet, Note, Caption, TableText, Entry };

/// Plain text. The contents list every Type::Chapter.
struct Prose {
    Type type;
    QString text;
};

struct Contents {};

struct Illustration {
    std::vector<std::vector<Figure>> rows;
    QString source;
    int number;
    QString caption;
    double heightMm;

    /// "Figure 2. Its caption"
    QString label() const;
};

/// Its caption is the table's title, and its note ends with the source.
struct Listing {
    Table table;
    int number;

    QString label() const;
};

using Block = std::variant<Prose, Contents, Illustration, Listing>;

struct LeftOut {
    QString scenario;
    Message reason;
};

struct Composition {
    QString title;
    QString author;
    /// The inputs and settings, to be stored in the file.
    QString metadata = {};
    std::vector<Block> blocks = {};
    /// The scenarios that could not be run. The report lists them.
    std::vector<LeftOut> leftOut = {};
    /// Of the scenarios that are in it, and of chosen figures and tables that their results no longer have.
    std::vector<Message> warnings = {};

    QStringList chapterHeadings() const;
};

/// How a study works, for the appendix of methods.
using MethodText = std::function<std::vector<Prose>(const Study&)>;

/// Throws an InputError if no scenario is left to report on.
Composition compose(const ReportMaterial& material, const Outline& outline, const MethodText& methodOf);

} // namespace fcas
