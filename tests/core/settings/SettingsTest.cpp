#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void valuesAreTakenAsPastedAndAsPrinted()
    {
        const Codec<double> duration = codec::duration({0, 10, 1});
        QCOMPARE(duration.parse("20\u00A0ms"), 0.02);
        QVERIFY(duration.parse("1.00000000004s") == duration.parse(duration.print(1.00000000004)));
    }

    void oneValueIsSpreadOverAnyCount()
    {
        for (std::size_t count = 0; count < 4; ++count) {
            QCOMPARE(oneForEach(std::vector{7.0}, count, "k"), std::vector(count, std::optional(7.0)));
            QCOMPARE(oneForEach({}, count, "k"), std::vector<std::optional<double>>(count));
        }
    }

    void quantitiesCarryUnits()
    {
        const auto duration = codec::duration({0, 3600, 1});
        QCOMPARE(duration.parse("240ms"), 0.24);
        QCOMPARE(duration.parse(" 1.5 S "), 1.5);
        QCOMPARE(duration.parse("2min"), 120.0);
        CHECK_FAILS(duration.parse("240"), "needs a unit");
        CHECK_FAILS(duration.parse("nan s"), "not a number");
        CHECK_FAILS(duration.parse("1e999s"), "not a number");
        CHECK_FAILS(duration.parse("-1s"), "outside the allowed range");
        QCOMPARE(codec::percent({0, 1, 0.01}).parse("2%"), 0.02);
        CHECK_FAILS(codec::percent({0, 1, 0.01}).parse("2"), "needs a unit: %");
        QCOMPARE(codec::power({0, 10, 1}).parse("5kW"), 0.005);
        CHECK_FAILS(codec::whole(1, 9).parse("1.5"), "not a whole number");
    }

    void listsDropRepeatsAndNeedAValue()
    {
        const auto list = codec::listOf(codec::whole(1, 99));
        QCOMPARE(list.parse("3, 1,3"), (std::vector<qint64>{3, 1}));
        CHECK_FAILS(list.parse(" , "), "At least one");
    }

    void aFaultNamesItsSetting()
    {
        QCOMPARE(failureOf([] { (void)findStudy("fleet")->defaults.with({{"sites", "0"}}); }).settingKey,
                 "sites");
    }

    void everyDeclarationIsCompleteAndReadsItsOwnText()
    {
        for (const Study& study : allStudies()) {
            QSet<QString> keys;
            for (const Setting& setting : study.defaults.declared()) {
                QVERIFY2(!setting.label.isEmpty() && setting.help.endsWith('.'), qPrintable(setting.key));
                QVERIFY2(!keys.contains(setting.key), qPrintable(setting.key));
                QVERIFY2(study.takes == Takes::NoRecording || !importSettings().has(setting.key),
                         qPrintable(setting.key));
                keys << setting.key;
                const QString text = study.defaults.text(setting.key);
                QCOMPARE(study.defaults.with({{setting.key, text}}).text(setting.key), text);
            }
        }
    }
};

FCAS_TEST_SUITE(SettingsTest)
#include "SettingsTest.moc"
