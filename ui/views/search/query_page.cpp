#include "ui/views/search/query_page.h"

#include "engine/project/corpus_name.h"
#include "engine/project/query_analyzer.h"
#include "engine/statistics/words.h"
#include "ui/views/search/expansion_bar.h"
#include "ui/views/search/search_view.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace syntagma::ui {
namespace {

const QString modelOption = QStringLiteral("model");
const QString removedOption = QStringLiteral("removed");
const QString relevantOption = QStringLiteral("relevant");

struct Answer {
    QString text;
    std::shared_ptr<const RetrievalResult> result;
};

struct Reasons {
    Table table;
    Snippet snippet;
};

/// Empty where there is none.
QString commonestCompound(const Corpus& corpus)
{
    const auto asCompound = [](const PairCount& pair) {
        return pair.head == pair.modifier ? 0 : pair.byKind[static_cast<std::size_t>(PairKind::LeftNoun)];
    };
    const std::span<const PairCount> pairs = corpus.pairCounts().pairs();
    const auto commonest = std::ranges::max_element(pairs, {}, asCompound);
    if (commonest == pairs.end() || asCompound(*commonest) == 0) {
        return {};
    }
    return termText(corpus, commonest->modifier) + ' ' + termText(corpus, commonest->head);
}

/// The commonest compound; without one, the weightiest stem of the first document that has one.
QString exampleQuery(const Corpus& corpus, const SearchIndex& index)
{
    QString example = commonestCompound(corpus);
    for (Id document = 0; example.isEmpty() && document < index.inverted.documentCount(); ++document) {
        const std::span<const Weighted> stems = index.graph.keyStems(document);
        if (!stems.empty() && corpus.selection().contains(&Extent::documents, document)) {
            example = QString::fromUtf8(index.inverted.spelling(stems.front().id));
        }
    }
    const bool takesAny = example.isEmpty() && index.inverted.stems().size() > 0;
    return takesAny ? QString::fromUtf8(index.inverted.spelling(0)) : example;
}

QString adviceWithoutResults(const RankedQuery& query)
{
    if (!query.unknownWords.isEmpty()) {
        return QueryPage::tr("In no document: %1.").arg(query.unknownWords.join(", "));
    }
    return query.terms.empty() ? QueryPage::tr("Stop words, such as “the”, and punctuation are not indexed.")
                               : QueryPage::tr("Only documents outside this subcorpus match.");
}

} // namespace

