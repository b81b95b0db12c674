#include "core/series/Plan.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/series/Differences.h"
#include "core/series/Values.h"

#include <QDir>

namespace fcas::series {
namespace {

/// A run in the making.
struct Branch {
    ScenarioInput subject;
    std::vector<Coordinate> place;
};

bool takesOne(const Study& study)
{
    return study.takes == Takes::OneRecording || study.takes == Takes::OptionalRecording;
}

/// Two files of one name are told apart by their folders.
void tellApart(std::vector<Branch>& inputs)
{
    QHash<QString, int> counts;
    for (const Branch& input : inputs)
        ++counts[input.place.front().shown];
    for (Branch& input : inputs) {
        Coordinate& named = input.place.front();
        if (counts[named.shown] > 1 && !input.subject.source.paths.isEmpty())
            named.shown =
                QFileInfo(input.subject.source.paths.front()).absoluteDir().dirName() + '/' + named.shown;
        named.phrase = named.shown;
    }
}

std::vector<Branch> inputsOf(const Scenario& scenario)
{
    std::vector<Branch> found;
    QHash<QString, std::size_t> byText;
    for (const ScenarioInput& input : scenario.inputs()) {
        for (const Source& source :
             takesOne(*scenario.study) ? membersOf(input.source) : std::vector{input.source}) {
            const ScenarioInput subject{source, input.settings};
            const QString text = source.example != nullptr ? source.example->key
                                 : source.paths.isEmpty()  ? source.title()
                                                           : source.paths.join(", ");
            // A file that is chosen along with its folder counts once, with any settings of its own.
            const auto known = byText.constFind(text);
            if (known != byText.cend() && found[*known].subject.source.isSameInput(source)) {
                found[*known].subject = input.source.isSameInput(source) ? subject : found[*known].subject;
                continue;
            }
            byText.insert(text, found.size());
            found.push_back(
                {subject, {{inputKey, Tr::tr("Input"), text, source.title(), {}, std::ssize(found)}}});
            checkRunCount(static_cast<double>(found.size()));
        }
    }
    tellApart(found);
    return found;
}

Coordinate coordinateOf(const QString& key, const QString& text, qsizetype index, const Settings& changed)
{
    const Setting& setting = changed.find(key);
    const Appearance& appearance = setting.appearance;
    Coordinate made{
        key,  distinctLabel(setting, changed), text, shownValue(setting, changed), phraseFor(setting, changed),
        index};
    made.role = setting.role;
    const QString value = changed.text(key);
    if (appearance.measure && appearance.editor != Editor::Offered && !value.isEmpty() &&
        !value.contains(',')) {
        made.number = appearance.measure(value);
        made.unit = appearance.usualUnit;
    }
    return made;
}

QStringList keysOffered(const std::vector<Offer>& offers, const QString& key)
{
    QStringList keys;
    for (const Offer& offer : offers) {
        for (const Choice& choice : offer.choices) {
            if (offer.key == key && choice.key != "all")
                keys << choice.key;
        }
    }
    return keys;
}

/// The columns that could play the same part as the one that does: in its unit, and not in the other part.
QStringList columnsLike(const std::optional<Signal>& used, const std::optional<Signal>& other,
                        const Recording& recording)
{
    const auto model =
        std::ranges::find(recording.channels, used.value_or(Signal()).channelName, &Channel::name);
    QStringList names;
    for (const Channel& channel : recording.channels) {
        // Without a unit, a column must be named as that one is, or an angle would be given a verdict.
        const auto kindOf = [](const Channel& each) {
            return each.unit.isEmpty()
                       ? std::array{headings::suggestsPower(each.name), headings::suggestsFrequency(each.name),
                                    headings::suggestsOtherQuantity(each.name)}
                       : std::array<bool, 3>{};
        };
        const bool isAlike = model == recording.channels.end()
                                 ? !headings::suggestsOtherQuantity(channel.name)
                                 : (channel.unit == model->unit && kindOf(channel) == kindOf(*model)) ||
                                       (perMegawatt(channel.unit) && perMegawatt(model->unit));
        if (isAlike && channel.name != other.value_or(Signal()).channelName)
            names << channel.name;
    }
    return names;
}

/// Works out what "all" means for one subject, reading it at most once.
class Explorer {
public:
    Explorer(const Study& study, const ScenarioInput& subject, LoadedSourcePtr known, Job& job)
        : m_study(study), m_subject(subject), m_known(std::move(known)), m_job(job)
    {
    }

