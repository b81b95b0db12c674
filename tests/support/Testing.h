#pragma once

#include "core/study/Scenario.h"
#include "tests/support/Packing.h"

#include <QJsonArray>
#include <QTest>

#include <cmath>

namespace fcas::testing {

bool addSuite(const char* name, QObject* (*make)());
/// Call it first, so that none of the user's own settings or logs is read or written.
void keepOutOfHome();
/// Returns the exit code.
int runSuites(QStringList arguments);
bool mayRunPrograms();

/// A path in a folder that is removed when the tests end.
QString scratchPath(const QString& name);
QString writeScratch(const QString& name, const QByteArray& bytes);
QByteArray readBytes(const QString& path);

/// A file in tests/cases.
QString casePath(const QString& name);
/// A file among other people's recordings, or empty if FCAS_FIELD_DATA is not set.
QString fieldPath(const QString& name);

using Curve = std::function<double(double timeS)>;
Trace sampled(const Curve& curve, double durationS, double stepS = 0.02);
RecordingPtr recordingOf(const Curve& frequencyHz, const Curve& powerMw = {}, double durationS = 80,
                         double stepS = 0.02);
/// As CSV with the header "time_s,frequency_hz,power_mw".
QByteArray csvOf(const Recording& recording);

/// The frequency and power on which the methods' check values are stated.
double checkFrequencyHz(double timeS);
double checkPowerMw(double timeS);

Recording importFile(const QString& path, const SettingChanges& options = {});
Recording importText(const QByteArray& text, const SettingChanges& options = {});

Report runOn(const QString& command, const std::vector<RecordingPtr>& recordings,
             const SettingChanges& changes = {});
Report runExample(const QString& command, const QString& example, const SettingChanges& changes = {});

// Newer GCC would warn that the result might refer to a temporary string that was passed in.
#if __has_cpp_attribute(gnu::no_dangling)
#define NEVER_DANGLES [[gnu::no_dangling]]
#else
#define NEVER_DANGLES
#endif

/// These throw if the report has none of that id.
NEVER_DANGLES const Table& tableIn(const Report& report, const QString& id);
NEVER_DANGLES const Figure& figureIn(const Report& report, const QString& id);

/// The message of the Error that `act` throws, or an empty one.
Message failureOf(const std::function<void()>& act);
QString joined(const std::vector<Message>& messages);

struct Process {
    int exitCode = -1;
    QString out;
    QString err;

    const QJsonObject json() const;
};
Process runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {},
                   const QStringList& environment = {});
/// Runs the real command-line program.
Process runFcas(const QStringList& arguments, const QByteArray& input = {},
                const QStringList& environment = {});

/// Runs a command of tests/support/other_software.py.
Process runOtherSoftware(const QStringList& arguments);
/// CSV as openpyxl saves it.
QByteArray workbookFrom(const QByteArray& csv);

} // namespace fcas::testing

// Tags for a test function of core. One without a tag is a unit test: it is quick, and runs no other program.
#ifndef Q_MOC_RUN
#define SLOW
#define END_TO_END
#endif

#define FCAS_TEST_SUITE(Suite)                                                                                 \
    static const bool added##Suite = fcas::testing::addSuite(#Suite, []() -> QObject* { return new (Suite); });

#define CHECK_NEAR(actual, expected, tolerance)                                                                \
    do {                                                                                                       \
        const double got_ = (actual);                                                                          \
        const double wanted_ = (expected);                                                                     \
        QVERIFY2(std::abs(got_ - wanted_) <= (tolerance),                                                      \
                 qPrintable(                                                                                   \
                     QString(#actual " is %1, expected %2").arg(got_, 0, 'g', 12).arg(wanted_, 0, 'g', 12)));  \
    } while (false)

#define CHECK_CONTAINS(text, part)                                                                             \
    do {                                                                                                       \
        const QString whole_ = QString() + (text);                                                             \
        QVERIFY2(whole_.contains(part), qPrintable("in: " + whole_.left(600)));                                \
    } while (false)

#define CHECK_FAILS(expression, part)                                                                          \
    CHECK_CONTAINS(fcas::testing::failureOf([&] { (void)(expression); }).text, part)

/// Every file in the folder opens in software that is not ours.
#define CHECK_OPENS(folder)                                                                                    \
    do {                                                                                                       \
        const auto opened_ = fcas::testing::runOtherSoftware({"open", folder});                                \
        QVERIFY2(opened_.exitCode == 0 && !opened_.out.isEmpty(),                                              \
                 qPrintable(opened_.out.right(100) + opened_.err.right(1500)));                                \
    } while (false)

#define NEEDS_FIELD_DATA()                                                                                     \
    if (fcas::testing::fieldPath("").isEmpty())                                                                \
    QSKIP("FCAS_FIELD_DATA is not set, so other people's recordings are not tested.")
