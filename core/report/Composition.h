#pragma once

#include "core/report/Material.h"
#include "core/report/Prose.h"

#include <map>

/// A report as a run of blocks, which PDF, Word and the web page each set in their own way.
namespace fcas {

struct Contents {};

struct Illustration {
    std::vector<std::vector<Figure>> rows;
    QString source;
    int number;
    QString caption;
    double heightMm;
    /// A position among the material's results.
    std::size_t result = 0;

    /// "Figure 2. Its caption"
    QString label() const;
    QString anchor() const { return "figure" + QString::number(number); }
};

/// Its caption is the table's title, and its note ends with the source.
struct Listing {
    Table table;
    int number;

    QString label() const;
    QString anchor() const { return "table" + QString::number(number); }
};

using Block = std::variant<Prose, Contents, Illustration, Listing>;

struct LeftOut {
    QString scenario;
    Message reason;
};

/// A figure or table of the report, and what an author types to refer to it.
struct Citation {
    QString label;
    QString reference;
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
    /// A sentence for each finding that the author reworded, and that has changed since.
    QStringList outdated = {};
    QStringList unknownReferences = {};
    std::vector<Citation> citations = {};
    /// After so many blocks, the part on this one of the material's results ends.
    std::map<std::size_t, std::size_t> resultEndingAt = {};
    HouseStyle houseStyle = {};

    QStringList chapterHeadings() const;
};

/// How a study works, for the appendix of methods.
using MethodText = std::function<std::vector<Prose>(const Study&)>;

/// Throws an InputError if no scenario is left to report on.
Composition compose(const ReportMaterial& material, const Outline& outline, const MethodText& methodOf);

} // namespace fcas
