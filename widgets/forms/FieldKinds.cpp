#include "core/base/Tr.h"
#include "core/study/Variation.h"
#include "widgets/base/FlowLayout.h"
#include "widgets/base/PlainText.h"
#include "widgets/forms/ElidingComboBox.h"
#include "widgets/forms/Steady.h"
#include "widgets/forms/TypedField.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMouseEvent>
#include <QPushButton>

/// The fields in which a value is chosen, and which kind of field each setting gets.
namespace fcas {
namespace {

class ToggleField : public Field {
public:
    explicit ToggleField(const Setting& declared) : Field(declared), m_box(new QCheckBox)
    {
        adopt(m_box);
        // A tick box's own words cannot wrap.
        auto* words = new QLabel(declared.label);
        words->setWordWrap(true);
        auto* grid = qobject_cast<QGridLayout*>(layout());
        grid->addWidget(words, 0, 1);
        grid->setColumnStretch(1, 1);
        grid->setHorizontalSpacing(4);
        connect(m_box, &QCheckBox::clicked, this, [this](bool on) { emit edited(on ? "on" : "off"); });
    }

    void display(const QString& text, const Offer&) override { m_box->setChecked(text == "on"); }

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        if (event->button() == Qt::LeftButton)
            m_box->click();
    }

private:
    QCheckBox* m_box;
};

class ChoiceField : public Field {
public:
    explicit ChoiceField(const Setting& declared) : Field(declared), m_box(new ElidingComboBox)
    {
        adopt(m_box);
        connect(m_box, &QComboBox::activated, this,
                [this](int index) { emit edited(m_box->itemData(index).toString()); });
        if (!declared.appearance.isList)
            return;
        // One can be picked from the list, and several typed with commas.
        m_box->setEditable(true);
        m_box->setInsertPolicy(QComboBox::NoInsert);
        m_box->setCompleter(nullptr);
        connect(m_box->lineEdit(), &QLineEdit::editingFinished, this, [this] {
            if (m_box->lineEdit()->isModified() && m_box->findText(m_box->currentText()) < 0)
                emit edited(m_box->currentText());
        });
    }

    void display(const QString& text, const Offer& offer) override
    {
        std::vector<Choice> choices = offer.choices.empty() ? setting().appearance.choices : offer.choices;
        if (!setting().appearance.automatic.isEmpty())
            choices.insert(choices.begin(), {QString(), automaticText(text.isEmpty() ? offer : Offer())});
        if (std::ranges::find(choices, text, &Choice::key) == choices.end())
            choices.push_back({text, text});
        if (choices != m_choices) {
            m_box->clear();
            for (const Choice& choice : choices)
                m_box->addItem(choice.label, choice.key);
            m_box->view()->setMinimumWidth(std::min(m_box->view()->sizeHintForColumn(0) + 24, 500));
            m_choices = choices;
        }
        const auto index = static_cast<int>(std::ranges::find(choices, text, &Choice::key) - choices.begin());
        if (index != m_box->currentIndex())
            m_box->setCurrentIndex(index);
        if (m_box->isEditable() && !m_box->hasFocus())
            m_box->lineEdit()->setCursorPosition(0);
    }

private:
    QComboBox* m_box;
    std::vector<Choice> m_choices;
};

class ManyField : public Field {
public:
    explicit ManyField(const Setting& declared) : Field(declared)
    {
        auto* flow = new FlowLayout(this, {8, 1});
        for (const Choice& choice : declared.appearance.choices) {
            auto* box = m_boxes.emplace_back(new QCheckBox(withoutMnemonics(choice.label)));
            box->setObjectName(choice.key);
            flow->addWidget(box);
            connect(box, &QCheckBox::clicked, this, [this] { send(); });
        }
        setFocusProxy(m_boxes.front());
    }

    void display(const QString& text, const Offer&) override
    {
        m_ticked = text.split(", ");
        for (QCheckBox* box : m_boxes)
            box->setChecked(m_ticked.contains(box->objectName()));
    }

private:
    /// A new tick goes last, since the first may be the one that a result is about.
    void send()
    {
        QStringList keys;
        for (const QCheckBox* box : m_boxes) {
            if (box->isChecked())
                keys << box->objectName();
        }
        std::ranges::stable_sort(keys, {}, [this](const QString& key) {
            return m_ticked.contains(key) ? m_ticked.indexOf(key) : m_ticked.size();
        });
        emit edited(keys.join(','));
    }

    std::vector<QCheckBox*> m_boxes;
    QStringList m_ticked;
};

class FileField : public Field {
public:
    explicit FileField(const Setting& declared) : Field(declared), m_box(new ElidingComboBox)
    {
        adopt(m_box);
        connect(m_box, &QComboBox::activated, this, [this](int index) {
            if (const QVariant mode = m_box->itemData(index, modeRole); mode.isValid())
                browse(static_cast<QFileDialog::FileMode>(mode.toInt()));
            else
                emit edited(m_box->itemData(index).toString());
        });
    }

