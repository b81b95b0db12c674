#pragma once

#include "core/report/Zip.h"

#include <QMap>

/// What Word's and PowerPoint's files have in common: a zip of parts that name each other.
namespace fcas::office {

inline constexpr QStringView schemas = u"http://schemas.openxmlformats.org/";

/// As character data or an attribute's value, without what XML cannot hold.
QString escaped(QString text);
QByteArray xmlFile(const QString& root);
/// Those of drawings and of relationships, as the attributes that declare them.
QString drawingNamespaces();

/// Office draws the SVG, and programs that cannot fall back on the PNG.
struct Picture {
    QByteArray svg;
    QByteArray png;
};

/// The contents of a blipFill element that shows a picture which Package::relatePicture() has named.
QString pictureFill(int number);
/// The entries of pictures that are numbered from 1, in a folder such as "word".
std::vector<ZipEntry> pictureEntries(const QString& folder, const std::vector<Picture>& pictures);

class Package {
public:
    Package(const QString& mainPart, const QString& title, const QString& author);

    /// `type` is the end of its content type, such as "wordprocessingml.styles".
    void add(const QString& name, const QString& type, const QByteArray& bytes);
    /// Lets one part refer to another by `id`. Both are named from the top of the package.
    void relate(const QString& from, const QString& id, const QString& type, const QString& to);
    void relatePicture(const QString& from, int number);

    std::vector<ZipEntry> entries() const;

private:
    QString m_types;
    QMap<QString, QString> m_relationships;
    std::vector<ZipEntry> m_parts;
};

} // namespace fcas::office
