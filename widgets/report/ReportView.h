#pragma once

#include "core/study/Report.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace fcas {

class Notice;
class SectionView;

/// Any study's report: its findings, its warnings, and a tab for each section. Only the open tab is drawn.
class ReportView : public QWidget {
    Q_OBJECT

public:
    explicit ReportView(QWidget* parent = nullptr);

    /// `sameData` is false when the report is of another recording, so that zooms start afresh.
    void setReport(ReportPtr report, bool sameData);
    const ReportPtr& report() const { return m_report; }
    SectionView* section() const { return m_section; }
    QTabBar* tabs() const { return m_tabs; }

    /// Leaves out all findings but the first, and the links, to make room for large type.
    void setBrief(bool brief);
    /// Greys the result, to show that it no longer belongs to the settings.
    void setStale(bool stale);
    bool isStale() const;

signals:
    void linkFollowed(const fcas::Link& link);
    void attachmentWanted(const fcas::Attachment& attachment);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showSection(bool sameData);
    void showLinks();

    ReportPtr m_report;
    QLabel* m_headline;
    QLabel* m_findings;
    QWidget* m_links;
    QStringList m_linkLabels;
    Notice* m_warnings;
    QTabBar* m_tabs;
    SectionView* m_section;
    QLabel* m_source;
    QWidget* m_veil;
    bool m_isBrief = false;
};

} // namespace fcas
