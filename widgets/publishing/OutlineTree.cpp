#include "widgets/publishing/OutlineTree.h"

#include "widgets/base/PlainText.h"

namespace fcas {
namespace {

enum Role { ChapterRole = Qt::UserRole, ExhibitRole, HeadingRole, UsualHeadingRole, TextRole, FindingsRole };

QString textIn(const QTreeWidgetItem* item, Role role)
{
    return item != nullptr ? item->data(0, role).toString() : QString();
}

void label(QTreeWidgetItem& item, const QString& text, const QString& usualHeading, const QString& heading,
           bool isTicked)
{
    item.setText(0, text);
    item.setToolTip(0, plainToolTip(text));
    item.setData(0, UsualHeadingRole, usualHeading);
    item.setData(0, HeadingRole, heading);
    item.setCheckState(0, isTicked ? Qt::Checked : Qt::Unchecked);
}

QString sectionLabel(const QString& heading)
{
    return heading.trimmed().isEmpty() ? OutlineTree::tr("Untitled section") : heading;
}

} // namespace

OutlineTree::OutlineTree(QWidget* parent) : QTreeWidget(parent)
{
    setObjectName("outline");
    setAccessibleName(tr("Scenarios, figures and tables"));
    setHeaderHidden(true);
    connect(this, &QTreeWidget::itemChanged, this, &OutlineTree::changed);
}

void OutlineTree::fill(std::shared_ptr<const ReportMaterial> material, const Outline& outline)
{
    const QSignalBlocker quiet(this);
    m_material = std::move(material);
    std::vector<Chapter> listed = outline.chapters.value_or(m_material->chaptersOf(outline));
    for (Chapter chapter : m_material->everyChapter()) {
        chapter.isSkipped = true;
        listed.push_back(chapter);
    }
    std::vector<Scenario> seen;
    for (const Chapter& chapter : listed) {
        if (chapter.isSection())
            addTopLevelItem(makeSection(chapter));
        const ScenarioResult* result = m_material->resultOf(chapter);
        if (result == nullptr || std::ranges::count(seen, result->saved.scenario) > 0)
            continue;
        seen.push_back(result->saved.scenario);
        // A study that has been kept since is found under its name from now on.
        const auto kept = std::ranges::find_if(m_material->results, [&](const ScenarioResult& other) {
            return !other.saved.name.isEmpty() && other.saved.scenario == result->saved.scenario;
        });
        addChapter(chapter, chapter.scenario.isEmpty() && kept != m_material->results.end() ? *kept : *result);
    }
    if (topLevelItemCount() > 0) {
        topLevelItem(0)->setExpanded(true);
        setCurrentItem(topLevelItem(0));
    }
}

QTreeWidgetItem* OutlineTree::makeSection(const Chapter& chapter) const
{
    auto* item = new QTreeWidgetItem;
    label(*item, sectionLabel(chapter.heading), tr("Untitled section"), chapter.heading, !chapter.isSkipped);
    item->setData(0, TextRole, chapter.text);
    QFont bold;
    bold.setBold(true);
    item->setFont(0, bold);
    return item;
}

void OutlineTree::addSection()
{
    if (!m_material)
        return;
    QTreeWidgetItem* item = makeSection({});
    insertTopLevelItem(indexOfTopLevelItem(currentChapter()) + 1, item);
    setCurrentItem(item);
    emit changed();
}

void OutlineTree::removeSection()
{
    if (!isOnChapter() || currentResult() != nullptr)
        return;
    delete takeTopLevelItem(indexOfTopLevelItem(currentItem()));
    emit changed();
}

void OutlineTree::addChapter(const Chapter& chapter, const ScenarioResult& result)
{
    auto* item = new QTreeWidgetItem(this);
    const QString name =
        result.saved.name.isEmpty() ? tr("%1, as it is now").arg(result.title()) : result.title();
    label(*item, result.report ? name : tr("%1 (cannot be run)").arg(name), result.heading(), chapter.heading,
          !chapter.isSkipped);
    item->setData(0, ChapterRole, static_cast<int>(&result - m_material->results.data()));
    item->setData(0, TextRole, chapter.text);
    item->setData(0, FindingsRole, QVariant::fromValue(chapter.findings));
    QFont bold;
    bold.setBold(true);
    item->setFont(0, bold);
    if (!result.report)
        item->setToolTip(0, plainToolTip(result.failure.text));

    const PanelRow choices = result.report ? choicesOf(*result.report) : PanelRow();
    std::vector<Exhibit> exhibits = chapter.exhibits.value_or(m_material->usualExhibits(result));
    const std::size_t chosen = exhibits.size();
    for (const auto& each : choices) {
        if (std::ranges::count(exhibits, idOf(each), &Exhibit::panel) == 0)
            exhibits.push_back({idOf(each)});
    }
    for (std::size_t index = 0; const Exhibit& exhibit : exhibits) {
        const PanelRow found = pick(choices, {exhibit.panel});
        auto* child = new QTreeWidgetItem(item);
        label(*child,
              found.empty() ? tr("No longer in the result: %1").arg(exhibit.panel.id)
                            : panelLabel(found.front()),
              found.empty() ? QString() : titleOf(found.front()), exhibit.caption, index++ < chosen);
        child->setData(0, ExhibitRole, QVariant::fromValue(exhibit.panel));
    }
}

Chapter OutlineTree::chapterOf(const QTreeWidgetItem& item) const
{
    const bool isSkipped = item.checkState(0) != Qt::Checked;
    if (resultOf(item) == nullptr)
        return {.heading = textIn(&item, HeadingRole), .text = textIn(&item, TextRole), .isSkipped = isSkipped};
    const ScenarioResult& result = *resultOf(item);
    std::vector<Exhibit> exhibits;
    for (int row = 0; row < item.childCount(); ++row) {
        if (const QTreeWidgetItem* child = item.child(row); child->checkState(0) == Qt::Checked)
            exhibits.push_back({child->data(0, ExhibitRole).value<PanelId>(), textIn(child, HeadingRole)});
    }
    return {result.saved.scenario.study->command,
            result.saved.name,
            textIn(&item, HeadingRole),
            textIn(&item, TextRole),
            exhibits == m_material->usualExhibits(result) ? std::nullopt : std::optional(exhibits),
            isSkipped,
            item.data(0, FindingsRole).value<std::vector<FindingChoice>>()};
}

std::optional<std::vector<Chapter>> OutlineTree::chapters() const
{
    std::vector<Chapter> found;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Chapter chapter = chapterOf(*topLevelItem(row));
        if (chapter != Chapter{.study = chapter.study, .scenario = chapter.scenario, .isSkipped = true})
            found.push_back(chapter);
    }
    return found == m_material->chaptersOf({}) ? std::nullopt : std::optional(found);
}

