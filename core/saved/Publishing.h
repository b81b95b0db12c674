#pragma once

#include "core/figures/FigureEdit.h"
#include "core/io/Toml.h"
#include "core/saved/Outline.h"

/// The TOML of figure edits, slides and the report's outline. `heading` is that of the table that holds them.
namespace fcas {

QString editTables(const QString& heading, const FigureEdits& edits);
FigureEdits readEdits(const TomlValue& holder);

QString slideTable(const QString& heading, const Slide& slide);
Slide readSlide(const TomlValue& holder, const Settings& settings);

QString outlineTables(const Outline& outline);
Outline readOutline(const TomlValue& root);

/// A whole line.
QString tomlList(const QString& key, const QStringList& texts);

} // namespace fcas
