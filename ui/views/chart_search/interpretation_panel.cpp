#include "ui/views/chart_search/interpretation_panel.h"

#include "ui/trees/sentence_drawing.h"
#include "ui/views/chart_search/meaning_graph.h"
#include "ui/views/chart_search/weight_text.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>

#include <numeric>

namespace syntagma::ui {
namespace {

Table predicateTable(const GlossedMeaning& shown)
{
    Table table{.columns = {{"predicate", InterpretationPanel::tr("Predicate")},
                            {"words", InterpretationPanel::tr("Words")}}};
    for (const semantics::Predicate& predicate : predicates(shown.meaning)) {
        QString words = shown.glosses[predicate.instance].words;
        if (predicate.relation >= 0) {
            words += " → " + shown.glosses[shown.meaning.relations[predicate.relation].to].words;
        }
        table.rows.push_back({QString::fromStdString(predicate.text), words});
    }
    return table;
}

Table instanceTable(const GlossedMeaning& shown)
{
    Table table{.columns = {{"words", InterpretationPanel::tr("Words")},
                            {"sense", InterpretationPanel::tr("Sense"),
                             InterpretationPanel::tr(
                                 "WordNet's number, after v for a verb, a for an adjective and r for an "
                                 "adverb. d marks a sense of the domain, and 0 a name, code or number.")},
                            {"gloss", InterpretationPanel::tr("Gloss")}}};
    for (std::size_t instance = 0; instance < shown.glosses.size(); ++instance) {
        table.rows.push_back({shown.glosses[instance].words,
                              QString::fromStdString(shown.meaning.instances[instance].label),
                              shown.glosses[instance].definition});
    }
    return table;
}

} // namespace

InterpretationPanel::InterpretationPanel(QWidget* parent)
    : CardSplitter(Qt::Vertical, parent),
      m_tabs(new QTabBar),
      m_wholeCaption(new QCheckBox(tr("Whole caption"))),
      m_drawings(new QStackedWidget),
      m_graph(new MeaningGraph),
      m_predicates(new TableView(tr("Meaning list"))),
      m_trees(new SentenceDrawing),
      m_weight(new Label({}, TextRole::Muted)),
      m_senses(new TableView(tr("Senses"))),
      m_ruleOut(new QPushButton(tr("Rule Out This Sense")))
{
    constexpr int drawingShare = 6500;
    constexpr int senseShare = 3500;
    addWidget(makeDrawingCard());
    addWidget(makeSenseCard());
    setSizes({drawingShare, senseShare});

    connect(m_tabs, &QTabBar::currentChanged, this, &InterpretationPanel::draw);
    connect(m_wholeCaption, &QCheckBox::toggled, this, &InterpretationPanel::scopeChanged);
    connect(m_graph, &DiagramView::nodeClicked, this, [this](int instance) {
        m_senses->selectRow(instance);
        chooseInstance(instance);
    });
    connect(m_senses, &TableView::rowChosen, this, &InterpretationPanel::chooseInstance);
    connect(m_ruleOut, &QPushButton::clicked, this, [this] {
        if (m_chosenSense) {
            emit ruledOut(*m_chosenSense);
        }
    });
    new QShortcut(QKeySequence::Delete, &m_senses->grid(), m_ruleOut, &QPushButton::click,
                  Qt::WidgetShortcut);
}

QWidget* InterpretationPanel::makeDrawingCard()
{
    m_tabs->setAccessibleName(tr("Kind of drawing"));
    m_tabs->setDrawBase(false);
    for (const QString& title : {tr("Graph"), tr("Meaning list"), tr("Phrase tree"), tr("Arcs")}) {
        m_tabs->addTab(title);
    }
    m_wholeCaption->setToolTip(plainToolTip(tr("Join the meaning to the accepted or best ones of the other "
                                               "sentences, and resolve their references.")));
    m_weight->setContentsMargins(8, 0, 8, 2);
    m_weight->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_predicates->grid().setMainColumn(1);

    auto* body = new QWidget;
    for (QWidget* drawing : std::initializer_list<QWidget*>{m_graph, m_predicates, m_trees}) {
        m_drawings->addWidget(drawing);
        body->addActions(drawing->actions());
    }
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins({});
    layout->addWidget(m_drawings, 1);
    layout->addWidget(m_weight);
    auto* card = new Card(tr("Interpretation"), body);
    card->replaceTitle(m_tabs);
    card->addControl(m_wholeCaption);
    return card;
}

QWidget* InterpretationPanel::makeSenseCard()
{
    constexpr int glossColumn = 2;
    m_senses->grid().setMainColumn(glossColumn);
    auto* card = new Card(tr("Senses"), m_senses);
    card->addControl(m_ruleOut);
    return card;
}

bool InterpretationPanel::wantsWholeCaption() const
{
    return m_wholeCaption->isChecked();
}

void InterpretationPanel::showReading(const RankedReadings& ranked, int place)
{
    m_reading = ranked.readings[place];
    m_sentence = ranked.caption.chosen;
    m_wholeCaption->setVisible(ranked.caption.sentences.size() > 1);
    {
        const QSignalBlocker quiet(m_tabs);
        for (const Tab tab : {PhraseTab, ArcTab}) {
            m_tabs->setTabEnabled(tab, m_reading.interpretation.has_value());
        }
    }
    m_senses->setTable(instanceTable(shownMeaning()));
    m_chosenSense.reset();
    m_ruleOut->setEnabled(false);
    showWeight(ranked.c);
    draw();
}

const GlossedMeaning& InterpretationPanel::shownMeaning() const
{
    return m_reading.wholeCaption ? *m_reading.wholeCaption : m_reading.own;
}

void InterpretationPanel::draw()
{
    const int tab = m_tabs->currentIndex();
    m_drawings->setCurrentIndex(std::min<int>(tab, PhraseTab));
    // The card has the buttons of all three.
    for (int page = 0; page < m_drawings->count(); ++page) {
        for (QAction* action : m_drawings->widget(page)->actions()) {
            action->setVisible(page == m_drawings->currentIndex());
        }
    }
    if (tab == GraphTab) {
        m_graph->showMeaning(shownMeaning());
    } else if (tab == ListTab) {
        m_predicates->setTable(predicateTable(shownMeaning()));
    } else if (m_reading.interpretation && tab == PhraseTab) {
        m_trees->showPhrases(m_reading.interpretation->phrase, m_reading.interpretation->sentence);
    } else if (m_reading.interpretation) {
        m_trees->showArcs(m_reading.interpretation->sentence);
    }
}

void InterpretationPanel::showWeight(double c)
{
    if (!m_reading.interpretation) {
        m_weight->setText(
            tr("You accepted this meaning earlier. It is not among those that the search now offers."));
        m_weight->setToolTip({});
        return;
    }
    QStringList terms;
    QStringList explanations;
    for (const WeightFactor& factor :
         weightFactors(m_reading.interpretation->factors, m_reading.interpretation->weight, c)) {
        terms << factor.title + ' ' + weightText(factor.value);
        explanations << factor.title + ": " + factor.explanation;
    }
    m_weight->setText(
        tr("Weight %1 = %2").arg(weightText(m_reading.interpretation->weight), terms.join(" × ")));
    m_weight->setToolTip(plainToolTip(m_weight->text() + "\n\n" + explanations.join('\n')));
}

void InterpretationPanel::chooseInstance(int instance)
{
    const semantics::Instance& chosen = shownMeaning().meaning.instances[instance];
    const bool isOfThisSentence = !m_reading.wholeCaption || chosen.sentence == m_sentence;
    const semantics::Exclusion sense{semantics::Exclusion::Kind::Sense, chosen.label, chosen.reading.begin};
    const auto choice = std::ranges::find(m_reading.choices, sense, &WordedExclusion::exclusion);
    m_chosenSense =
        isOfThisSentence && choice != m_reading.choices.end() ? std::optional(*choice) : std::nullopt;
    m_ruleOut->setEnabled(m_chosenSense.has_value());

    std::vector<int> tokens(isOfThisSentence ? std::max(chosen.reading.end - chosen.reading.begin, 0) : 0);
    std::iota(tokens.begin(), tokens.end(), chosen.reading.begin);
    m_trees->mark(std::move(tokens));
    m_graph->mark({instance});
}

} // namespace syntagma::ui
