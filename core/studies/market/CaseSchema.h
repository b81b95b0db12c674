#pragma once

#include "core/io/Toml.h"
#include "core/settings/Codec.h"
#include "core/studies/market/Case.h"

/// Each key of a case file is declared once. The reader, the writer and the editor's tables all come from that.
namespace fcas::market {

enum class FieldKind { Text, Number, Toggle, Choice, UnitName, RegionName, Numbers, PairList, Path };

struct CaseField {
    QString key;
    QString heading;
    FieldKind kind = FieldKind::Text;
    bool required = false;
    std::vector<Choice> choices = {};
    /// Throws an InputError for a value of the wrong type or out of range.
    std::function<void(Case&, std::size_t row, const TomlValue&)> read = {};
    /// As TOML; empty if it has no value.
    std::function<QString(const Case&, std::size_t row)> write = {};
    std::function<void(Case&, std::size_t row)> reset = {};
    std::function<bool(const Case&, std::size_t row)> isDefault = {};
};

struct CaseTable {
    QString key;
    QString title;
    std::vector<CaseField> fields = {};
    std::function<std::size_t(const Case&)> rows = {};
    /// Both empty for a table that has one row only.
    std::function<void(Case&)> append = {};
    std::function<void(Case&, std::size_t row)> remove = {};
};

const std::vector<CaseTable>& caseTables();

/// A value as it stands in a cell of the editor: text without quotes, and pairs as "0, 0; 6, 1".
QString cellText(const Case& marketCase, const CaseField& field, std::size_t row);
/// Throws an InputError, leaving the case as it was, if the text is not a valid value.
void setCellText(Case& marketCase, const CaseField& field, std::size_t row, const QString& text);

} // namespace fcas::market
