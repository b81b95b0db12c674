#pragma once

#include "core/saved/SavedStudy.h"
#include "core/study/Comparison.h"

#include <QListWidget>

namespace fcas {

/// The scenarios that the user has kept. A click shows one, its tick pins it, and it can be renamed in place.
class KeptScenarios : public QListWidget {
    Q_OBJECT

public:
    explicit KeptScenarios(QWidget* parent = nullptr);

    const std::vector<SavedScenario>& all() const { return m_all; }
    void setAll(std::vector<SavedScenario> scenarios);
    /// Its place in the list. One that is there already is not kept twice.
    std::size_t keep(const Scenario& scenario);
    void pin(const Scenario& scenario);
    void unpin(const Study& study);
    /// Without its report.
    std::optional<Pinned> pinnedFor(const Study& study) const;

    std::optional<std::size_t> placeOf(const Scenario& scenario) const;
    /// Selects the entry that is on show, if one is.
    void mark(const Scenario& shown);

signals:
    void chosen(const fcas::Scenario& scenario);
    void changed();

private:
    void accept(const QListWidgetItem* item);
    void moveCurrent(int by);
    void setPinned(const Study& study, std::optional<std::size_t> place);
    bool isTaken(const QString& name) const;
    void refresh();

    std::vector<SavedScenario> m_all;
    bool m_wasTicked = false;
};

} // namespace fcas
