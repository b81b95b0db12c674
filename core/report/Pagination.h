#pragma once

#include "core/report/Typography.h"

/// Breaks a report into lines and A4 pages. Places are in points from the top left of the text area.
namespace fcas::page {

struct Words {
    QString text;
    Face face;
    /// Where it starts or, if `endsThere`, where it ends.
    double x = 0;
    /// The top of its line.
    double y = 0;
    bool endsThere = false;
};

struct Rule {
    double y;
    bool isStrong;
};

struct Picture {
    /// The position of an Illustration among the blocks.
    std::size_t block;
    double y;
};

using Item = std::variant<Words, Rule, Picture>;

struct Layout {
    std::vector<std::vector<Item>> pages;
    /// The page of each entry of the contents, from 1.
    std::vector<int> chapterPages;
};

Layout paginate(const Composition& composition, const Measure& measure, Job& job);

} // namespace fcas::page
