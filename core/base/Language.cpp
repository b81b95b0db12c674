#include "core/base/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace fcas {
namespace {

Language current = Language::English;

/// lupdate loses track of the namespace in a few files, and lists their strings under a bare "Tr".
class Translator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override
    {
        const QString found = QTranslator::translate(context, source, comment, count);
        return found.isEmpty() ? QTranslator::translate("Tr", source, comment, count) : found;
    }
};

} // namespace

Names<Language> namesOf(Language)
{
    // Each in its own words, so that it can be found from any other.
    return {{Language::English, "en", "English"}, {Language::German, "de", "Deutsch (maschinell übersetzt)"}};
}

Language spoken()
{
    return current;
}

void speak(Language language)
{
    current = language;
    if (language == Language::English)
        return;
    for (const QString& catalogue :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/fcas_")}) {
        auto* translator = new Translator(QCoreApplication::instance());
        if (translator->load(catalogue + keyOf(language)))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace fcas
