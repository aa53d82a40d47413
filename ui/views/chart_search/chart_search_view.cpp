#include "ui/views/chart_search/chart_search_view.h"

#include "ui/state/edit_history.h"
#include "ui/views/chart_search/caption_box.h"
#include "ui/views/chart_search/chart_page.h"
#include "ui/views/chart_search/interpretations_page.h"
#include "ui/views/chart_search/learned_page.h"
#include "ui/views/chart_search/ruled_out_bar.h"
#include "ui/views/chart_search/statistics_switches.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/stepper.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace syntagma::ui {
namespace {

const QString pageOption = QStringLiteral("page");
const QString typedSentenceOption = QStringLiteral("sentence");
const QString ruledOutOption = QStringLiteral("ruled-out");
const QString exampleCaption =
    QStringLiteral("A crane lifts the engine onto a truck. Two mechanics guide it with ropes.");
constexpr int interpretationsAtOnce = 5;
/// More than this is no caption, and would hold up the engine at each key.
constexpr qsizetype longestTypedCaption = 5'000;

} // namespace

ChartSearchView::ChartSearchView(ViewContext& context)
    : View(context),
      m_source(new Label({}, TextRole::Muted)),
      m_stepper(new Stepper),
      m_caption(new CaptionBox),
      m_tabs(new QTabBar),
      m_switches(new StatisticsSwitches),
      m_ruledOut(new RuledOutBar),
      m_pages(new QStackedWidget),
      m_interpretations(new InterpretationsPage(context)),
      m_interpretationSlot(new Slot(m_interpretations)),
      m_chart(new ChartPage),
      m_chartSlot(new Slot(m_chart)),
      m_learned(new LearnedPage(context))
{
    arrange();
    showNotice({.advice = tr("Searching…")});
    connectControls();
}

void ChartSearchView::arrange()
{
    m_tabs->setAccessibleName(tr("Pages"));
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    for (const auto& [title, page] :
         {std::pair<QString, QWidget*>(tr("Interpretations"), m_interpretationSlot),
          {tr("Chart"), m_chartSlot},
          {tr("Learned"), m_learned}}) {
        m_tabs->addTab(title);
        m_pages->addWidget(page);
    }
    auto* header = new QHBoxLayout;
    header->addWidget(new Label(tr("Chart search"), TextRole::Title));
    header->addWidget(m_source, 1);
    header->addWidget(m_stepper);
    auto* tabRow = new QHBoxLayout;
    tabRow->addWidget(m_tabs);
    tabRow->addStretch();
    tabRow->addWidget(m_switches);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(header);
    layout->addWidget(m_caption);
    layout->addLayout(tabRow);
    layout->addWidget(m_ruledOut);
    layout->addWidget(m_pages, 1);
    setFocusProxy(m_caption);
}

void ChartSearchView::connectControls()
{
    connect(m_stepper, &Stepper::moved, this, &ChartSearchView::moveTo);
    connect(m_caption, &CaptionBox::typed, this, &ChartSearchView::takeTypedText);
    connect(m_caption, &CaptionBox::sentenceChosen, this,
            [this](int sentence) { moveTo(m_captionStart + sentence); });
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        remember();
        fillPage();
    });
    connect(m_switches, &StatisticsSwitches::changed, this, [this] { search(Choice::Afresh); });
    connect(m_ruledOut, &RuledOutBar::changed, this, [this] {
        remember();
        search(Choice::Afresh);
    });
    connect(m_interpretations, &InterpretationsPage::ruledOut, this, [this](const WordedExclusion& choice) {
        // Until the answer is in, the choices are those of another sentence or try.
        if (!m_ranking.isPending()) {
            m_ruledOut->add(choice);
        }
    });
    connect(m_interpretations, &InterpretationsPage::scopeChanged, this, [this] { search(Choice::Kept); });
    connect(m_interpretations, &InterpretationsPage::moreAsked, this, [this] {
        m_wanted += interpretationsAtOnce;
        search(Choice::Kept);
    });
    connect(&context().edits(), &EditHistory::settled, this, [this] {
        if (isVisible()) {
            search(Choice::Kept);
        }
    });
}

void ChartSearchView::open(const Place& place)
{
    if (!place.sentence && place.text.isEmpty()) {
        showSomething();
        return;
    }
    const int typedSentence = place.options[typedSentenceOption].toInt();
    const bool isShown = place.sentence == m_question.sentence && place.text == m_question.text &&
                         typedSentence == m_question.typedSentence;
    m_question = {context().place().corpus, place.sentence, place.text, typedSentence};
    if (!isShown) {
        m_wanted = interpretationsAtOnce;
        m_caption->replaceText(place.text);
    }
    m_ruledOut->restore(place.options[ruledOutOption]);
    m_hasChart = true; // It is asked for below, not by the change of tab.
    m_tabs->setCurrentIndex(place.options[pageOption].toInt());
    search(isShown ? Choice::Kept : Choice::Afresh);
}

