#pragma once

#include "core/study/Variation.h"

#include <QWidget>

class QToolButton;

namespace fcas {

class FormRow;
class Notice;

struct FormStyle {
    /// If any, only these settings and those that are varied, without group headings.
    QStringList keys = {};
    bool hasLabelsAbove = false;
    bool canVary = false;
    /// Keeps the headings for those keys too, as a label may mean little without its group.
    bool keepsHeadings = false;
};

/// A form made from a declaration of settings. Each group has its common settings in view and folds the rest.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit SettingsForm(Settings settings, FormStyle style = {}, QWidget* parent = nullptr);

    void display(const Settings& settings, const std::vector<Variation>& varied = {});
    void setOffers(const std::vector<Offer>& offers);
    /// Explains a fault beside its field, unfolding that if need be. Returns false if the form has no such
    /// field.
    bool showProblem(const Message& message);
    void clearProblem();
    /// Explains why what was entered is not taken. The field keeps it, so that the user can mend it.
    void refuse(const Message& message);
    bool holdsRefusedText() const { return m_isRefused; }

signals:
    /// Only for values that the declaration accepts; the others are explained here.
    void changed(const fcas::SettingChanges& changes);
    void varied(const fcas::Variation& variation);
    void refusalChanged();

private:
    struct Group {
        QWidget* heading = nullptr;
        QToolButton* more = nullptr;
        std::vector<FormRow*> rows = {};
    };

    Group addHeading(const QString& title);
    FormRow* addRow(const Setting& setting, std::optional<int> labelWidth);
    void edit(const QString& key, const QString& text);
    FormRow* rowFor(const QString& key) const;
    void endRefusal();
    void refresh();

    Settings m_settings;
    FormStyle m_style;
    std::vector<Variation> m_varied;
    std::vector<Offer> m_offers;
    std::vector<Group> m_groups;
    Notice* m_problem;
    /// The row that the problem stands under.
    FormRow* m_troubled = nullptr;
    bool m_isRefused = false;
};

} // namespace fcas
