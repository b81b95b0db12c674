#include "app/window/MainWindow.h"
#include "app/window/Preferences.h"
#include "app/window/saving/StudyFile.h"
#include "core/base/DecimalPoint.h"
#include "core/base/Log.h"
#include "core/base/Memory.h"
#include "core/base/Tr.h"
#include "widgets/plot/PrintFont.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

int main(int argc, char** argv)
{
    fcas::keepFreedMemory();
    using fcas::Tr;
    const QApplication application(argc, argv);
    fcas::printNumbersWithPoint();
    QApplication::setOrganizationName("fcas-workbench");
    QApplication::setApplicationName("fcas-workbench");
    QApplication::setApplicationDisplayName("FCAS Workbench");
    QApplication::setApplicationVersion(FCAS_VERSION);
    QApplication::setDesktopFileName("fcas-workbench");
    QApplication::setWindowIcon(QIcon(":/icons/fcas-workbench.png"));
    // Loading a font resets Qt's list of them, which is safest before any other thread draws.
    fcas::printFontFamily();
    fcas::speak(fcas::preferredLanguage());
    fcas::applyScheme(fcas::preferredScheme());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Explore what metering and market rules do to frequency control services."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"verbose", Tr::tr("Copies the log to standard error.")});
    parser.addPositionalArgument("FILE", Tr::tr("Files to open."), "[FILE...]");
    parser.process(application);
    fcas::logging::start("fcas-workbench", parser.isSet("verbose"));

    fcas::MainWindow window;
    window.show();
    window.open(parser.positionalArguments());
    // Opening a file may ask questions of its own, so the offer waits for a plain start.
    if (parser.positionalArguments().isEmpty())
        window.file().offerRecovery();
    return QApplication::exec();
}