void ChartSearchView::showSomething()
{
    const auto showInstead = [this](std::optional<std::int64_t> sentence) {
        const Place place{
            .view = views::chartSearch, .sentence = sentence, .text = sentence ? QString() : exampleCaption};
        context().amend(place);
        open(place);
    };
    const CorpusInfo* corpus = context().corpus();
    if (corpus == nullptr || !isEnglish(corpus->language) || corpus->counts.sentences == 0) {
        showInstead(std::nullopt);
        return;
    }
    m_ranking = context().lookUp(
        this, [](const Corpus& texts, Progress&) { return firstCaptionSentence(texts); },
        [showInstead](const Outcome<std::int64_t>& outcome) { showInstead(outcome.value); });
}

void ChartSearchView::takeTypedText(const QString& text)
{
    if (m_question.sentence) {
        m_question.typedSentence = static_cast<int>(*m_question.sentence - m_captionStart);
        m_question.sentence.reset();
        if (!text.isEmpty() && context().place().view == views::chartSearch) {
            // A new place, so that Back returns to the corpus's caption.
            context().go({.view = views::chartSearch,
                          .text = text,
                          .options = {{pageOption, m_tabs->currentIndex()},
                                      {typedSentenceOption, m_question.typedSentence}}});
            return;
        }
    }
    m_question.text = text;
    startSentence();
}

void ChartSearchView::moveTo(std::int64_t sentence)
{
    if (m_question.sentence) {
        m_question.sentence = sentence;
    } else {
        m_question.typedSentence = static_cast<int>(sentence);
    }
    startSentence();
}

void ChartSearchView::startSentence()
{
    m_wanted = interpretationsAtOnce;
    m_ruledOut->restore({});
    remember();
    search(Choice::Afresh);
}

void ChartSearchView::remember()
{
    context().amend({.view = views::chartSearch,
                     .sentence = m_question.sentence,
                     .text = m_question.text,
                     .options = {{pageOption, m_tabs->currentIndex()},
                                 {typedSentenceOption, m_question.typedSentence},
                                 {ruledOutOption, m_ruledOut->state()}}});
}

void ChartSearchView::search(Choice choice)
{
    m_charting = {};
    m_hasChart = m_question.text.size() > longestTypedCaption;
    if (m_hasChart) {
        m_ranking = {};
        showError(tr("A caption has up to %1 characters here. Import a longer text as a corpus.")
                      .arg(formatCount(longestTypedCaption)));
    } else {
        m_question.options = m_switches->options();
        m_question.options.top = m_wanted;
        m_question.options.exclusions = m_ruledOut->exclusions();
        m_question.wantsWholeCaption = m_interpretations->wantsWholeCaption();
        m_ranking = context().engine().submit(
            Lane::LookUp, this, std::bind_front(rankReadings, m_question),
            unpack([this, choice](RankedReadings ranked) { showRanked(std::move(ranked), choice); },
                   std::bind_front(&ChartSearchView::showError, this)));
    }
    fillPage();
}

void ChartSearchView::fillPage()
{
    const bool wasInSight = m_pages->currentIndex() == m_tabs->currentIndex();
    m_pages->setCurrentIndex(m_tabs->currentIndex());
    if (m_tabs->currentIndex() == LearnedTab) {
        m_learned->reload();
    }
    if (m_tabs->currentIndex() != ChartTab || std::exchange(m_hasChart, true)) {
        return;
    }
    if (!wasInSight) {
        m_chartSlot->showNotice({.advice = tr("Searching…")});
    }
    const auto showChart = [this](KeptChart chart) {
        if (chart.entries.empty()) {
            m_chartSlot->showNotice({"chart-search", tr("The chart is empty"),
                                     tr("The caption has no words that could enter it.")});
        } else {
            m_chartSlot->showContent();
            m_chart->showChart(std::move(chart));
        }
    };
    m_charting =
        context().engine().submit(Lane::LookUp, this, std::bind_front(keepChart, m_question),
                                  unpack(showChart, std::bind_front(&ChartSearchView::showError, this)));
}

void ChartSearchView::showRanked(RankedReadings ranked, Choice choice)
{
    const SplitCaption& caption = ranked.caption;
    m_captionStart = caption.firstSentence;
    m_caption->showCaption(caption);
    if (m_question.sentence) {
        m_stepper->setPosition(*m_question.sentence, caption.corpusSentences);
        m_source->setText(tr("From the document \"%1\". Edit it to try your own.").arg(caption.document));
    } else {
        m_question.typedSentence = caption.chosen;
        m_stepper->setPosition(caption.chosen, std::ssize(caption.sentences));
        m_source->setText(tr("Your own caption, interpreted as you type"));
    }
    if (ranked.readings.empty()) {
        m_interpretationSlot->showNotice({"chart-search", tr("Nothing to interpret yet"),
                                          tr("Type a caption in the box above."), tr("Try an Example"),
                                          [this] {
                                              m_caption->setPlainText(exampleCaption);
                                          }});
        return;
    }
    m_interpretationSlot->showContent();
    m_interpretations->showReadings(std::move(ranked), choice == Choice::Kept);
}

void ChartSearchView::showNotice(const Notice& notice)
{
    m_interpretationSlot->showNotice(notice);
    m_chartSlot->showNotice(notice);
}

void ChartSearchView::showError(const QString& message)
{
    showNotice({"warning", tr("This cannot be interpreted"), message});
}

} // namespace syntagma::ui
