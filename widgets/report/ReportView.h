#pragma once

#include "core/saved/SavedStudy.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace fcas {

class Notice;
class SectionView;

/// The panels that stand in for those of one tab, if any do.
struct SlideContents {
    QStringList tab = {};
    std::vector<PanelId> panels = {};

    bool operator==(const SlideContents&) const = default;
};

/// Any study's report: a tab for each section, under which come the findings and warnings. The tabs are above
/// all text, so that they hold still as it rewraps. Only the open tab is drawn.
class ReportView : public QWidget {
    Q_OBJECT

public:
    explicit ReportView(QWidget* parent = nullptr);

    /// `sameData` is false when the report is of another recording, so that zooms start afresh.
    void setReport(ReportPtr report, bool sameData);
    /// The same result with other edits. The view stays as it is.
    void reword(ReportPtr report);
    const ReportPtr& report() const { return m_report; }
    SectionView* section() const { return m_section; }
    QTabBar* tabs() const { return m_tabs; }

    /// The open tab and its zooms.
    View view() const;
    void setView(const View& view);
    /// Whether that is where it is looking, as far as this report allows.
    bool shows(const View& view) const;
    /// Puts a widget between the tabs and the result, where it is never greyed.
    void addBanner(QWidget* banner);

    /// As a slide it has only its first finding and no links, and nothing scrolls.
    void setSlide(const std::optional<SlideContents>& slide);
    /// Greys the result, to show that it no longer belongs to the settings.
    void setStale(bool stale);
    bool isStale() const;
    /// Until the next report.
    void conceal();

signals:
    /// The user has changed the tab, a zoom, or what is enlarged.
    void viewChanged();
    void linkFollowed(const fcas::Link& link);
    void attachmentWanted(const fcas::Attachment& attachment);

private:
    void showSection(bool sameData);
    void showLinks();
    int tabOf(const View& view) const;
    void steadyHead(bool sameData);

    ReportPtr m_report;
    QWidget* m_body;
    QWidget* m_head;
    QLabel* m_headline;
    QLabel* m_findings;
    QWidget* m_links;
    QStringList m_linkLabels;
    Notice* m_warnings;
    QTabBar* m_tabs;
    SectionView* m_section;
    QLabel* m_source;
    QWidget* m_veil;
    std::optional<SlideContents> m_slide;
};

} // namespace fcas
