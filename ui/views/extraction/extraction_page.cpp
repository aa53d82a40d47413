#include "ui/views/extraction/extraction_page.h"

#include "engine/statistics/reference_list.h"
#include "ui/state/edit_history.h"
#include "ui/state/loaded_terms.h"
#include "ui/views/extraction/candidate_list.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QShowEvent>

namespace syntagma::ui {
namespace {

struct Extracted {
    std::shared_ptr<const TermReview> review;
    Table table;
};

/// It opens the project by itself, so that its seconds hold up neither the look-ups nor an import.
Extracted extractFrom(const QString& path, const ReviewRequest& request, Progress& progress)
{
    Project project(path);
    auto review = std::make_shared<const TermReview>(reviewTerms(project, request, progress));
    const std::vector<TermStatus> statuses = review->candidates.statuses(review->decisions);
    Table table{candidateColumns(), {}};
    for (int index = 0; index < review->candidates.size(); ++index) {
        progress.check();
        table.rows.push_back(candidateRow(review->candidates[index], statuses[index]));
    }
    return {std::move(review), std::move(table)};
}

QString editTitle(TermStatus status, const QString& subject)
{
    switch (status) {
    case TermStatus::Accepted:
        return ExtractionPage::tr("Accept %1").arg(subject);
    case TermStatus::Rejected:
        return ExtractionPage::tr("Reject %1").arg(subject);
    case TermStatus::Undecided:
        break;
    }
    return ExtractionPage::tr("Clear %1").arg(subject);
}

Edit::Write storing(const QString& corpus, std::vector<TermDecision> changes)
{
    return [corpus, changes = std::move(changes)](Project& project, const Progress& progress) {
        project.storeTermDecisions(corpus, changes, progress);
    };
}

} // namespace

ExtractionPage::ExtractionPage(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_corpus(context.place().corpus),
      m_reference(new QComboBox),
      m_status(new QComboBox),
      m_length(new QComboBox),
      m_onlyNew(new QCheckBox(tr("&not in the list"))),
      m_list(new CandidateList),
      m_listCard(new Card(tr("Candidates"), m_list)),
      m_variants(new TableView(tr("Spellings of the candidate"))),
      m_variantCard(new Card(tr("Spellings"), m_variants)),
      m_extraction(new Background(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addLayout(makeChoices());
    layout->addWidget(m_listCard, 5);
    layout->addWidget(m_variantCard, 2);
    addDecisionButtons();
    m_variants->grid().setMainColumn(0);

    connect(m_extraction, &Background::progressed, this, &ExtractionPage::showProgress);
    connect(m_extraction, &Background::failed, this,
            [this](const QString& message) { showObstacle(tr("No terms could be extracted"), message); });
    connect(m_list, &CandidateList::candidateChosen, this, &ExtractionPage::showCandidate);
    connect(m_list, &CandidateList::decided, this, &ExtractionPage::decide);
    connect(m_list, &CandidateList::shownChanged, this, &ExtractionPage::showCounts);
    connect(m_variants, &TableView::rowChosen, this, [this](int row) {
        showOccurrences(std::span(m_review->candidates[m_candidate.value_or(0)].variants).subspan(row, 1));
    });
    connect(&context.terms(), &LoadedTerms::changed, this, &ExtractionPage::followList);
    connect(m_onlyNew, &QCheckBox::toggled, this, &ExtractionPage::followList);
    connect(&context.edits(), &EditHistory::settled, this, &ExtractionPage::readDecisions);
}

QLayout* ExtractionPage::makeChoices()
{
    const QString language =
        primaryLanguage(m_context.corpus() != nullptr ? m_context.corpus()->language : "");
    m_reference->addItem(language == "en" ? tr("general English") : tr("the general language"), QString());
    for (const CorpusInfo& other : m_context.corpora()) {
        if (other.name != m_corpus && primaryLanguage(other.language) == language) {
            m_reference->addItem(other.name, other.name);
        }
    }
    m_reference->setAccessibleName(tr("Reference"));
    m_reference->setMaximumWidth(220);
    m_reference->setToolTip(plainToolTip(
        tr("Terms are made of words that are more frequent here than in the reference. That can also be "
           "another corpus of this project.")));
    m_status->addItem(tr("all"));
    m_status->addItem(tr("undecided"), statusName(TermStatus::Undecided));
    m_status->addItem(tr("accepted"), statusName(TermStatus::Accepted));
    m_status->addItem(tr("rejected"), statusName(TermStatus::Rejected));
    m_status->setAccessibleName(tr("Status"));
    m_length->addItem(tr("of any length"), static_cast<int>(TermLength::Any));
    m_length->addItem(tr("of one word"), static_cast<int>(TermLength::SingleWord));
    m_length->addItem(tr("of several words"), static_cast<int>(TermLength::MultiWord));
    m_length->setAccessibleName(tr("Length"));
    m_onlyNew->setToolTip(plainToolTip(tr("Only the candidates that the loaded term list lacks")));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 0, 0);
    row->setSpacing(cardSpacing / 2);
    const auto addLabelled = [row](const QString& text, QComboBox* box) {
        auto* label = new Label(text, TextRole::Muted);
        label->setBuddy(box);
        row->addWidget(label);
        row->addWidget(box);
    };
    addLabelled(tr("&Show"), m_status);
    row->addWidget(m_length);
    row->addWidget(m_onlyNew);
    row->addStretch();
    addLabelled(tr("Compare &with"), m_reference);
    connect(m_reference, &QComboBox::currentIndexChanged, this, &ExtractionPage::extract);
    connect(m_status, &QComboBox::currentIndexChanged, this, &ExtractionPage::applyChoices);
    connect(m_length, &QComboBox::currentIndexChanged, this, &ExtractionPage::applyChoices);
    return row;
}

void ExtractionPage::addDecisionButtons()
{
    for (QAction* action : m_list->decisionActions()) {
        auto* button = new QPushButton(action->text());
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        m_listCard->addControl(button);
    }
}

void ExtractionPage::applyChoices()
{
    m_list->setCandidateFilter({statusNamed(m_status->currentData().toString()),
                                static_cast<TermLength>(m_length->currentData().toInt())});
}

void ExtractionPage::showEvent(QShowEvent* event)
{
    followList();
    if (m_candidate && !event->spontaneous()) {
        showOccurrences(m_review->candidates[*m_candidate].variants);
    }
}

std::shared_ptr<const TermList> ExtractionPage::knownTerms() const
{
    return m_onlyNew->isChecked() ? m_context.terms().list() : nullptr;
}

void ExtractionPage::followList()
{
    m_onlyNew->setEnabled(m_context.terms().list() != nullptr);
    if (isVisible() && (!m_request || m_request->knownTerms != knownTerms())) {
        extract();
    }
}

void ExtractionPage::extract()
{
    m_reading = {};
    m_candidate.reset();
    m_review.reset();
    m_list->setReview(std::make_shared<TermReview>(), {});
    m_listCard->setNote({});
    m_variantCard->hide();
    showProgress({.stage = tr("Reading the vocabulary")});
    const ReviewRequest request{.corpus = m_corpus,
                                .reference = m_reference->currentData().toString(),
                                .knownTerms = knownTerms(),
                                .keepsOccurrences = true};
    m_request = request;
    m_extraction->run(
        [path = m_context.projectPath(), request](Progress& progress) {
            return extractFrom(path, request, progress);
        },
        [this](Extracted extracted) { present(std::move(extracted.review), std::move(extracted.table)); });
}

void ExtractionPage::showProgress(const ProgressReport& report)
{
    const QString advice = report.total > 0
                               ? tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
                               : report.stage;
    m_listCard->showNotice({"search", tr("Extracting terms…"), advice, tr("Cancel"), [this] {
                                m_extraction->cancel();
                                showObstacle(tr("The extraction was cancelled"), {});
                            }});
}

void ExtractionPage::showObstacle(const QString& title, const QString& advice)
{
    m_listCard->showNotice({"warning", title, advice, tr("Extract Again"), [this] {
                                extract();
                            }});
}

void ExtractionPage::present(std::shared_ptr<const TermReview> review, Table table)
{
    if (review->candidates.size() == 0) {
        m_listCard->showNotice(
            {"search", tr("No term candidates"),
             tr("Candidates are nouns, adjectives and noun phrases, and none was found.")});
        return;
    }
    m_review = std::move(review);
    m_decisions = m_review->decisions;
    m_listCard->showContent();
    m_list->setReview(m_review, std::move(table));
    if (!m_review->notes.empty()) {
        m_reference->setItemText(0, tr("nothing"));
        m_reference->setToolTip(plainToolTip(m_review->notes.front().message()));
    }
    readDecisions();
}

void ExtractionPage::showCounts()
{
    if (!m_review) {
        return;
    }
    const std::span<const TermStatus> statuses = m_list->statuses();
    const QString all = formatCount(std::ssize(statuses));
    const QString shown = m_list->shownCount() == std::ssize(statuses)
                              ? all
                              : tr("%1 of %2").arg(formatCount(m_list->shownCount()), all);
    m_listCard->setNote(tr("%1  ·  %2 accepted, %3 rejected")
                            .arg(shown, formatCount(std::ranges::count(statuses, TermStatus::Accepted)),
                                 formatCount(std::ranges::count(statuses, TermStatus::Rejected))));
    m_variantCard->setVisible(m_list->shownCount() > 0);
}

void ExtractionPage::showCandidate(int candidate)
{
    m_candidate = candidate;
    const TermCandidate& chosen = m_review->candidates[candidate];
    m_variants->setTable(variantTable(chosen));
    m_variantCard->setNote(QString::fromStdString(chosen.term()));
    showOccurrences(chosen.variants);
}

void ExtractionPage::showOccurrences(std::span<const CandidateVariant> variants)
{
    if (!isVisible()) {
        return;
    }
    std::vector<TokenRun> runs;
    for (const CandidateVariant& variant : variants) {
        runs.insert(runs.end(), variant.occurrences.begin(), variant.occurrences.end());
    }
    m_context.showEvidence(QString::fromStdString(variants.front().spelling),
                           criteria::AtRuns(std::move(runs)));
}

void ExtractionPage::decide(const std::vector<int>& candidates, TermStatus status)
{
    DecisionChange change = m_review->candidates.decide(candidates, status, m_decisions);
    if (change.forward.empty()) {
        return;
    }
    // The table does not wait for the project, so that the keys can be pressed at any pace.
    m_reading = {};
    applyDecisions(m_decisions, change.forward);
    m_list->setStatuses(m_review->candidates.statuses(m_decisions));
    const QString subject = candidates.size() == 1
                                ? tr("“%1”").arg(withoutMnemonic(change.forward.back().term))
                                : tr("%1 Candidates").arg(formatCount(std::ssize(candidates)));
    m_context.edits().perform({editTitle(status, subject), storing(m_corpus, std::move(change.forward)),
                               storing(m_corpus, std::move(change.backward))});
}

void ExtractionPage::readDecisions()
{
    if (!m_review) {
        return;
    }
    m_reading = m_context.engine().submit(
        Lane::LookUp, this,
        [corpus = m_corpus](Workspace& workspace, Progress&) {
            return workspace.project().termDecisions(corpus);
        },
        unpack(
            [this](std::vector<TermDecision> decisions) {
                m_decisions = std::move(decisions);
                m_listCard->showContent();
                m_list->setStatuses(m_review->candidates.statuses(m_decisions));
            },
            [this](const QString& message) {
                // What the table shows may not be what is stored.
                m_listCard->showNotice(
                    {"warning", tr("The decisions could not be read"), message, tr("Try Again"), [this] {
                         readDecisions();
                     }});
            }));
}

} // namespace syntagma::ui
