#pragma once

#include "core/io/Reading.h"

#include <QIODevice>

namespace fcas {

/// A zip file, checked against the limits on its entries and on how far it expands.
class Archive {
public:
    /// Archives within archives share one allowance of expanded bytes.
    Archive(QIODevice& device, const Reading& reading, std::shared_ptr<qint64> allowance = {});
    ~Archive();

    using Visit = std::function<void(const QString& name, QIODevice& contents, qint64 bytes)>;

    const QStringList& names() const { return m_names; }
    /// Letter case counts only where two members differ in nothing else. Throws an InputError if the member is
    /// absent or damaged.
    void read(const QString& name, const Visit& visit);
    /// Every file but those that an operating system adds, in the zips within this one too.
    void forEachFile(const Visit& visit, int depth = 1);

    /// Every `count`th entry from the one at `index`, so that threads can share an archive.
    struct Part {
        std::size_t index = 0;
        std::size_t count = 1;
    };
    void forEachFile(const Visit& visit, int depth, Part part);

private:
    struct Zip;

    void readAt(qsizetype index, const Visit& visit);
    InputError damaged() const;

    const Reading& m_reading;
    std::unique_ptr<Zip> m_zip;
    std::shared_ptr<qint64> m_allowance;
    QStringList m_names;
};

bool startsAsZip(QIODevice& device);

/// How many bytes a packed file of this size may expand to.
qint64 expansionAllowance(qint64 packedBytes);
InputError expandsTooFar(const Reading& reading);
void requireShallowNesting(int depth, const Reading& reading);
/// The rest of a stream, for a zip within an archive, which cannot be read from its start.
QByteArray unpackedInMemory(QIODevice& stream, const Reading& reading);

} // namespace fcas