    /// If the data offers none, the present value: its run will say what is wrong.
    QStringList all(const QString& key)
    {
        QStringList found;
        try {
            found = m_subject.settings.has(key) ? ofSetting(key) : ofImportOption(key);
        } catch (const Error&) {
            found.clear();
        }
        return found.isEmpty()
                   ? QStringList{(m_subject.settings.has(key) ? m_subject.settings : m_subject.source.import)
                                     .text(key)}
                   : found;
    }

    LoadedSourcePtr loaded;
    qint64 grazes = 0;

private:
    const LoadedSource& read()
    {
        if (!loaded)
            loaded = loadUnlessKnown(m_study, m_subject.source, m_known, m_job);
        return *loaded;
    }

    QStringList ofSetting(const QString& key)
    {
        if (m_subject.settings.roleOf(key) != Role::Event || read().inputs.recordings.empty())
            return keysOffered(run({&m_study, m_subject.source, m_subject.settings}, read(), m_job).offers,
                               key);
        QStringList numbers;
        const std::vector<Event>& events = read().inputs.recordings.front()->events;
        for (std::size_t index = 0; index < events.size(); ++index) {
            if (!events[index].isGraze)
                numbers << QString::number(index + 1);
        }
        grazes = numbers.isEmpty() ? 0 : std::ssize(events) - numbers.size();
        return numbers;
    }

    QStringList ofImportOption(const QString& key)
    {
        // The reader lists its choices even when it cannot go on without one.
        Reading reading{filesOf(m_subject.source).value(0), m_subject.source.import.as<ImportOptions>(), m_job};
        try {
            const Recording recording = importRecording(reading);
            const Role role = m_subject.source.import.roleOf(key);
            if (role == Role::FrequencyColumn)
                return columnsLike(recording.frequencyHz, recording.powerMw, recording);
            if (role == Role::PowerColumn && reading.options.powerFile.isEmpty())
                return columnsLike(recording.powerMw, recording.frequencyHz, recording);
        } catch (const InputError&) {
            return keysOffered(reading.guesses, key);
        }
        return keysOffered(reading.guesses, key);
    }

