#include "widgets/plot/PrintFont.h"

#include <QDir>
#include <QFontDatabase>

namespace fcas {

QString printFontFamily()
{
    static const QString family = [] {
        int last = -1;
        for (const QFileInfo& face : QDir(":/fonts").entryInfoList())
            last = QFontDatabase::addApplicationFont(face.filePath());
        return QFontDatabase::applicationFontFamilies(last).value(0);
    }();
    return family;
}

} // namespace fcas
