#pragma once

#include "core/settings/Settings.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QToolButton;

namespace fcas {

class Field;
class Notice;

/// A form made from a declaration of settings. Each group has its common settings in view and folds the rest.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    /// With `keys`, only those settings, and without group headings.
    explicit SettingsForm(Settings settings, const QStringList& keys = {}, QWidget* parent = nullptr);

    void display(const Settings& settings);
    void setOffers(const std::vector<Offer>& offers);
    /// Explains a fault beside its field, unfolding that if need be. Returns false if the form has no such
    /// field.
    bool showProblem(const Message& message);
    void clearProblem();

signals:
    /// Only for values that the declaration accepts; the others are explained here.
    void changed(const fcas::SettingChanges& changes);

private:
    struct Group {
        QWidget* heading = nullptr;
        QToolButton* more = nullptr;
    };
    struct Entry {
        const Setting* setting;
        Group group;
        Field* field;
        QLabel* label;
    };

    Group addGroup(const QString& title);
    void addEntry(const Setting& setting, Group group);
    void edit(const QString& key, const QString& text);
    void refresh();

    Settings m_settings;
    std::vector<Offer> m_offers;
    QFormLayout* m_layout;
    std::vector<Entry> m_entries;
    Notice* m_problem;
    QString m_problemKey;
    /// The field whose text was refused. It keeps that text, so that the user can mend it.
    QString m_refusedKey;
};

} // namespace fcas