    void display(const QString& text, const Offer& offer) override
    {
        if (m_box->count() == 0 || m_box->itemData(m_current) != text || m_offered != offer.choices)
            fill(text, offer);
        m_box->setCurrentIndex(m_current);
    }

private:
    static constexpr int modeRole = Qt::UserRole + 1;

    void fill(const QString& text, const Offer& offer)
    {
        m_offered = offer.choices;
        m_box->clear();
        if (!setting().appearance.automatic.isEmpty())
            m_box->addItem(setting().appearance.automatic, QString());
        for (const Choice& choice : offer.choices.empty() ? setting().appearance.choices : offer.choices)
            m_box->addItem(choice.label, choice.key);
        if (m_box->findData(text) < 0) {
            const QStringList paths = text.split('\n');
            m_box->addItem(
                paths.size() > 1 ? Field::tr("%1 files").arg(paths.size()) : QFileInfo(text).fileName(), text);
        }
        const Appearance& appearance = setting().appearance;
        if (appearance.takesFolder)
            addChooser(Field::tr("Choose a folder…"), QFileDialog::Directory);
        addChooser(Field::tr("Choose a file…"),
                   appearance.isList ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
        m_current = m_box->findData(text);
    }

    void addChooser(const QString& label, QFileDialog::FileMode mode)
    {
        m_box->addItem(label);
        m_box->setItemData(m_box->count() - 1, static_cast<int>(mode), modeRole);
    }

    void browse(QFileDialog::FileMode mode)
    {
        m_box->setCurrentIndex(m_current);
        auto* dialog = new QFileDialog(this, setting().label);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(mode);
        connect(dialog, &QFileDialog::filesSelected, this,
                [this](const QStringList& paths) { emit edited(paths.join('\n')); });
        dialog->open();
    }

    QComboBox* m_box;
    int m_current = 0;
    std::vector<Choice> m_offered;
};

/// Several of a setting's choices, or all of them, ticked in a menu.
class PickedValuesField : public Field {
public:
    explicit PickedValuesField(const Setting& declared)
        : Field(declared), m_button(new QPushButton), m_menu(new QMenu(this))
    {
        m_button->setMenu(m_menu);
        m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        adopt(m_button);
        connect(m_menu, &QMenu::aboutToShow, this, [this] { fillMenu(); });
    }

    void display(const QString& text, const Offer& offer) override
    {
        m_choices = offer.choices.empty() ? setting().appearance.choices : offer.choices;
        if (setting().appearance.editor == Editor::Toggle)
            m_choices = {{"off", Field::tr("No")}, {"on", Field::tr("Yes")}};
        std::erase_if(m_choices, [](const Choice& choice) { return choice.key == "all"; });
        m_picked = text == "all" ? QStringList() : splitValues(text);
        QStringList labels;
        for (const QString& key : m_picked) {
            if (std::ranges::count(m_choices, key, &Choice::key) == 0)
                m_choices.push_back({key, key});
            labels << std::ranges::find(m_choices, key, &Choice::key)->label;
        }
        m_button->setText(labels.isEmpty() ? Field::tr("All") : Field::tr("%1 chosen").arg(labels.size()));
        m_button->setToolTip(plainToolTip(labels.join('\n')));
    }

private:
    void fillMenu()
    {
        m_menu->clear();
        const auto add = [this](const QString& label, bool isTicked, const QStringList& picked) {
            QAction* action = m_menu->addAction(withoutMnemonics(label), this, [this, picked] {
                emit edited(picked.isEmpty() ? "all" : joinValues(picked));
            });
            action->setCheckable(true);
            action->setChecked(isTicked);
        };
        add(Field::tr("All"), m_picked.isEmpty(), {});
        m_menu->addSeparator();
        for (const Choice& choice : m_choices) {
            QStringList toggled = m_picked;
            if (toggled.removeAll(choice.key) == 0)
                toggled << choice.key;
            add(choice.label, m_picked.contains(choice.key), toggled);
        }
    }

    QPushButton* m_button;
    QMenu* m_menu;
    std::vector<Choice> m_choices;
    QStringList m_picked;
};

} // namespace

Field* Field::createForValues(const Setting& setting)
{
    const Appearance& appearance = setting.appearance;
    if (appearance.editor == Editor::Toggle || appearance.editor == Editor::Offered ||
        !appearance.choices.empty())
        return new PickedValuesField(setting);
    Setting list = setting;
    list.appearance = {.editor = Editor::Text,
                       .usualUnit = appearance.usualUnit,
                       .measure = appearance.measure,
                       .isWhole = appearance.isWhole,
                       .isList = true};
    return createTypedField(list);
}

Field* Field::create(const Setting& setting)
{
    switch (setting.appearance.editor) {
    case Editor::Toggle:
        return new ToggleField(setting);
    case Editor::OneOf:
    case Editor::Offered:
        return new ChoiceField(setting);
    case Editor::ManyOf:
        return new ManyField(setting);
    case Editor::File:
        return new FileField(setting);
    default:
        return createTypedField(setting);
    }
}

} // namespace fcas
