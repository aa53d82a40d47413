#include "ui/views/translate/look_up_page.h"

#include "ui/context/evidence_list.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace syntagma::ui {

LookUpPage::LookUpPage(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_term(new QLineEdit),
      m_summary(new Label({}, TextRole::Muted)),
      m_accept(new QPushButton(tr("Accept"))),
      m_candidates(new TableView(tr("Candidates"))),
      m_contexts(new TableView(tr("Shared contexts"))),
      m_contextCard(new Card(tr("Shared contexts"), m_contexts)),
      m_source(makeSentences(tr("Sentences with the word"))),
      m_target(makeSentences(tr("Sentences with the translation"))),
      m_slot(new Slot(makeCards()))
{
    m_term->setAccessibleName(tr("Word to translate"));
    m_term->setPlaceholderText(tr("A word or term, then Enter"));
    m_accept->setToolTip(plainToolTip(tr("Accepted pairs are kept in the project, and join the seed.")));
    auto* row = new QHBoxLayout;
    row->addWidget(m_term, 1);
    row->addWidget(m_summary, 1);
    row->setSpacing(cardSpacing);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_slot, 1);
    setFocusProxy(m_term);

    connect(m_term, &QLineEdit::returnPressed, this, [this] { emit termEntered(m_term->text().trimmed()); });
    connect(m_candidates, &TableView::rowChosen, this, &LookUpPage::chooseCandidate);
    connect(m_candidates, &TableView::rowActivated, this, &LookUpPage::toggleAcceptance);
    connect(m_accept, &QPushButton::clicked, this, &LookUpPage::toggleAcceptance);
    connect(m_contexts, &TableView::rowChosen, this,
            [this](int chosen) { showSentences(m_translation.candidates[m_candidate].contexts[chosen]); });
}

LookUpPage::Sentences LookUpPage::makeSentences(const QString& name)
{
    auto* model = new EvidenceModel(m_context, this);
    auto* list = new EvidenceList(*model);
    auto* card = new Card(name, list);
    list->setAccessibleName(name);
    connect(model, &EvidenceModel::found, card, [model, card] {
        card->setNote(counted(model->rowCount(), tr("%1 sentence"), tr("%1 sentences")));
        card->showContent();
    });
    connect(model, &EvidenceModel::failed, card,
            [card](const QString& message) { card->showNotice({.advice = message}); });
    connect(list, &QListView::activated, this, [this, model](const QModelIndex& index) {
        m_context.go(
            {.view = views::parse, .corpus = model->corpus(), .sentence = model->sentence(index.row())});
    });
    return {model, card};
}

QWidget* LookUpPage::makeCards()
{
    auto* candidateCard = new Card(tr("Candidates"), m_candidates);
    candidateCard->addControl(m_accept);
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(cardSpacing);
    int cell = 0;
    for (Card* card : {candidateCard, m_contextCard, m_source.card, m_target.card}) {
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addWidget(card, cell / 2, cell % 2);
        ++cell;
    }
    return cards;
}

void LookUpPage::translate(const LearnedTranslator& learned, const QString& term)
{
    constexpr std::size_t top = 30;
    const QString asked = term.isEmpty() ? learned.example() : term;
    m_setup = learned.setup;
    m_givesConfidence = learned.givesConfidence();
    m_term->setText(asked);
    m_request = m_context.engine().submit(
        Lane::LookUp, this,
        [learned, asked](Workspace& workspace, Progress& progress) {
            return learned.translate({asked}, top, workspace.project(), progress).front();
        },
        unpack([this](translation::Translation translation) { present(std::move(translation)); },
               [this, asked](const QString& message) { present({.source = asked, .failure = message}); }));
}