QueryPage::QueryPage(ViewContext& context)
    : View(context),
      m_text(new QLineEdit),
      m_model(new QComboBox),
      m_expansion(new ExpansionBar),
      m_results(new ResultModel(context, this)),
      m_list(new ResultList(*m_results, context)),
      m_listCard(new Card(tr("Results"), m_list)),
      m_reasons(new TableView(tr("Shares of the score"))),
      m_reasonCard(new Card(tr("Why this score"), m_reasons)),
      m_indexing(new Background(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2 * cardSpacing / 3);
    layout->addLayout(makeQueryRow());
    layout->addWidget(m_expansion);
    layout->addWidget(stackCards(m_listCard, m_reasonCard), 1);
    m_reasons->grid().setMainColumn(0);
    m_listCard->setToolTip(plainToolTip(
        tr("The query's words are marked, its pairs are underlined too, and added words are in colour.")));

    const auto fail = [this](const QString& message) {
        showObstacle({"warning", tr("The search failed"), message, tr("Try Again"), [this] {
                          buildIndex();
                      }});
    };
    connect(m_indexing, &Background::failed, this, fail);
    connect(m_results, &ResultModel::failed, this, fail);
    connect(m_indexing, &Background::progressed, this, [this](const ProgressReport& report) {
        showObstacle({"search", tr("Preparing the search…"), percentOf(report), tr("Cancel"), [this] {
                          m_indexing->cancel();
                          showObstacle(
                              {"search", tr("Indexing was cancelled"), {}, tr("Index Again"), [this] {
                                   buildIndex();
                               }});
                      }});
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &QueryPage::showChosen);
    connect(m_expansion, &ExpansionBar::removalAsked, this, [this](const QString& word) {
        setRemovedWords(m_place.options.value(removedOption).toStringList() << word);
    });
    connect(m_expansion, &ExpansionBar::restorationAsked, this, [this] { setRemovedWords({}); });
}

QLayout* QueryPage::makeQueryRow()
{
    m_text->setAccessibleName(tr("Query"));
    m_text->setPlaceholderText(tr("Words, a phrase or a question"));
    m_text->setClearButtonEnabled(true);
    const QStringList descriptions = {
        tr("The stems of the query's words."), tr("The stems, and pairs of a head and its modifier."),
        tr("Stems and pairs, near words, titles, expansion, and the scores of similar documents.")};
    for (const NamedAdditions& model : retrievalModels) {
        m_model->addItem(QString::fromLatin1(model.name));
        m_model->setItemData(m_model->count() - 1, descriptions.value(m_model->count() - 1), Qt::ToolTipRole);
    }
    m_model->setAccessibleName(tr("Model"));
    auto* label = new Label(tr("&Model"), TextRole::Muted);
    label->setBuddy(m_model);
    auto* button = new QPushButton(tr("Search", "button"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_text, 1);
    row->addWidget(button);
    row->addSpacing(cardSpacing / 2);
    row->addWidget(label);
    row->addWidget(m_model);
    connect(m_text, &QLineEdit::returnPressed, this, &QueryPage::submit);
    connect(button, &QPushButton::clicked, this, &QueryPage::submit);
    connect(m_model, &QComboBox::activated, this, &QueryPage::submit);
    return row;
}

Place QueryPage::placeOf(const QString& text, const QString& model, const QList<Id>& relevant)
{
    Place place = searchPlace(search_pages::query);
    place.text = text;
    place.options[modelOption] = model;
    place.options[relevantOption] = QVariant::fromValue(relevant);
    return place;
}

void QueryPage::submit()
{
    // The same query under another model keeps its judgments and its removed words.
    const QString text = m_text->text().trimmed();
    Place place = text == m_place.text ? m_place : placeOf(text, {});
    place.options[modelOption] = m_model->currentText();
    context().go(place);
}

void QueryPage::setRemovedWords(const QStringList& words)
{
    Place place = m_place;
    place.options[removedOption] = words;
    context().go(place);
}

void QueryPage::open(const Place& place)
{
    m_place = place;
    m_place.text = place.text.isEmpty() ? place.word : place.text;
    m_text->setText(m_place.text);
    m_text->setCursorPosition(0);
    const int model = m_model->findText(place.options.value(modelOption).toString());
    m_model->setCurrentIndex(model < 0 ? m_model->count() - 1 : model);
    if (m_index) {
        search();
    } else if (!m_indexing->isRunning()) {
        buildIndex();
    }
}

void QueryPage::buildIndex()
{
    m_index.reset();
    showObstacle({"search", tr("Preparing the search…")});
    // It opens the project by itself, so that its seconds hold up neither the look-ups nor an import.
    m_indexing->run(
        [path = context().projectPath(), name = context().place().corpus](Progress& progress) {
            Project project(path);
            const QString whole = CorpusName::split(name).corpus;
            return openSearchIndex(*project.corpus(whole), project.info(whole).language, {}, progress);
        },
        [this](std::shared_ptr<const SearchIndex> index) {
            m_index = std::move(index);
            search();
        });
}

void QueryPage::search()
{
    const RetrievalOptions options{.additions = retrievalModels[m_model->currentIndex()].value,
                                   .removedWords = m_place.options.value(removedOption).toStringList()};
    const auto job = [name = context().place().corpus, index = m_index, typed = m_place.text,
                      options](Workspace& workspace, Progress& progress) {
        const std::shared_ptr<const Corpus> corpus = workspace.corpus(name);
        Searcher searcher(*corpus, *index, queryAnalyzer(workspace, name));
        const QString text = typed.isEmpty() ? exampleQuery(*corpus, *index) : typed;
        return Answer{
            text, std::make_shared<RetrievalResult>(searcher.search(text.toStdString(), options, progress))};
    };
    m_listCard->setNote(tr("searching…"));
    m_search = context().engine().submit(
        Lane::LookUp, this, job,
        unpack([this](const Answer& answer) { present(answer.text, answer.result); },
               [this](const QString& message) { emit m_results->failed(message); }));
}

void QueryPage::present(const QString& text, std::shared_ptr<const RetrievalResult> result)
{
    if (std::exchange(m_place.text, text).isEmpty() && !m_text->isModified()) {
        m_text->setText(text);
        m_text->selectAll();
    }
    if (result->ranking.empty()) {
        showObstacle({"search", tr("No document matches"), adviceWithoutResults(result->query)});
        return;
    }
    showExpansion(*result);
    QString note = result->ranking.size() == runDepth
                       ? tr("the best %1").arg(formatCount(runDepth))
                       : counted(std::ssize(result->ranking), tr("%1 document"), tr("%1 documents"));
    if (!result->query.unknownWords.isEmpty()) {
        note += tr("  ·  in no document: %1").arg(result->query.unknownWords.join(", "));
    }
    if (retrievalModels[m_model->currentIndex()].value != result->additions) {
        note += tr("  ·  no pairs, as the corpus is not parsed");
    }
    m_listCard->setNote(note);
    m_listCard->showContent();
    m_reasonCard->show();
    m_results->setRetrieved({m_index, std::move(result)},
                            m_place.options.value(relevantOption).value<QList<Id>>());
    m_list->setCurrentIndex(m_results->index(0));
}

void QueryPage::showExpansion(const RetrievalResult& result)
{
    std::vector<const QueryTerm*> added;
    for (const QueryTerm& term : result.query.terms) {
        if (term.isExpansion() && !result.query.hasStem(term.stem)) {
            added.push_back(&term);
        }
    }
    std::ranges::stable_sort(added, std::greater(), &QueryTerm::weight);
    QList<ExpansionBar::Word> words;
    for (const QueryTerm* term : added) {
        const QString text = termLabel(*term, m_index->inverted);
        if (std::ranges::find(words, text, &ExpansionBar::Word::text) == words.end()) {
            words.append({text, originLabel(*term, m_index->inverted)});
        }
    }
    m_expansion->setWords(words, m_place.options.value(removedOption).toStringList());
}

void QueryPage::showChosen()
{
    const int row = m_list->currentIndex().row();
    if (row < 0) {
        return;
    }
    const ScoredDocument chosen = m_results->found().result->ranking[row];
    const auto job = [found = m_results->found(), chosen](const Corpus& corpus, Progress& progress) {
        return Reasons{explanationTable(*found.result, chosen.document, *found.index, corpus),
                       snippetsOf({&chosen, 1}, found.result->query, *found.index, corpus, progress).front()};
    };
    const auto show = [this, chosen](Reasons reasons) {
        const auto shareColumn = static_cast<int>(reasons.table.columns.size()) - 1;
        m_reasons->setTable(std::move(reasons.table), shareColumn);
        m_reasonCard->setNote(
            tr("%1  ·  %2").arg(QLocale().toString(chosen.score, 'f', 2), reasons.snippet.name));
        if (isVisible() && reasons.snippet.occurrences.empty()) {
            context().showDocument(chosen.document);
        } else if (isVisible()) {
            context().showEvidence(reasons.snippet.name,
                                   criteria::AtRuns(std::move(reasons.snippet.occurrences)));
        }
    };
    m_explanation = context().lookUp(
        this, job, unpack(show, [this](const QString& message) { emit m_results->failed(message); }));
}

void QueryPage::showObstacle(Notice notice)
{
    m_explanation = {};
    m_expansion->setWords({}, {});
    m_reasonCard->hide();
    m_listCard->setNote({});
    m_listCard->showNotice(std::move(notice));
}

} // namespace syntagma::ui
