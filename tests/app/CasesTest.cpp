#include "core/io/Toml.h"
#include "tests/support/Testing.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>

using namespace fcas;
using namespace fcas::testing;

namespace {

QJsonValue lookUp(QJsonValue value, const QString& path)
{
    for (const QString& step : path.split('.')) {
        const QJsonArray items = value.toArray();
        const auto named = std::find_if(items.begin(), items.end(), [&](const QJsonValue& item) {
            return item["name"].toString().contains(step);
        });
        if (!value.isArray())
            value = QJsonValue(value.toObject().value(step));
        else if (step == "#")
            value = items.size();
        else if (step.front().isDigit())
            value = items.at(step.toInt());
        else
            value = named != items.end() ? QJsonValue(*named) : QJsonValue(QJsonValue::Undefined);
    }
    return value;
}

bool agrees(const QJsonValue& got, const TomlValue& want)
{
    constexpr Bounds any{-1e30, 1e30};
    if (want.isText())
        return want.text() == "null" ? got.isNull() : got == want.text();
    if (got.isBool())
        return got == want.boolean();
    if (want.isList())
        return got.isDouble() && got.toDouble() >= want.items()[0].number(any) &&
               got.toDouble() <= want.items()[1].number(any);
    return got.isDouble() && std::abs(got.toDouble() - want.number(any)) <=
                                 (want.isWhole() ? 0 : std::max(1e-6, 0.002 * std::abs(want.number(any))));
}

/// A file's name must not stand in for an explanation.
bool holds(QString text, const QString& pattern)
{
    return text.remove(QRegularExpression(R"(\S+\.(csv|cfg|dat|xlsx|zip|gz|toml)\b)"))
        .contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void eachGivesItsRightAnswer_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<std::size_t>("index");
        int count = 0;
        for (QDirIterator files(casePath(""), {"cases.toml"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            for (std::size_t index = 0;
                 const TomlValue& each : TomlValue::parse(readDocument(path), path).itemsOf("case")) {
                QTest::newRow(qPrintable(each["run"].text())) << path << index++;
                ++count;
            }
        }
        QVERIFY(count > 50);
    }

    void eachGivesItsRightAnswer()
    {
        QFETCH(const QString, path);
        QFETCH(const std::size_t, index);
        const TomlValue each = TomlValue::parse(readDocument(path), path).itemsOf("case")[index];
        each.allowOnly({"run", "why", "want", "says", "never", "refusal"});
        QDir::setCurrent(QFileInfo(path).path());
        const Process process = runFcas(QProcess::splitCommand(each["run"].text()) << "--json");
        if (process.exitCode != 0) {
            QVERIFY2(process.exitCode > 0 && holds(process.err, each.textOr("refusal", "(?!)")),
                     qPrintable(process.err));
            return;
        }
        QVERIFY2(each.find("want") || each.find("says") || each.find("never"), "it should be refused");
        const QJsonObject json = process.json();
        for (const QString& key : each.find("want") ? each["want"].keys() : QStringList())
            QVERIFY2(agrees(lookUp(json, key), each["want"][key]),
                     qPrintable(key + " is " + lookUp(json, key).toVariant().toString()));
        const QString words =
            (json["findings"].toVariant().toStringList() + json["warnings"].toVariant().toStringList())
                .join(' ');
        QVERIFY2(holds(words, each.textOr("says")) && !holds(words, each.textOr("never", "(?!)")),
                 qPrintable(words));
    }
};

FCAS_TEST_SUITE(CasesTest)
#include "CasesTest.moc"
