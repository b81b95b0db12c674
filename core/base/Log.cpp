#include "core/base/Log.h"

#include "core/base/Files.h"

#include <spdlog/details/os.h>
#include <spdlog/logger.h>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>

namespace fcas::logging {
namespace {

constexpr std::size_t fileBytes = 1'000'000;
constexpr std::size_t filesKept = 3;

/// It has no sinks until start(), so the library is silent in programs that never call that.
spdlog::logger& logger()
{
    static spdlog::logger instance("fcas");
    return instance;
}

} // namespace

QString filePath(const QString& program)
{
    return ownDataFolder() + '/' + program + ".log";
}

void start(const QString& program, bool verbose)
{
    logger().sinks().clear();
    logger().flush_on(spdlog::level::info);
    if (verbose)
        logger().sinks().push_back(std::make_shared<spdlog::sinks::stderr_sink_mt>());
    try {
        logger().sinks().push_back(std::make_shared<spdlog::sinks::rotating_file_sink_mt>(
            QFile::encodeName(filePath(program)).toStdString(), fileBytes, filesKept));
    } catch (const spdlog::spdlog_ex& error) {
        // A read-only home folder must not stop a study.
        warning(QString::fromLocal8Bit(error.what()));
    }
    captureQtMessages();
}

void captureQtMessages()
{
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        warning("Qt: " + text);
        if (type == QtFatalMsg || type == QtCriticalMsg)
            std::fputs(qPrintable(text + '\n'), stderr);
    });
}

bool standardErrorIsTerminal()
{
    return spdlog::details::os::in_terminal(stderr);
}

void info(const QString& text)
{
    logger().log(spdlog::level::info, spdlog::string_view_t(qUtf8Printable(text)));
}

void warning(const QString& text)
{
    logger().log(spdlog::level::warn, spdlog::string_view_t(qUtf8Printable(text)));
}

} // namespace fcas::logging
