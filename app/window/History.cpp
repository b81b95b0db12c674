#include "app/window/History.h"

#include "core/studies/Studies.h"

#include <QElapsedTimer>

namespace fcas {

class History::Step : public QUndoCommand {
public:
    Step(History& history, Document after, const QString& name, QString mergeKey)
        : QUndoCommand(name), m_history(history), m_before(history.m_document), m_after(std::move(after)),
          m_mergeKey(std::move(mergeKey))
    {
        m_age.start();
    }

    void redo() override { m_history.set(m_after); }
    void undo() override { m_history.set(m_before); }
    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        constexpr qint64 pauseMs = 400;
        const auto* step = dynamic_cast<const Step*>(next);
        if (m_mergeKey.isEmpty() || step->m_mergeKey != m_mergeKey ||
            (m_age.restart() > pauseMs && m_mergeKey != presenting))
            return false;
        m_after = step->m_after;
        return true;
    }

private:
    History& m_history;
    Document m_before;
    Document m_after;
    QString m_mergeKey;
    QElapsedTimer m_age;
};

History::History(QObject* parent) : QObject(parent), m_document(allStudies()) {}

void History::edit(const QString& name, const std::function<void(Document&)>& change, const QString& mergeKey)
{
    Document after = m_document;
    change(after);
    if (!after.isSameWork(m_document))
        m_stack.push(new Step(*this, std::move(after), name, mergeKey));
    else
        set(after);
}

void History::showStudy(const Study& study)
{
    m_document.shown = m_document.placeOf(study);
    emit changed();
}

void History::setView(const Study& study, const View& view)
{
    m_document.pages[m_document.placeOf(study)].view = view;
}

void History::reset(const Document& document)
{
    m_stack.clear();
    set(document);
}

void History::set(const Document& document)
{
    m_document = document;
    emit changed();
}

} // namespace fcas
