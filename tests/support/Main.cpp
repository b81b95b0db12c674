#include "tests/support/Testing.h"

#include <QApplication>
#include <QSettings>

#include <map>

namespace {

std::map<QString, QObject* (*)()>& suites()
{
    static std::map<QString, QObject* (*)()> all;
    return all;
}

} // namespace

bool fcas::testing::addSuite(const char* name, QObject* (*make)())
{
    return suites().emplace(name, make).second;
}

/// fcas-tests [SUITE [Qt Test options]]
int main(int argc, char** argv)
{
    using fcas::testing::scratchPath;
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // Nothing of the user's own is read or written.
    qputenv("XDG_DATA_HOME", scratchPath("home/data").toUtf8());
    qputenv("XDG_CONFIG_HOME", scratchPath("home/config").toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratchPath("home/config"));
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("fcas-tests");
    QApplication::setStyle("Fusion");

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = wanted.isEmpty() || suites().contains(wanted) ? 0 : 1;
    for (const auto& [name, make] : suites()) {
        if (wanted.isEmpty() || wanted == name)
            failures += QTest::qExec(std::unique_ptr<QObject>(make()).get(), arguments);
    }
    return failures > 0 ? 1 : 0;
}
