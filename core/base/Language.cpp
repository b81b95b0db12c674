#include "core/base/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace fcas {

Names<Language> namesOf(Language)
{
    // Each in its own words, so that it can be found from any other.
    return {{Language::English, "en", "English"}, {Language::German, "de", "Deutsch (maschinell übersetzt)"}};
}

void speak(Language language)
{
    if (language == Language::English)
        return;
    for (const QString& catalogue :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/fcas_")}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(catalogue + keyOf(language)))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace fcas
