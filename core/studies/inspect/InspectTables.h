#pragma once

#include "core/studies/inspect/Survey.h"
#include "core/study/Report.h"

namespace fcas::inspect {

Table channelTable(const Survey& survey);
/// A click on a row zooms to its event.
Table eventTable(const Recording& recording, std::optional<qint64> chosen);
Table flawTable(const Recording& recording);
QJsonObject toJson(const Survey& survey);

} // namespace fcas::inspect
