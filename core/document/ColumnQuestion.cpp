#include "core/document/ColumnQuestion.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Extremes.h"
#include "core/study/EventViews.h"

namespace fcas {
namespace {

/// More than this are better chosen from the list of all columns.
constexpr qsizetype mostColumnsOffered = 8;

Report questionAbout(const Scenario& scenario, const Recording& recording, const Signal& signal, Role role)
{
    const bool isFrequency = role == Role::FrequencyColumn;
    Report made;
    made.asksUser = true;
    made.findings = {isFrequency ? Tr::tr("Which column holds the frequency that you want to study?")
                                 : Tr::tr("Which column holds the power that you want to study?")};
    made.conditions = Tr::tr("%1 has %2 such columns, and the result depends on the choice. You can change it "
                             "later, under the list of inputs.")
                          .arg(recording.name, format::count(signal.candidates.size()));
    made.source = recording.name + '.';
    const QString& unit = recording.channel(signal.channelName, {}).unit;
    const QString quantity = isFrequency && recording.frequencyForm == FrequencyForm::Hertz
                                 ? Tr::tr("Frequency (Hz)")
                             : unit.isEmpty() ? Tr::tr("Reading")
                                              : unit;
    Figure figure{"columns",
                  Tr::tr("The columns, as the file has them"),
                  timeAxis({0, recording.durationS}, recording.clock),
                  {quantity}};
    for (const QString& name : signal.candidates.mid(0, mostColumnsOffered)) {
        figure.layers.emplace_back(
            Line{name, recording.channel(name, {}).trace, seriesStyle(made.links.size())});
        made.links.push_back({.label = name,
                              .command = scenario.study->command,
                              .importChanges = {{scenario.source.import.playing(role)->key, name}}});
    }
    made.sections = {{Tr::tr("Columns"), {{panel(std::move(figure))}}}};
    return made;
}

Report questionAboutUnit(const Scenario& scenario, const Recording& recording, const Signal& signal)
{
    const Trace& readings = recording.channel(signal.channelName, {}).trace;
    const Envelope::Extremes extremes = extremesOf(readings.values());
    const double largest = std::max(-extremes.least, extremes.most);
    Report made;
    made.asksUser = true;
    made.findings = {Tr::tr("Is the power in W, kW or MW?")};
    made.conditions =
        Tr::tr("%1 does not say what the unit of column %2 is, and every amount depends on it. Its "
               "largest reading is %3. You can change the unit later, in the import settings.")
            .arg(recording.name, format::quoted(signal.channelName), format::significant(largest));
    made.source = recording.name + '.';
    for (const PowerUnit unit : {PowerUnit::Watts, PowerUnit::Kilowatts, PowerUnit::Megawatts})
        made.links.push_back({.label = labelOf(unit),
                              .command = scenario.study->command,
                              .importChanges = {{"power-unit", keyOf(unit)}}});
    Figure figure{"columns",
                  Tr::tr("Column %1, as the file has it").arg(signal.channelName),
                  timeAxis({0, recording.durationS}, recording.clock),
                  {Tr::tr("Reading")}};
    figure.layers.emplace_back(Line{{}, readings});
    made.sections = {{Tr::tr("Columns"), {{panel(std::move(figure))}}}};
    return made;
}

} // namespace

std::optional<Report> askWhichColumn(const Scenario& scenario, const Inputs& inputs)
{
    const Study& study = *scenario.study;
    // A study with no use of its own for any signal only shows what the file holds.
    if (!scenario.source.isNewlyOpened || inputs.recordings.size() != 1 || !study.hasUseFor ||
        !study.hasUseFor(*inputs.recordings.front()))
        return std::nullopt;
    const Recording& recording = *inputs.recordings.front();
    if (recording.frequencyHz && !recording.frequencyHz->candidates.isEmpty())
        return questionAbout(scenario, recording, *recording.frequencyHz, Role::FrequencyColumn);
    // One that can take every column of power at once offers that choice itself.
    const bool takesOnePower = study.needsPower && scenario.settings.playing(Role::Selection) == nullptr;
    if (takesOnePower && recording.powerMw && !recording.powerMw->candidates.isEmpty())
        return questionAbout(scenario, recording, *recording.powerMw, Role::PowerColumn);
    if (study.needsPower && recording.powerMw && recording.powerMw->isUnitAssumed)
        return questionAboutUnit(scenario, recording, *recording.powerMw);
    return std::nullopt;
}

} // namespace fcas
