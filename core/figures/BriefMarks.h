#pragma once

#include <QString>

namespace fcas {

/// A few words for whatever a source or a note labels as synthetic, invented or unconfirmed. They stay in a
/// figure whose longer words have moved out of it.
QString briefMarksOf(const QString& words);

} // namespace fcas
