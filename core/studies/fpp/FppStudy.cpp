#include "core/studies/fpp/FppStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fpp/FppAnswer.h"
#include "core/studies/fpp/FppFigures.h"
#include "core/studies/fpp/FppJson.h"
#include "core/studies/fpp/FppTables.h"
#include "core/studies/fpp/Participants.h"
#include "core/studies/fpp/Sample.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::fpp {
namespace {

FppResult outcomeOf(const FppSettings& settings, Job& job)
{
    if (settings.files.isEmpty() && settings.sample.isEmpty())
        throw UsageError(Tr::tr("Give AEMO's reports, or an example."), "files");
    if (settings.powerUnit == PowerUnit::PerUnit)
        throw UsageError(Tr::tr("Output must be in W, kW or MW."), "power-unit");
    FppResult made{settings.files.isEmpty()
                       ? sampleReports()
                       : readReports(settings.files.split('\n', Qt::SkipEmptyParts), settings.powerUnit, job)};
    const Reports& reports = made.reports;
    if (reports.regions.empty() && (!reports.units.empty() || reports.defaults.empty()))
        throw InputError(
            Tr::tr("The files hold no four-second frequency. Add AEMO's REGION_FREQ_MEASURE report."), "files");
    if (!reports.regions.empty()) {
        const auto [region, loads] = chooseParticipants(made.reports, settings, job);
        if (made.assessment.emplace(assess(reports, region, loads, job)).measures.empty())
            throw InputError(
                Tr::tr("The frequency of %1 and the units' readings have no interval in common.").arg(region),
                "files");
    }
    made.published = compareWithPublished(reports, made.assessment, job);
    return made;
}

QStringList findings(const FppView& view)
{
    const QString intervals = format::count(std::ssize(view.assessment.measures));
    if (view.ranked.empty())
        return {Tr::tr("The frequency measure was worked out for %1 intervals. Performance needs the units' "
                       "measured and scheduled MW, from AEMO's UNIT_MW report.")
                    .arg(intervals)};
    const UnitResult& best = *view.ranked.front();
    const UnitResult& worst = *view.ranked.back();
    QStringList disagreeing;
    qint64 undecided = 0;
    for (const UnitResult* unit : view.ranked) {
        disagreeing += unit->disagrees() ? QStringList{unit->name} : QStringList();
        undecided += unit->verdict.help == mileage::Help::Neither ? 1 : 0;
    }
    const QString units = format::count(std::ssize(view.ranked));
    return {view.payment(best) == 0 && view.payment(worst) == 0
                ? Tr::tr("Over %1 intervals, no unit is paid or pays.").arg(intervals)
                : Tr::tr("Over %1 intervals, payments run from %2 for %3 down to %4 for %5.")
                      .arg(intervals, format::dollars(view.payment(best)), best.name,
                           format::dollars(view.payment(worst)), worst.name),
            undecided == std::ssize(view.ranked) ? Tr::tr("Net-mileage gives no verdict to set beside them.")
            : disagreeing.isEmpty()
                ? Tr::tr("Net-mileage contradicts the NEM's measure for none of the %1 units.").arg(units)
                : Tr::tr("Net-mileage disagrees on whether %1 of the %2 units helped: %3.")
                      .arg(format::count(disagreeing.size()), units, format::list(disagreeing, 4)),
            Tr::tr("For %1 of the units, net-mileage is too small to tell help from chance.")
                .arg(format::count(undecided))};
}

QStringList publishedFindings(const Published& published)
{
    QStringList found;
    for (const Agreement& agreement : published.agreements) {
        if (agreement.compared > 0)
            found << Tr::tr("%1: ours differs from AEMO's by at most %2, over %3 values.")
                         .arg(labelOf(agreement.quantity),
                              QString::number(std::abs(agreement.worst.difference()), 'g', 2),
                              format::count(agreement.compared));
    }
    return found;
}

std::vector<Message> warnings(const FppView& view, const FppSettings& settings)
{
    const Assessment& assessment = view.assessment;
    std::vector<Message> found;
    const SampleCounts units = unitSamples(assessment);
    const auto lost = [](const SampleCounts& counts) { return counts.absent + counts.bad + counts.notUsed; };
    if (lost(units) + lost(assessment.frequencySamples) + units.suspect + assessment.frequencySamples.suspect >
        0)
        found.push_back({Tr::tr("Samples that are absent, bad or not used: %1 of frequency and %2 of the "
                                "units. Suspect samples, which were kept: %3.")
                             .arg(format::count(lost(assessment.frequencySamples)), format::count(lost(units)),
                                  format::count(units.suspect + assessment.frequencySamples.suspect))});
    QStringList leftOut;
    for (const UnitResult& unit : assessment.units)
        leftOut += unit.isAssessed() ? QStringList() : QStringList{unit.name};
    if (!leftOut.isEmpty())
        found.push_back({Tr::tr("Left in the residual, for want of usable readings and a schedule: %1.")
                             .arg(format::list(leftOut, 4))});
    if (assessment.unmatchedIntervals > 0)
        found.push_back({Tr::tr("Intervals left out, as they have only frequency or only units: %1.")
                             .arg(format::count(assessment.unmatchedIntervals))});
    if (const auto cold = std::ranges::count(assessment.measures, false, &Measure::hasLeadIn);
        cold > (view.reports.synthetic ? 1 : 0))
        found.push_back({Tr::tr("Intervals whose measure lacks some of the two minutes before it, and so may "
                                "differ from AEMO's: %1.")
                             .arg(format::count(cold))});
    if (assessment.zeroedIntervals > 0)
        found.push_back(
            {Tr::tr("In %1 of the intervals, over half of the input is bad or absent. As in AEMO's data "
                    "model, every contribution factor there is zero, and nobody is paid.")
                 .arg(format::count(assessment.zeroedIntervals))});
    if (view.shown != nullptr && !settings.shownUnit.isEmpty() &&
        view.shown->name.compare(settings.shownUnit, Qt::CaseInsensitive) != 0)
        found.push_back({Tr::tr("%1 was not assessed, so the best paid unit is shown.")
                             .arg(format::quoted(settings.shownUnit)),
                         "show-unit"});
    return found;
}

Offer offerOf(const QString& key, const QString& resolved, const std::map<QString, Blocks>& owners)
{
    Offer offer{key, resolved, {}, !owners.empty()};
    for (const auto& [name, blocks] : owners)
        offer.choices.push_back({name, name});
    return offer;
}

void addAssessment(Report& made, const FppView& view)
{
    const FigurePtr measure = panel(measureFigure(view));
    const TablePtr samples = panel(samplesTable(view.assessment));
    if (view.shown == nullptr) {
        made.summary = {samples};
        made.sections = {{Tr::tr("Traces"), {{measure}, {samples}}}};
        return;
    }
    const TablePtr units = panel(unitsTable(view));
    made.summary = {units};
    made.sections = {
        {Tr::tr("Summary"), {{panel(paymentsFigure(view)), panel(agreementFigure(view))}}},
        {Tr::tr("Traces"),
         {{measure}, {panel(deviationFigure(view, *view.shown))}, {panel(requirementFigure(view))}}},
        {Tr::tr("Units"), {{units}}},
        {Tr::tr("Intervals"), {{panel(intervalsTable(view, *view.shown))}}},
        {Tr::tr("Samples"), {{samples}}}};
    if (Table disagreements = disagreementsTable(view); !disagreements.rows.empty())
        made.sections.at(2).rows.push_back({made.summary.emplace_back(panel(std::move(disagreements)))});
}

std::vector<KeyFigure> keyFigures(const std::optional<FppView>& view)
{
    double paid = view ? std::max(0.0, view->payment(view->assessment.residual)) : missing;
    double disagreeing = view ? 0 : missing;
    for (const UnitResult* unit : view ? view->ranked : std::vector<const UnitResult*>()) {
        paid += std::max(0.0, view->payment(*unit));
        disagreeing += unit->disagrees() ? 1 : 0;
    }
    return {
        {"paid_dollars", Tr::tr("Paid to those who helped"), "$", paid},
        {"disagreeing_units", Tr::tr("Units on which net-mileage disagrees"), {}, disagreeing, Worse::Higher}};
}

Report report(const FppResult& outcome, const FppSettings& settings)
{
    const Published& published = outcome.published;
    std::optional<FppView> view;
    Report made;
    if (outcome.assessment) {
        view.emplace(outcome.reports, *outcome.assessment, settings);
        addAssessment(made, *view);
        made.findings = findings(*view);
        addAnswer(*view, made);
        made.warnings = warnings(*view, settings);
    }
    const QStringList agreements = publishedFindings(published);
    if (made.findings.isEmpty() && !agreements.isEmpty()) {
        made.conditions = agreements.front();
        made.findings << Tr::tr("These files cannot show who is paid, but AEMO's default factors in them were "
                                "worked out again for comparison.");
    }
    made.findings += agreements;
    if (made.findings.isEmpty())
        made.findings << Tr::tr("The files hold AEMO's default factors, but not the historical performance "
                                "from which to work them out.");
    made.warnings.insert(made.warnings.end(), outcome.reports.warnings.begin(), outcome.reports.warnings.end());
    if (!outcome.reports.ownUnits.isEmpty() &&
        outcome.reports.ownUnits.size() >= std::ssize(outcome.reports.units)) {
        made.undermining << Tr::tr(
            "Only your own units are here, so the residual stands for all the others. "
            "Performance is as the market would measure it, but the factors and payments "
            "are not.");
        made.warnings.push_back({made.undermining.back()});
    }
    if (!published.agreements.empty()) {
        Section& beside = made.sections.emplace_back(Section{
            Tr::tr("Compared with AEMO"), {{made.summary.emplace_back(panel(agreementsTable(published)))}}});
        if (!published.units.empty())
            beside.rows.push_back({panel(unitsBesideTable(published))});
        if (!published.defaults.empty())
            beside.rows.push_back({panel(defaultsTable(published))});
    }

    const bool hasPayments = view && view->shown != nullptr;
    QStringList names = settings.files.split('\n', Qt::SkipEmptyParts);
    std::ranges::transform(names, names.begin(),
                           [](const QString& path) { return QFileInfo(path).fileName(); });
    made.provisos = {
        outcome.reports.synthetic ? Tr::tr("Synthetic data: six invented units.")
                                  : format::list(names, 2) + '.',
        Tr::tr(
            "The formulas have not been confirmed against AEMO's procedure, and treat the grid as one area.")};
    if (hasPayments)
        made.assumptions = Tr::tr("Assumed prices: raise %1 and lower %2 per MW/h.")
                               .arg(format::dollars(view->prices.raise), format::dollars(view->prices.lower));
    made.source = (made.provisos.join(' ') + ' ' + made.assumptions).trimmed();
    if (!outcome.reports.synthetic)
        made.marks = (made.provisos.back() + ' ' + made.assumptions).trimmed();
    made.keyFigures = keyFigures(view);
    made.json = toJson(outcome, view);
    made.offers = {offerOf("region", view ? view->assessment.region : QString(), outcome.reports.regions),
                   offerOf("loads", Tr::tr("none"), outcome.reports.units),
                   offerOf("show-unit", hasPayments ? view->shown->name : QString(), outcome.reports.units),
                   offerOf("leave-out", Tr::tr("none"), outcome.reports.units),
                   {"power-unit", {}, {}, !outcome.reports.ownUnits.isEmpty()},
                   {"price", {}, {}, hasPayments},
                   {"lower-price", {}, {}, hasPayments}};
    return made;
}

Analysis analyse(const Inputs&, const Settings& settings, Job& job)
{
    return [outcome = std::make_shared<const FppResult>(outcomeOf(settings.as<FppSettings>(), job))](
               const Settings& view) { return report(*outcome, view.as<FppSettings>()); };
}

SettingChanges adopt(const QStringList& paths, const Settings& current, Job&)
{
    QStringList files = current.text("files").split('\n', Qt::SkipEmptyParts);
    for (const QString& file : filesOf({nullptr, paths}))
        files << QFileInfo(file).absoluteFilePath();
    files.removeDuplicates();
    return {{"files", files.join('\n')}};
}

} // namespace

Study study()
{
    return {.command = "fpp",
            .title = Tr::tr("Performance payments"),
            .question = Tr::tr("Who is paid, and who pays, under the National Electricity Market's frequency "
                               "performance payments?"),
            .usage = "frequency.zip units.zip --region NSW1 --price 15",
            .takes = Takes::NoRecording,
            .defaults = declareSettings(),
            .examples = {{"six-units", Tr::tr("Six invented units"), {{"sample", "six-units"}}}},
            .analyse = analyse,
            .adopt = adopt,
            .liveSettings = {"price", "show-unit"},
            .purpose = Purpose::Payments,
            .mainSettings = {"files", "region", "show-unit", "price", "lower-price", "loads"}};
}

} // namespace fcas::fpp
