#include "core/series/Runs.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Links.h"
#include "core/series/Tally.h"

#include <mutex>
#include <numeric>

namespace fcas::series {
namespace {

/// An input that is read by the first of its runs, and let go by the last.
class SharedInput {
public:
    void expectRun() { ++m_waiting; }

    LoadedSourcePtr take(const Scenario& run, const LoadedSourcePtr& known, Job& job)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_loaded && !m_failure) {
            try {
                m_loaded = loadUnlessKnown(*run.study, run.source, known, job);
            } catch (const Error& error) {
                m_failure = error.message();
            }
        }
        if (m_failure)
            throw InputError(*m_failure);
        return --m_waiting == 0 ? std::exchange(m_loaded, {}) : m_loaded;
    }

private:
    std::mutex m_mutex;
    LoadedSourcePtr m_loaded;
    std::optional<Message> m_failure;
    std::size_t m_waiting = 0;
};

/// Gathers what the runs have in common as they finish, with the same outcome in any order.
class Common {
public:
    void addInput(std::size_t run, const LoadedSourcePtr& loaded)
    {
        const std::scoped_lock lock(m_mutex);
        if (run < m_firstRead.first)
            m_firstRead = {run, loaded};
        for (const RecordingPtr& recording : loaded->inputs.recordings) {
            if (!m_unused)
                m_unused = recording->unusedOptions;
            m_unused->removeIf([&](const QString& key) { return !recording->unusedOptions.contains(key); });
        }
    }

    void addReport(std::size_t run, const Report& report)
    {
        const std::scoped_lock lock(m_mutex);
        const bool isFirst = m_count++ == 0;
        m_sharedSource = isFirst || m_sharedSource == report.source ? report.source : QString();
        m_assumptions = isFirst || m_assumptions == report.assumptions ? report.assumptions : QString();
        m_sharedMarks = isFirst || m_sharedMarks == report.marks ? report.marks : std::nullopt;
        for (qsizetype place = 0; const QString& proviso : report.provisos) {
            const std::pair order{place++, run};
            m_provisos[proviso] = std::min(m_provisos.value(proviso, order), order);
        }
        for (const Offer& offer : report.offers) {
            const auto known = std::ranges::find(m_offers, offer.key, &Offer::key);
            if (known == m_offers.end())
                m_offers.push_back(offer);
            else
                *known = {offer.key, known->resolved == offer.resolved ? offer.resolved : QString(),
                          run < m_firstReport ? offer.choices : known->choices,
                          known->applies || offer.applies};
        }
        m_firstReport = std::min(m_firstReport, run);
    }

    void finish(Runs& runs) const
    {
        runs.firstRead = m_firstRead.second;
        runs.offers = m_offers;
        runs.marks = m_sharedMarks;
        runs.unusedOptions = m_unused.value_or(QStringList());
    }

    QString source(const QString& inputs) const
    {
        return m_sharedSource.isEmpty() ? inputs + provisos() : m_sharedSource;
    }

private:
    QString provisos() const
    {
        QStringList texts = m_provisos.keys();
        std::ranges::sort(texts, {}, [&](const QString& text) { return m_provisos[text]; });
        if (!m_assumptions.isEmpty())
            texts.prepend(m_assumptions);
        return texts.isEmpty() ? QString() : ' ' + texts.join(' ');
    }

    static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
    std::mutex m_mutex;
    std::pair<std::size_t, LoadedSourcePtr> m_firstRead{none, nullptr};
    std::size_t m_firstReport = none;
    std::optional<QStringList> m_unused;
    std::vector<Offer> m_offers;
    QString m_sharedSource;
    QString m_assumptions;
    /// Each with where it first stood, which orders them.
    std::optional<QString> m_sharedMarks;
    QHash<QString, std::pair<qsizetype, std::size_t>> m_provisos;
    qint64 m_count = 0;
};

bool holdsSynthetic(const LoadedSource& loaded)
{
    return loaded.source.example != nullptr ||
           std::ranges::any_of(loaded.inputs.recordings, &Recording::synthetic);
}

/// A number alone would not tell a trip from a wobble.
void nameEvent(RunSummary& summary, const Scenario& alone, const LoadedSource& loaded)
{
    const auto coordinate = std::ranges::find(summary.place, Role::Event, &Coordinate::role);
    const qint64 number =
        coordinate != summary.place.end() ? alone.settings.text(coordinate->key).toLongLong() : 0;
    const std::vector<RecordingPtr>& recordings = loaded.inputs.recordings;
    if (recordings.size() != 1 || number < 1 || number > std::ssize(recordings.front()->events))
        return;
    const Event& event = recordings.front()->event(number);
    coordinate->shown =
        Tr::tr("%1 at %2, to %3")
            .arg(QString::number(number), recordings.front()->timeText(std::round(10 * event.startS) / 10),
                 format::hertz(event.extremeHz));
    coordinate->phrase = Tr::tr("event %1").arg(coordinate->shown);
}