    const Study& m_study;
    const ScenarioInput& m_subject;
    LoadedSourcePtr m_known;
    Job& m_job;
};

std::vector<Branch> readInEachWay(const std::vector<Branch>& branches, const Variation& variation,
                                  const Scenario& scenario, Job& job)
{
    std::vector<QStringList> values(branches.size(), valuesOf(variation, scenario.source.import));
    job.forEach(branches.size(), [&](std::size_t index) {
        Job part(job, branches.size());
        if (values[index].isEmpty())
            values[index] = Explorer(*scenario.study, branches[index].subject, {}, part).all(variation.key);
    });
    std::vector<Branch> split;
    for (std::size_t index = 0; index < branches.size(); ++index) {
        for (qsizetype place = 0; const QString& value : values[index]) {
            Branch& made = split.emplace_back(branches[index]);
            made.subject.source.import = made.subject.source.import.with({{variation.key, value}});
            made.place.push_back(coordinateOf(variation.key, value, place++, made.subject.source.import));
        }
        checkRunCount(static_cast<double>(split.size()));
    }
    return split;
}

/// The values of each of the study's own variations, for each subject.
std::vector<std::vector<QStringList>> settingValues(const std::vector<Branch>& subjects,
                                                    const std::vector<Variation>& varied,
                                                    const LoadedSourcePtr& known, Plan& plan, Job& job)
{
    std::vector<QStringList> stated;
    for (const Variation& variation : varied)
        stated.push_back(valuesOf(variation, plan.study->defaults));
    std::vector<std::vector<QStringList>> values(subjects.size(), stated);
    std::atomic<qint64> grazes = 0;
    job.forEach(subjects.size(), [&](std::size_t index) {
        Job part(job, subjects.size());
        Explorer explorer(*plan.study, subjects[index].subject, known, part);
        for (std::size_t which = 0; which < varied.size(); ++which) {
            if (stated[which].isEmpty())
                values[index][which] = explorer.all(varied[which].key);
        }
        grazes += explorer.grazes;
        if (index == 0)
            plan.firstRead = explorer.loaded;
    });
    if (grazes > 0)
        plan.warnings.push_back({Tr::tr("Marginal excursions were ignored: %1.").arg(format::count(grazes))});
    return values;
}

void putInOrder(std::vector<Plan::Run>& runs, const std::vector<Variation>& varied)
{
    const auto rankOf = [&](const Coordinate& coordinate) {
        return coordinate.key == inputKey
                   ? -1
                   : std::ranges::find(varied, coordinate.key, &Variation::key) - varied.begin();
    };
    for (Plan::Run& run : runs)
        std::ranges::sort(run.place, {}, rankOf);
    std::ranges::stable_sort(runs, [](const Plan::Run& one, const Plan::Run& other) {
        return std::ranges::lexicographical_compare(one.place, other.place, {}, &Coordinate::index,
                                                    &Coordinate::index);
    });
}

} // namespace

Scenario Plan::scenarioOf(std::size_t run) const
{
    const ScenarioInput& subject = subjects.at(runs.at(run).subject);
    SettingChanges changes;
    for (const Coordinate& coordinate : runs[run].place) {
        if (subject.settings.has(coordinate.key))
            changes.push_back({coordinate.key, coordinate.text});
    }
    return {study, subject.source, subject.settings.with(changes)};
}

bool isSeries(const Scenario& scenario)
{
    return !scenario.varied.empty() || !scenario.alongside.empty() ||
           (takesOne(*scenario.study) && membersOf(scenario.source).size() > 1);
}

LoadedSourcePtr loadUnlessKnown(const Source& source, const LoadedSourcePtr& known, Job& job)
{
    return known && known->source == source && !known->isOutOfDate() ? known : load(source, job);
}

LoadedSourcePtr loadUnlessKnown(const Study& study, const Source& source, const LoadedSourcePtr& known,
                                Job& job)
{
    const bool isKnown =
        known && known->source == source && isLoadedFor(study, *known) && !known->isOutOfDate();
    return isKnown ? known : loadFor(study, source, job);
}

Plan makePlan(const Scenario& scenario, const LoadedSourcePtr& known, Job& job)
{
    checkVariations(scenario);
    std::vector<Branch> subjects = inputsOf(scenario);
    std::vector<Variation> ofSettings;
    for (const Variation& variation : scenario.varied) {
        if (scenario.settings.has(variation.key))
            ofSettings.push_back(variation);
        else
            subjects = readInEachWay(subjects, variation, scenario, job);
    }
    Plan plan{scenario.study};
    const std::vector<std::vector<QStringList>> values = settingValues(subjects, ofSettings, known, plan, job);
    for (std::size_t index = 0; index < subjects.size(); ++index) {
        const ScenarioInput& subject = plan.subjects.emplace_back(subjects[index].subject);
        std::vector<Plan::Run> runs{{index, subjects[index].place}};
        for (std::size_t which = 0; which < ofSettings.size(); ++which) {
            const QString& key = ofSettings[which].key;
            checkRunCount(
                static_cast<double>(std::ssize(plan.runs) + std::ssize(runs) * values[index][which].size()));
            std::vector<Plan::Run> split;
            for (qsizetype place = 0; const QString& value : values[index][which]) {
                const Coordinate coordinate =
                    coordinateOf(key, value, place++, subject.settings.with({{key, value}}));
                for (const Plan::Run& run : runs)
                    split.emplace_back(run).place.push_back(coordinate);
            }
            runs = std::move(split);
        }
        plan.runs.insert(plan.runs.end(), runs.begin(), runs.end());
    }
    putInOrder(plan.runs, scenario.varied);
    return plan;
}

} // namespace fcas::series
