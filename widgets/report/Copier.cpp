#include "widgets/report/Copier.h"

#include "core/base/Aside.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QWidget>

namespace fcas {

Copier::Copier(QObject* window) : QObject(window)
{
    connect(&m_runner, &JobRunner::failed, this, [this](const Message& message) { emit failed(message.text); });
}

Copier& Copier::of(const QWidget& widget)
{
    auto* found = widget.window()->findChild<Copier*>({}, Qt::FindDirectChildrenOnly);
    return found != nullptr ? *found : *new Copier(widget.window());
}

void Copier::copy(const std::function<Contents(const Job&)>& make, const QString& summary)
{
    // Until this is ready, pasting should give nothing rather than something earlier.
    QApplication::clipboard()->clear();
    m_runner.submit(make, [this, summary](const Contents& made) {
        auto offered = std::make_unique<QMimeData>();
        if (!made.text.isEmpty())
            offered->setText(made.text);
        if (!made.html.isEmpty())
            offered->setHtml(made.html);
        if (!made.image.isNull()) {
            offered->setImageData(made.image);
            offered->setData("image/png", made.png);
            offered->setData("image/svg+xml", made.svg);
        }
        QApplication::clipboard()->setMimeData(offered.release());
        emit done(summary);
    });
}

void Copier::copyTable(const QString& title, const std::function<Contents()>& write)
{
    copy([write](const Job& job) { return runAside(job, write); },
         tr("The table is on the clipboard: %1").arg(title));
}

} // namespace fcas
