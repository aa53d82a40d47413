#include "ui/views/parse/parse_panel.h"

#include "ui/trees/sentence_drawing.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QTabBar>

namespace syntagma::ui {
namespace {

QString kindTitle(PairKind kind)
{
    const QStringList titles = {ParsePanel::tr("left noun"), ParsePanel::tr("adjunct"),
                                ParsePanel::tr("object"), ParsePanel::tr("adjective")};
    return titles[static_cast<int>(kind)];
}

int timeOutsIn(const Phrase& phrase)
{
    int count = phrase.timedOut ? 1 : 0;
    for (const Phrase& child : phrase.children) {
        count += timeOutsIn(child);
    }
    return count;
}

QString describeAnalysis(const ExplainedSentence& explained)
{
    const auto withSteps = [&explained](const QString& kind) {
        return explained.phrase ? ParsePanel::tr("%1, in %2 steps").arg(kind, formatCount(explained.steps))
                                : kind;
    };
    switch (explained.sentence.analysis) {
    case Analysis::Imported:
        return ParsePanel::tr("The tree came with the text");
    case Analysis::Dependency:
        return ParsePanel::tr("By the dependency parser");
    case Analysis::Sentence:
        return withSteps(ParsePanel::tr("A sentence"));
    case Analysis::Phrase:
        return withSteps(ParsePanel::tr("A phrase"));
    case Analysis::Gerundive:
        return withSteps(ParsePanel::tr("A gerundive"));
    case Analysis::Series:
        return withSteps(ParsePanel::tr("A series of fragments"));
    case Analysis::None:
        break;
    }
    return explained.sentence.runningText ? ParsePanel::tr("Not parsed: see Corpus ▸ Reparse")
                                          : ParsePanel::tr("Not parsed: this is a list, not running text");
}

} // namespace

ParsePanel::ParsePanel(QWidget* parent)
    : CardSplitter(Qt::Horizontal, parent),
      m_tabs(new QTabBar),
      m_drawing(new SentenceDrawing),
      m_drawingCard(new Card(tr("Drawing"), m_drawing)),
      m_pairs(new TableView(tr("Pairs"))),
      m_pairCard(new Card(tr("Pairs"), m_pairs))
{
    constexpr int drawingShare = 7200;
    constexpr int pairShare = 2800;
    m_tabs->setAccessibleName(tr("Kind of drawing"));
    m_tabs->setDrawBase(false);
    m_tabs->addTab(tr("Arcs"));
    m_tabs->addTab(tr("Phrases"));
    m_tabs->addTab(tr("Regularized"));
    m_drawingCard->replaceTitle(m_tabs);

    addWidget(m_drawingCard);
    addWidget(m_pairCard);
    setSizes({drawingShare, pairShare});

    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        draw();
        emit tabChosen();
    });
    connect(m_pairs, &TableView::rowChosen, this, [this](int row) {
        m_drawing->mark({m_explained.pairs[row].headToken, m_explained.pairs[row].modifierToken});
    });
    connect(m_pairs, &TableView::rowActivated, this,
            [this](int row) { emit pairActivated(m_explained.pairs[row]); });
}

void ParsePanel::showSentence(ExplainedSentence explained)
{
    m_explained = std::move(explained);
    {
        const QSignalBlocker quiet(m_tabs);
        m_tabs->setTabEnabled(ArcTab, true);
        m_tabs->setTabEnabled(PhraseTab, m_explained.phrase.has_value());
        m_tabs->setTabEnabled(StructureTab, m_explained.structure.has_value());
    }
    m_tabs->setTabToolTip(PhraseTab, m_explained.phrase
                                         ? QString()
                                         : tr("Only TTP builds phrases. Choose it in the box on the right."));
    draw();
    listPairs();
}

void ParsePanel::addControl(QWidget* control)
{
    m_drawingCard->addControl(control);
}

int ParsePanel::tab() const
{
    return m_tabs->currentIndex();
}

void ParsePanel::setTab(int tab)
{
    const QSignalBlocker quiet(m_tabs);
    m_tabs->setCurrentIndex(tab);
}

void ParsePanel::draw()
{
    if (m_explained.sentence.tokens.empty()) {
        return;
    }
    if (tab() == PhraseTab && m_explained.phrase) {
        m_drawing->showPhrases(*m_explained.phrase, m_explained.sentence);
    } else if (tab() == StructureTab && m_explained.structure) {
        m_drawing->showStructure(*m_explained.structure, m_explained.sentence);
    } else {
        setTab(ArcTab);
        m_drawing->showArcs(m_explained.sentence);
    }
}

void ParsePanel::listPairs()
{
    Table table{
        .columns = {
            {"head", tr("Head")},
            {"modifier", tr("Modifier")},
            {"relation", tr("Kind"),
             tr("A noun with its left noun, its adjective or the head of its right adjunct, or a verb with "
                "its object")}}};
    for (const Pair& pair : m_explained.pairs) {
        table.rows.push_back(
            {QString::fromStdString(pair.head), QString::fromStdString(pair.modifier), kindTitle(pair.kind)});
    }
    m_pairs->setTable(std::move(table));
    m_pairCard->setNote(formatCount(std::ssize(m_explained.pairs)));
    if (m_explained.pairs.empty()) {
        m_pairCard->showNotice(
            {.title = tr("No pairs"),
             .advice = tr("A pair is a noun with its adjective or adjunct, or a verb with its object.")});
    } else {
        m_pairCard->showContent();
    }
}

QString describeParse(const ExplainedSentence& explained)
{
    QStringList parts = {describeAnalysis(explained)};
    if (const int timeOuts = explained.phrase ? timeOutsIn(*explained.phrase) : 0; timeOuts > 0) {
        parts << counted(timeOuts, ParsePanel::tr("%1 time-out (!)"), ParsePanel::tr("%1 time-outs (!)"));
    }
    if (const auto skipped = std::ranges::count_if(explained.sentence.tokens, &Token::skipped); skipped > 0) {
        parts << counted(skipped, ParsePanel::tr("%1 word skipped"), ParsePanel::tr("%1 words skipped"));
    }
    return parts.join(" · ");
}

} // namespace syntagma::ui
