#pragma once

#include "core/studies/market/Case.h"

namespace fcas::market {

/// The text of a case, changed only where `edited` differs from it. No comment is lost: a line or a row that
/// goes is commented out if it had one. Where the text uses inline tables or dotted keys, it is written afresh
/// with its comments gathered at the top.
QByteArray rewritten(const QByteArray& text, const Case& edited);

} // namespace fcas::market
