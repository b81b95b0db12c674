#include "core/base/Error.h"
#include "core/base/Format.h"
#include "core/base/Log.h"
#include "tests/benchmarks/Benchmark.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>

#include <hwy/targets.h>

#include <iostream>

namespace fcas::benchmark {

double bestOf(int runs, const std::function<void()>& work)
{
    double best = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work();
        best = std::min(best, static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }
    return best;
}

void heading(const QString& title)
{
    std::cout << '\n' << qPrintable(title) << '\n';
}

void note(const QString& what, const QString& value)
{
    std::cout << "  " << qPrintable(what.leftJustified(62)) << ' ' << qPrintable(value) << '\n' << std::flush;
}

void atMost(const QString& what, double value, double target, const QString& unit)
{
    note(what, (format::significant(value, 3) + unit).leftJustified(14) + "at most " +
                   format::significant(target) + unit + (value <= target ? ": met" : ": MISSED"));
}

void atLeast(const QString& what, double value, double target, const QString& unit)
{
    note(what, (format::significant(value, 3) + unit).leftJustified(14) + "at least " +
                   format::significant(target) + unit + (value >= target ? ": met" : ": MISSED"));
}

QJsonObject runBaseline(const QString& script, const QStringList& arguments)
{
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("NODE_PATH", QCoreApplication::applicationDirPath() + "/../duckdb/node_modules");
    process.setProcessEnvironment(environment);
    process.start(script.endsWith(".cjs") ? "node" : qEnvironmentVariable("FCAS_PYTHON", "/usr/bin/python3"),
                  QStringList{FCAS_SOURCE_DIR "/tests/benchmarks/" + script} + arguments);
    process.waitForFinished(-1);
    const QJsonObject result = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
    if (result.isEmpty())
        note(script, "NOT MEASURED: " + QString(process.readAllStandardError()).trimmed().section('\n', -1));
    return result;
}

Usage measureFcas(const QStringList& arguments, int runs)
{
    const QJsonObject result = runBaseline(
        "measure.py",
        QStringList{QString::number(runs), QCoreApplication::applicationDirPath() + "/fcas"} + arguments);
    if (result.isEmpty())
        throw std::runtime_error("the program could not be measured");
    return {result["seconds"].toDouble(), result["peak_mb"].toDouble()};
}

} // namespace fcas::benchmark

/// fcas-benchmarks [NAME...]
int main(int argc, char** argv)
{
    namespace benchmark = fcas::benchmark;
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QTemporaryDir home;
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    fcas::logging::captureQtMessages();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("fcas-benchmarks");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setStyle("Fusion");

    const std::vector<std::pair<QString, void (*)()>> all{
        {"fleet", benchmark::fleet},      {"field", benchmark::fieldFleet},  {"sampling", benchmark::sampling},
        {"import", benchmark::import},    {"market", benchmark::market},     {"mileage", benchmark::mileage},
        {"settle", benchmark::settle},    {"scale", benchmark::scale},       {"window", benchmark::window},
        {"verify", benchmark::verify},    {"series", benchmark::manyRuns},   {"fpp", benchmark::fpp},
        {"offers", benchmark::offers},    {"cancel", benchmark::cancelling}, {"growth", benchmark::growth},
        {"mixed", benchmark::mixedFleet}, {"archive", benchmark::archive},   {"redraw", benchmark::redraw}};
    QStringList wanted = QApplication::arguments().mid(1);
    // Both sides then run as they would on a processor that has nothing newer.
    if (wanted.removeAll("--avx2") > 0) {
        hwy::DisableTargets(HWY_AVX2 - 1);
        qputenv("NUMBA_CPU_NAME", "haswell");
        qputenv("NUMBA_CPU_FEATURES", "+avx2,+fma,+bmi2");
    }
    if (wanted.contains(benchmark::launchFlag))
        return benchmark::launchOnce();
    for (const QString& name : wanted) {
        if (std::ranges::none_of(all, [&](const auto& each) { return each.first == name; })) {
            std::cerr << "There is no benchmark called " << qPrintable(name) << '\n';
            return 2;
        }
    }
    try {
        for (const auto& [name, run] : all) {
            if (wanted.isEmpty() || wanted.contains(name))
                run();
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
