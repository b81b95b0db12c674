#include "core/nem/Period.h"
#include "core/studies/Studies.h"
#include "core/studies/market/CaseFile.h"
#include "tests/support/Packing.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// The smallest job that still takes each of the study's paths, so that every limit can be run to its end.
Scenario smallScenario(const QString& command)
{
    const std::map<QString, SettingChanges> shrinking{
        {"fleet", {{"trials", "20"}, {"sites", "1,10"}, {"intervals", "200ms,1s"}}},
        {"imbalance", {{"to", "120s"}}},
        {"mileage",
         {{"stations", "4"},
          {"length", "20s"},
          {"robustness", "on"},
          {"trials", "2"},
          {"trial-length", "10s"}}}};
    Scenario scenario = Scenario::atStart(*findStudy(command));
    if (shrinking.contains(command))
        scenario.settings = scenario.settings.with(shrinking.at(command));
    return scenario;
}

/// The most trials take far longer than any other limit, so they are run on a still smaller job.
Scenario forManyTrials(const Scenario& small)
{
    const Study& study = *small.study;
    if (study.command == "settle")
        return Scenario::ofExample(study, *std::ranges::find(study.examples, "flat", &Example::key));
    Scenario smaller = small;
    if (study.command == "mileage")
        smaller.settings = small.settings.with({{"stations", "3"},
                                                {"intervals", "50ms"},
                                                {"frequency-noises", "0.001Hz"},
                                                {"power-noises", "1%"}});
    return smaller;
}

QString wordsOf(const Report& report)
{
    QStringList words = report.findings;
    words << joined(report.warnings);
    for (const TablePtr& table : report.tables()) {
        for (std::size_t row = 0; row < std::min<std::size_t>(table->rows.size(), 50); ++row) {
            for (std::size_t column = 0; column < table->columns.size(); ++column)
                words << table->text(row, column);
        }
    }
    for (const FigurePtr& figure : report.figures()) {
        words << figure->title << figure->note;
        for (const Layer& layer : figure->layers) {
            const auto* map = std::get_if<HeatMap>(&layer);
            for (const auto& row : map != nullptr ? map->rows : std::vector<std::vector<HeatCell>>()) {
                for (const HeatCell& cell : row)
                    words << cell.text;
            }
        }
    }
    return words.join('\n');
}

QStringList extremesOf(const Setting& setting)
{
    const Appearance& appearance = setting.appearance;
    if (appearance.editor == Editor::Toggle)
        return {"on", "off"};
    QStringList values;
    for (const Choice& choice : appearance.choices)
        values << choice.key;
    return values.isEmpty() ? QString(appearance.range).remove(',').split(" to ", Qt::SkipEmptyParts) : values;
}

