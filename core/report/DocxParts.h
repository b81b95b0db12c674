#pragma once

#include "core/report/Typography.h"
#include "core/report/Zip.h"

/// All of a Word document but its body: styles, footer, properties, and what ties them together.
namespace fcas::docx {

/// As character data or an attribute's value, without what XML cannot hold.
QString escaped(QString text);
/// Twentieths of a point.
QString twips(double points);
QString styleOf(Type type);
QString textRun(const QString& text);
/// A field, with the text that it shows until Word updates it.
QString field(const QString& instruction, const QString& shown);

/// The id of the numbering of bullets.
inline constexpr int bulletList = 1;
/// The id of the numbering of each paragraph that is in a numbered list.
std::map<const Prose*, int> numberedLists(const Composition& composition);

/// `body` refers to its nth picture, from 1, as "pngN" and "svgN", and to the footer as "footer".
std::vector<ZipEntry> packageOf(const Composition& composition, const QString& body, std::size_t pictures);

} // namespace fcas::docx