/// Where only some inputs are synthetic, each of those is marked in its own name.
QString describeInputs(Runs& runs, const std::vector<char>& isSynthetic)
{
    const auto synthetic = std::ranges::count(isSynthetic, 1);
    const bool isMixed = std::ranges::any_of(runs.summaries, [&](const RunSummary& run) {
        return !run.failure && isSynthetic[static_cast<std::size_t>(&run - runs.summaries.data())] == 0;
    });
    QStringList titles;
    for (std::size_t index = 0; RunSummary & run : runs.summaries) {
        Coordinate& input = run.place.front();
        if (isSynthetic[index++] != 0 && isMixed)
            input.shown = input.phrase = Tr::tr("%1 (synthetic)").arg(input.shown);
        titles << input.shown;
    }
    titles.removeDuplicates();
    // An example that is only settings may have been varied out of all that its title says.
    if (const Example* example = runs.plan.subjects.front().source.example;
        titles.size() == 1 && example != nullptr && !example->make && !example->makeArchive)
        return Tr::tr("Synthetic data.");
    const QString inputs = format::list(titles, 4);
    return synthetic == 0 ? inputs + '.'
           : isMixed ? Tr::tr("%1; synthetic data in %2 of the runs.").arg(inputs, format::count(synthetic))
                     : Tr::tr("Synthetic data: %1.").arg(inputs);
}

QJsonObject runJson(const RunSummary& summary, const QJsonValue& result)
{
    QJsonObject varied;
    for (const Coordinate& coordinate : std::span(summary.place).subspan(1))
        varied[coordinate.key] = coordinate.text;
    QJsonObject json{{"input", summary.place.front().text},
                     {"varied", varied},
                     {"result", result},
                     {"key_figures", keyFiguresJson(summary)}};
    if (summary.failure)
        json["error"] = summary.failure->text;
    return json;
}

} // namespace

bool Runs::anySucceeded() const
{
    return std::ranges::any_of(summaries, [](const RunSummary& summary) { return !summary.failure; });
}

ReportPtr Runs::reportOf(std::size_t run, Job& job) const
{
    if (run < firstReports.size() || summaries[run].failure)
        return run < firstReports.size() ? firstReports[run] : nullptr;
    try {
        const Scenario scenario = plan.scenarioOf(run);
        return std::make_shared<const Report>(
            fcas::run(scenario, *loadUnlessKnown(*plan.study, scenario.source, firstRead, job), job));
    } catch (const Error&) {
        // Its file has gone since.
        return nullptr;
    }
}

void summarise(const Report& report, RunSummary& summary)
{
    summary.headline = report.findings.value(0);
    summary.keyFigures = report.keyFigures;
    summary.warnings = report.warnings;
    summary.digest = report.digest;
    summary.undermining = report.undermining;
    summary.concerns = report.concerns;
}

Runs runEach(const Scenario& scenario, const LoadedSourcePtr& known, Keep keep, Job& job)
{
    Runs runs{makePlan(scenario, known, job)};
    const Plan& plan = runs.plan;
    const std::size_t count = plan.runs.size();
    std::vector<SharedInput> inputs(plan.subjects.size());
    for (std::size_t run = 0; run < count; ++run) {
        inputs[plan.runs[run].subject].expectRun();
        setOpening(runs.summaries.emplace_back(RunSummary{{}, plan.runs[run].place}), Opening::ofRun(run));
    }

    runs.firstReports.resize(std::min(count, mostOnShow));
    // The runs of one input follow each other, so that few inputs are held at once.
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t run) { return plan.runs[run].subject; });

    Common common;
    std::vector<QJsonValue> results(count);
    std::vector<char> isSynthetic(count);
    std::atomic<std::size_t> done = 0;
    job.forEach(count, [&](std::size_t turn) {
        const std::size_t index = order[turn];
        Job part(job, count);
        try {
            const Scenario alone = plan.scenarioOf(index);
            const LoadedSourcePtr loaded =
                inputs[plan.runs[index].subject].take(alone, plan.firstRead ? plan.firstRead : known, part);
            common.addInput(index, loaded);
            nameEvent(runs.summaries[index], alone, *loaded);
            isSynthetic[index] = holdsSynthetic(*loaded);
            const auto report = std::make_shared<const Report>(run(alone, *loaded, part));
            common.addReport(index, *report);
            summarise(*report, runs.summaries[index]);
            if (keep == Keep::Json)
                results[index] = wholeJson(*plan.study, *report);
            if (index < runs.firstReports.size())
                runs.firstReports[index] = report;
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception&) {
            runs.summaries[index].failure = describeCurrentException();
        }
        job.setProgress(static_cast<double>(++done) / static_cast<double>(count));
    });
    runs.source = common.source(describeInputs(runs, isSynthetic));
    labelRuns(runs.summaries);
    common.finish(runs);
    for (std::size_t run = 0; keep == Keep::Json && run < count; ++run)
        runs.json.append(runJson(runs.summaries[run], std::exchange(results[run], {})));
    return runs;
}

} // namespace fcas::series
