#pragma once

#include "core/saved/SavedStudy.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace fcas {

class AnswerView;
class FlowLayout;
class SectionChooser;
class SectionView;

/// The panels that stand in for those of one tab, if any do.
struct SlideContents {
    QStringList tab = {};
    std::vector<PanelId> panels = {};
    /// The presenter has asked for the tabs and the live settings.
    bool isDrawerOpen = false;

    bool operator==(const SlideContents&) const = default;
};

/// Any study's report: its answer, and under that the tabs with the evidence. Only the open section is drawn.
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
    QTabBar* tabs() const;
    /// The position among the report's sections of the one that is open.
    std::size_t openSection() const { return m_open; }
    /// The question that a report answers unless it has one of its own.
    void setQuestion(const QString& question) { m_question = question; }

    /// The open tab and its zooms.
    View view() const;
    void setView(const View& view);
    /// Whether that is where it is looking, as far as this report allows.
    bool shows(const View& view) const;
    /// Puts a widget above the result, where it is never greyed.
    void addBanner(QWidget* banner);

    /// As a slide it has no cards, findings or links, and nothing scrolls.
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

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void open(std::size_t section);
    void showSection(bool sameData);
    void showLinks();
    void chooseForm();
    std::size_t sectionOf(const View& view) const;
    void steadyHead(int heightBefore);

    ReportPtr m_report;
    QString m_question;
    std::size_t m_open = 0;
    QWidget* m_body;
    AnswerView* m_head;
    QWidget* m_links;
    FlowLayout* m_linkLayout;
    QStringList m_linkLabels;
    SectionChooser* m_chooser;
    SectionView* m_section;
    QLabel* m_source;
    QWidget* m_veil;
    bool m_isLow = false;
    std::optional<SlideContents> m_slide;
};

} // namespace fcas
