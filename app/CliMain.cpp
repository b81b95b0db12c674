#include "app/cli/Commands.h"
#include "app/cli/Interrupts.h"
#include "core/base/DecimalPoint.h"
#include "core/base/Log.h"
#include "core/base/Memory.h"
#include "widgets/plot/PrintFont.h"

#include <QApplication>

#include <span>
#include <string_view>

int main(int argc, char** argv)
{
    fcas::keepFreedMemory();
    // Figures are drawn by widgets, off screen and blind to the desktop's scaling. All else starts faster
    // without.
    const bool draws = std::ranges::any_of(std::span(argv, static_cast<std::size_t>(argc)),
                                           [](std::string_view word) { return word.starts_with("--out"); });
#ifdef Q_OS_WIN
    // Only this platform knows the system's fonts there, which names in other scripts need.
    qputenv("QT_QPA_PLATFORM", "windows");
    qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    for (const char* name :
         {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "QT_QPA_PLATFORMTHEME"})
        qunsetenv(name);
    fcas::logging::captureQtMessages();
    std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    fcas::printNumbersWithPoint();
    if (draws)
        fcas::printFontFamily();
    fcas::cli::catchInterrupts();
    const fcas::cli::ExitCode code = fcas::cli::run(QCoreApplication::arguments().mid(1));
    // This waits for any work that still holds a temporary file.
    application.reset();
    fcas::cli::passOnInterrupt();
    return static_cast<int>(code);
}