QTreeWidgetItem* OutlineTree::currentChapter() const
{
    return isOnChapter() || currentItem() == nullptr ? currentItem() : currentItem()->parent();
}

const ScenarioResult* OutlineTree::resultOf(const QTreeWidgetItem& chapter) const
{
    const QVariant position = chapter.data(0, ChapterRole);
    return position.isValid() ? &m_material->results.at(position.toUInt()) : nullptr;
}

const ScenarioResult* OutlineTree::currentResult() const
{
    return currentChapter() != nullptr ? resultOf(*currentChapter()) : nullptr;
}

std::vector<FindingChoice> OutlineTree::findings() const
{
    return isOnChapter() ? currentItem()->data(0, FindingsRole).value<std::vector<FindingChoice>>()
                         : std::vector<FindingChoice>();
}

void OutlineTree::setFindings(const std::vector<FindingChoice>& choices)
{
    if (isOnChapter())
        currentItem()->setData(0, FindingsRole, QVariant::fromValue(choices));
}

bool OutlineTree::isOnChapter() const
{
    return currentItem() != nullptr && currentItem()->parent() == nullptr;
}

QString OutlineTree::heading() const
{
    return textIn(currentItem(), HeadingRole);
}

QString OutlineTree::usualHeading() const
{
    return textIn(currentItem(), UsualHeadingRole);
}

QString OutlineTree::text() const
{
    return textIn(currentItem(), TextRole);
}

void OutlineTree::setHeading(const QString& heading)
{
    if (currentItem() == nullptr)
        return;
    currentItem()->setData(0, HeadingRole, heading);
    if (currentResult() == nullptr)
        currentItem()->setText(0, sectionLabel(heading));
    // Words for something that is left out would be typed in vain.
    if (!heading.isEmpty())
        currentItem()->setCheckState(0, Qt::Checked);
}

void OutlineTree::setText(const QString& text)
{
    if (isOnChapter())
        currentItem()->setData(0, TextRole, text);
}

void OutlineTree::moveCurrent(int by)
{
    QTreeWidgetItem* item = currentItem();
    if (item == nullptr)
        return;
    QTreeWidgetItem* holder = item->parent() != nullptr ? item->parent() : invisibleRootItem();
    const bool wasExpanded = item->isExpanded();
    const int from = holder->indexOfChild(item);
    const int to = std::clamp(from + by, 0, holder->childCount() - 1);
    holder->insertChild(to, holder->takeChild(from));
    item->setExpanded(wasExpanded);
    setCurrentItem(item);
    emit changed();
}

std::size_t OutlineTree::chaptersBefore() const
{
    std::size_t count = 0;
    for (int row = 0; row < indexOfTopLevelItem(currentChapter()); ++row) {
        const QTreeWidgetItem& item = *topLevelItem(row);
        count +=
            item.checkState(0) == Qt::Checked && (resultOf(item) == nullptr || resultOf(item)->report) ? 1 : 0;
    }
    return count;
}

} // namespace fcas