QString nudged(const QString& limit, double direction)
{
    const QRegularExpressionMatch match = QRegularExpression("^(-?[0-9.]+)(.*)$").match(limit);
    const double value = match.captured(1).toDouble();
    return QString::number(value + direction * std::max(1.0, std::round(std::abs(value) / 1000)), 'f',
                           match.captured(1).contains('.') ? 9 : 0) +
           match.captured(2);
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void eachSettingAtItsLimitsGivesAResultOrAMessage_data()
    {
        QTest::addColumn<QString>("command");
        for (const Study& study : allStudies())
            QTest::newRow(qPrintable(study.command)) << study.command;
    }

    SLOW void eachSettingAtItsLimitsGivesAResultOrAMessage()
    {
        QFETCH(QString, command);
        static const QRegularExpression notANumber(R"([^\n]*\b(nan|inf)\b[^\n]*)",
                                                   QRegularExpression::CaseInsensitiveOption);
        const Scenario start = smallScenario(command);
        int results = 0;
        for (const Setting& setting : start.settings.declared()) {
            for (const QString& value : extremesOf(setting)) {
                Scenario scenario = setting.key == "trials" ? forManyTrials(start) : start;
                scenario.settings = scenario.settings.with({{setting.key, value}});
                QString words;
                const Message failure = failureOf([&] {
                    Job job;
                    words = wordsOf(run(scenario, job));
                    ++results;
                });
                const QString found = notANumber.match(words + failure.text).captured();
                QVERIFY2(found.isEmpty(), qPrintable(setting.key + " = " + value + ": " + found));
            }
        }
        QVERIFY(results > 0);
    }

    void eachSettingJustPastItsLimitsIsRefusedWithItsRange()
    {
        std::vector<Settings> all{importSettings()};
        for (const Study& study : allStudies())
            all.push_back(study.defaults);
        for (const Settings& settings : all) {
            for (const Setting& setting : settings.declared()) {
                if (!setting.appearance.choices.empty() || setting.appearance.range.isEmpty())
                    continue;
                const QStringList limits = extremesOf(setting);
                for (const QString& value : {nudged(limits.front(), -1), nudged(limits.back(), 1)}) {
                    const Message refusal = failureOf([&] { (void)settings.with({{setting.key, value}}); });
                    QCOMPARE(refusal.settingKey, setting.key);
                    CHECK_CONTAINS(refusal.text, setting.appearance.range);
                }
                QCOMPARE(failureOf([&] { (void)settings.with({{setting.key, "nan"}}); }).settingKey,
                         setting.key);
            }
        }
    }

    END_TO_END void anOversizedCaseOrSeriesIsRefusedBeforeItIsRun()
    {
        const QByteArray start = "[system]\ndemand_mw = 1\n";
        CHECK_FAILS(market::parseCase(start + QByteArray("[[unit]]\n").repeated(20'001), "big.toml",
                                      market::Checks::Values),
                    "line 20003: a case may have at most 20,000");
        CHECK_FAILS(
            market::parseCase(start + "[[unit]]\nenergy = [" + QByteArray("[1, 2], ").repeated(20'001) + "]\n",
                              "big.toml", market::Checks::Values),
            "line 4: a case may have at most 20,000");
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "seed=1..9000000000000"}).err, "10,000");
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "seed=1..101", "--vary", "trials=1..100"}).err,
                       "10,000");
    }

    END_TO_END void whatIsPastItsLimitIsRefusedWithinTwoGigabytes()
    {
#if defined(FCAS_SANITIZED)
        QSKIP("The sanitizers reserve more addresses than the cap allows.");
#endif
        if (QSysInfo::kernelType() != "linux")
            QSKIP("The cap is set by a Linux shell.");
        const auto refusalOf = [](const QStringList& arguments) {
            return runProgram("sh", QStringList{"-c", R"(ulimit -v 2000000; exec "$@")", "sh",
                                                QCoreApplication::applicationDirPath() + "/fcas"} +
                                        arguments + QStringList{"--threads", "2"})
                .err;
        };
        // Ten gigabytes of rows, in ten megabytes.
        const QString bomb = writeScratch("cap/bomb.csv.gz",
                                          gzipOf("time_s,frequency_hz\n0,50\n1,50\n2,50\n") +
                                              gzipOf(QByteArray("0,50\n").repeated(2'000'000)).repeated(1000));
        for (const char* study : {"inspect", "frequency"})
            CHECK_CONTAINS(refusalOf({study, bomb, "--step", "1s"}), "would expand past the limit");

        QByteArray units = "DUID,REGIONID,DISPATCHTYPE\n";
        QByteArray regions = units;
        QByteArray prices = "SETTLEMENTDATE,REGIONID,RRP\n";
        for (int row = 0; row <= 110'000; ++row) {
            units += QByteArray::number(row) + ",SA1,LOAD\n";
            regions += "A," + QByteArray::number(row) + ",LOAD\n";
            prices += nem::endingText(1'600'000'200 + qint64{300} * row).toLatin1() + ",SA1,1\n";
        }
        CHECK_CONTAINS(refusalOf({"replay", writeScratch("cap/units.csv", units)}),
                       "line 20002: the files have more than the limit of 20,000");
        CHECK_CONTAINS(refusalOf({"replay", writeScratch("cap/regions.csv", regions)}),
                       "line 34: the files have more than the limit of 32");
        CHECK_CONTAINS(refusalOf({"replay", writeScratch("cap/prices.csv", prices)}),
                       "line 110002: the files hold more than can be read");

        const QString document =
            writeScratch("cap/long.toml", QByteArray("[[a]]\nb = 1\n").repeated(8'000'000));
        for (const QStringList& command : {QStringList{"fleet", "--ramp", "--fleet"},
                                           {"frequency", "--example", "two-months", "--library"},
                                           {"frequency", "--example", "two-months", "--standard"},
                                           {"market", "--example", "invented-day", "--add-units"},
                                           {"market"},
                                           {"run"}})
            CHECK_CONTAINS(refusalOf(command + QStringList{document}),
                           "long.toml, line 1333334: the file has more than the limit of 2,000,000 values");
    }

    void aLoneWildReadingIsNotTakenForAnEventInSilence()
    {
        const RecordingPtr spiked =
            recordingOf([](double t) { return std::abs(t - 19) < 0.001 ? 45 : checkFrequencyHz(t); });
        const auto read = std::make_shared<const Recording>(importText(csvOf(*spiked)));
        CHECK_CONTAINS(joined(runOn("fleet", {read}, {{"trials", "20"}}).warnings), "probably a glitch");
        QCOMPARE(read->event(1).startS, recordingOf(checkFrequencyHz)->event(1).startS);
    }

    void theSettingsOfAPresentationExist()
    {
        for (const Study& study : allStudies()) {
            QVERIFY(!study.liveSettings.isEmpty());
            for (const QString& key : study.liveSettings)
                QVERIFY2(study.defaults.has(key), qPrintable(study.command + ' ' + key));
        }
    }
};

FCAS_TEST_SUITE(LimitsTest)
#include "LimitsTest.moc"
