#pragma once

#include "core/io/Reading.h"

#include <QIODevice>

class QuaZip;

namespace fcas {

/// A zip file, checked against the limits on its entries and on how far it expands.
class Archive {
public:
    /// Archives within archives share one allowance of expanded bytes.
    Archive(QIODevice& device, const Reading& reading, std::shared_ptr<qint64> allowance = {});
    ~Archive();

    using Visit = std::function<void(const QString& name, QIODevice& contents, qint64 bytes)>;

    const QStringList& names() const { return m_names; }
    /// Throws an InputError if the member is absent or damaged.
    void read(const QString& name, const Visit& visit);
    /// Every file, in the zips within this one too.
    void forEachFile(const Visit& visit, int depth = 1);

private:
    void readCurrent(const Visit& visit);
    InputError damaged() const;

    const Reading& m_reading;
    std::unique_ptr<QuaZip> m_zip;
    std::shared_ptr<qint64> m_allowance;
    QStringList m_names;
};

bool startsAsZip(QIODevice& device);

} // namespace fcas