void LookUpPage::present(translation::Translation translation)
{
    m_translation = std::move(translation);
    m_summary->clear();
    if (m_translation.candidates.empty()) {
        m_slot->showNotice(
            {"translate", tr("No translation for “%1”").arg(m_translation.source), m_translation.failure});
        return;
    }
    m_summary->setText(m_translation.lemma.contains(' ')
                           ? tr("Composed of %1").arg(m_translation.lemma)
                           : m_translation.lemma +
                                 counted(m_translation.count, tr(" occurs %1 time"), tr(" occurs %1 times")));
    m_candidate = 0;
    m_candidates->clearFilter();
    listCandidates();
    chooseCandidate(0);
    m_slot->showContent();
}

void LookUpPage::setAccepted(std::vector<TranslationPair> accepted)
{
    m_accepted = std::move(accepted);
    if (!m_translation.candidates.empty()) {
        listCandidates();
    }
}

void LookUpPage::listCandidates()
{
    enum { TargetColumn = 2, ScoreColumn, CountColumn };
    const Table all = translation::translationTable({&m_translation, 1}, m_givesConfidence);
    Table table{.columns = {all.columns[TargetColumn],
                            all.columns[ScoreColumn],
                            all.columns[CountColumn],
                            {"status", tr("Status")}}};
    table.columns[1].decimals = 3;
    for (int row = 0; row < std::ssize(all.rows); ++row) {
        const Row& cells = all.rows[row];
        const QString known = m_translation.candidates[row].isInSeed ? tr("in the seed") : QString();
        table.rows.push_back({cells[TargetColumn], cells[ScoreColumn], cells[CountColumn],
                              isAccepted(row) ? tr("accepted") : known});
    }
    m_candidates->setTable(std::move(table), 1);
    m_candidates->selectRow(m_candidate);
    m_accept->setText(isAccepted(m_candidate) ? tr("Take Back") : tr("Accept"));
}

void LookUpPage::chooseCandidate(int row)
{
    m_candidate = row;
    m_accept->setText(isAccepted(row) ? tr("Take Back") : tr("Accept"));
    const translation::Candidate& candidate = m_translation.candidates[row];
    Table table{.columns = {{"source", tr("Near %1").arg(m_translation.source)},
                            {"target", tr("Near %1").arg(candidate.target)},
                            {"share", tr("Share"),
                             tr("This pair's part in the agreement of the two words' neighbours."), 3}}};
    for (const auto& [source, target, share] : candidate.contexts) {
        table.rows.push_back({source, target, share});
    }
    m_contexts->clearFilter();
    m_contexts->setTable(std::move(table), 2);
    if (candidate.contexts.empty()) {
        m_contextCard->showNotice({.advice = candidate.target.contains(' ')
                                                 ? tr("A phrase is put together from translations of its "
                                                      "parts, and ranked by how often the corpus has it.")
                                                 : tr("No pair of the seed stands out near both.")});
    } else {
        m_contextCard->showContent();
    }
    showSentences({});
}

void LookUpPage::showSentences(const std::optional<translation::ContextPair>& context)
{
    const auto show = [](const Sentences& side, const QString& corpus, const QString& term,
                         const QString& neighbour) {
        side.card->setTitle(neighbour.isEmpty() ? term : tr("%1 with %2").arg(term, neighbour));
        side.card->setNote({});
        side.model->find(criteria::WithLemmas{(term + ' ' + neighbour).split(' ', Qt::SkipEmptyParts)},
                         corpus);
    };
    const translation::ContextPair neighbours = context.value_or(translation::ContextPair());
    show(m_source, m_setup.from, m_translation.source, neighbours.source);
    show(m_target, m_setup.to, m_translation.candidates[m_candidate].target, neighbours.target);
}

TranslationPair LookUpPage::pairAt(int row) const
{
    const QString& source = m_translation.lemma.contains(' ') ? m_translation.source : m_translation.lemma;
    return {source.toStdString(), m_translation.candidates[row].target.toStdString()};
}

bool LookUpPage::isAccepted(int row) const
{
    return std::ranges::count(m_accepted, pairAt(row)) > 0;
}

void LookUpPage::toggleAcceptance()
{
    emit acceptanceChanged(pairAt(m_candidate), !isAccepted(m_candidate));
}

} // namespace syntagma::ui
