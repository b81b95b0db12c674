#pragma once

#include "core/io/Recording.h"
#include "core/study/Variation.h"

#include <QWidget>

class QAbstractButton;
class QLabel;
class QLineEdit;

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
    /// If any, these come first, under a search box, and every group of the other settings starts folded.
    QStringList mainKeys = {};
};

/// A form made from a declaration of settings. Unless its style names main settings, each group has
/// its common settings in view and folds the rest.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit SettingsForm(Settings settings, FormStyle style = {}, QWidget* parent = nullptr);

    void display(const Settings& settings, const std::vector<Variation>& varied = {});
    /// The values that count as unchanged. Any setting that differs from them is marked, and can be reset.
    void setBaseline(const Settings& baseline);
    /// The recording that its times point into, or null.
    void setRecording(const RecordingPtr& recording);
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
        QAbstractButton* more = nullptr;
        std::vector<FormRow*> rows = {};
    };

    void addMainSettings();
    bool matchesSearch(const Setting& setting) const;
    /// Gives how many of its settings are in view.
    int refresh(const Group& group);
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
    std::optional<Settings> m_baseline;
    QLineEdit* m_search = nullptr;
    QLabel* m_hint = nullptr;
    Notice* m_problem;
    /// The row that the problem stands under.
    FormRow* m_troubled = nullptr;
    bool m_isRefused = false;
};

} // namespace fcas
