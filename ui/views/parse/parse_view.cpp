#include "ui/views/parse/parse_view.h"

#include "ui/views/parse/budget_bar.h"
#include "ui/views/parse/comparison_panel.h"
#include "ui/views/parse/correction_panel.h"
#include "ui/views/parse/parse_panel.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/stepper.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>

namespace syntagma::ui {
namespace {

const QString tabOption = QStringLiteral("tab");
const QString modeOption = QStringLiteral("mode");
const QString example = QStringLiteral("The old maps were scanned and stored in a large image archive.");
/// More than this belongs in a corpus, and would hold up the engine at each key.
constexpr qsizetype longestText = 20'000;

} // namespace

ParseView::ParseView(ViewContext& context)
    : View(context),
      m_source(new Label({}, TextRole::Muted)),
      m_stepper(new Stepper),
      m_text(new QPlainTextEdit),
      m_typingPause(new QTimer(this)),
      m_budget(new BudgetBar),
      m_verdict(new Label({}, TextRole::Muted)),
      m_modes(new QTabBar),
      m_reading(new QComboBox),
      m_panel(new ParsePanel),
      m_comparison(new ComparisonPanel),
      m_correction(new CorrectionPanel),
      m_pages(new QStackedWidget),
      m_slot(new Slot(m_pages))
{
    constexpr int textLines = 2;
    constexpr int typingPauseMs = 150;
    m_text->setAccessibleName(tr("Text to parse"));
    m_text->setPlaceholderText(tr("Type or paste text"));
    m_text->setTabChangesFocus(true);
    m_text->setFixedHeight(textLines * fontMetrics().lineSpacing() + 14);
    m_typingPause->setSingleShot(true);
    m_typingPause->setInterval(typingPauseMs);
    m_verdict->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    m_reading->setAccessibleName(tr("Tree shown"));
    m_reading->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_panel->addControl(m_reading);
    m_pages->addWidget(m_panel);
    m_pages->addWidget(m_comparison);
    m_pages->addWidget(m_correction);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing - 2);
    layout->addLayout(createHeader());
    layout->addWidget(m_text);
    layout->addLayout(createControls());
    layout->addWidget(m_slot, 1);
    setFocusProxy(m_text);
    connectControls();
}

QLayout* ParseView::createHeader()
{
    auto* header = new QHBoxLayout;
    header->addWidget(new Label(tr("Parse"), TextRole::Title));
    header->addWidget(m_source, 1);
    header->addWidget(m_stepper);
    return header;
}

QLayout* ParseView::createControls()
{
    m_modes->setAccessibleName(tr("What to do with the sentence"));
    m_modes->setDrawBase(false);
    m_modes->addTab(tr("Tree"));
    m_modes->addTab(tr("Compare"));
    m_modes->addTab(tr("Correct"));
    auto* controls = new QHBoxLayout;
    controls->setSpacing(cardSpacing);
    controls->addWidget(m_modes);
    controls->addWidget(m_budget, 3);
    controls->addWidget(m_verdict, 2);
    return controls;
}

void ParseView::connectControls()
{
    connect(m_modes, &QTabBar::currentChanged, this, [this] {
        remember();
        showAnswer();
    });
    connect(m_reading, &QComboBox::currentIndexChanged, this, &ParseView::showAnswer);
    connect(m_correction, &CorrectionPanel::corrected, this, &ParseView::correct);
    connect(m_correction, &CorrectionPanel::resetAsked, this, [this] { correct({}); });
    connect(&context().edits(), &EditHistory::analysisChanged, this, &ParseView::parse);
    connect(m_stepper, &Stepper::moved, this, &ParseView::chooseSentence);
    connect(m_text, &QPlainTextEdit::textChanged, m_typingPause, qOverload<>(&QTimer::start));
    connect(m_typingPause, &QTimer::timeout, this, &ParseView::takeTypedText);
    connect(m_budget, &BudgetBar::changed, this, [this] {
        m_question.budget = m_budget->budget();
        m_reading->setCurrentIndex(m_reading->findData(static_cast<int>(Reading::Ttp)));
        parse();
    });
    connect(m_panel, &ParsePanel::tabChosen, this, &ParseView::remember);
    connect(m_panel, &ParsePanel::pairActivated, this, [this](const Pair& pair) {
        if (context().corpus() != nullptr) {
            context().go({.view = views::word, .word = QString::fromStdString(pair.head)});
        }
    });
}

void ParseView::open(const Place& place)
{
    if (place.options.contains(tabOption)) {
        m_panel->setTab(place.options[tabOption].toInt());
        const QSignalBlocker quiet(m_modes);
        m_modes->setCurrentIndex(place.options[modeOption].toInt());
    }
    const bool isShown = place.sentence == m_question.sentence && place.text == m_question.text;
    // A sentence that is opened as evidence must look as it did when its pairs were counted.
    m_question = {context().corpus() == nullptr ? QString() : context().corpus()->name, place.sentence,
                  place.text, isShown ? m_question.budget : std::nullopt};
    m_typingPause->stop();
    if (!place.sentence && place.text.isEmpty()) {
        showSomething();
        return;
    }
    if (!isShown) {
        const QSignalBlocker quiet(m_text);
        m_text->setPlainText(place.text);
        m_typedSentence = 0;
        if (place.sentence) {
            const QSignalBlocker unchosen(m_reading);
            m_reading->clear();
        }
    }
    parse();
}

void ParseView::showSomething()
{
    const auto showInstead = [this](Place place) {
        place.view = views::parse;
        place.corpus = m_question.corpus;
        if (context().place().view == views::parse) {
            context().amend(place);
        }
        open(place);
    };
    if (m_question.corpus.isEmpty()) {
        showInstead({.text = example});
        return;
    }
    m_request = context().lookUp(
        this, [](const Corpus& corpus, Progress&) { return firstTellingSentence(corpus); },
        [showInstead](const Outcome<std::int64_t>& outcome) {
            showInstead({.sentence = outcome.value, .text = outcome.value ? QString() : example});
        });
}

void ParseView::takeTypedText()
{
    const bool leavesCorpus = m_question.sentence.has_value();
    m_question.sentence.reset();
    m_question.text = m_text->toPlainText();
    if (leavesCorpus && !m_question.text.isEmpty() && context().place().view == views::parse) {
        // A new place, so that Back returns to the corpus's sentence.
        context().go({.view = views::parse, .text = m_question.text});
        return;
    }
    remember();
    parse();
}

void ParseView::chooseSentence(int number)
{
    if (m_question.sentence) {
        // A step passes over what the subcorpus leaves out, and stays put at its ends.
        const std::int64_t shown = *m_question.sentence;
        std::int64_t chosen = number;
        if (chosen == shown + 1) {
            chosen = m_answer.next ? std::max(chosen, *m_answer.next) : shown;
        } else if (chosen == shown - 1) {
            chosen = m_answer.previous ? std::min(chosen, *m_answer.previous) : shown;
        }
        m_question.sentence = chosen;
        // Until the answer comes, a correction would go to another sentence than is shown.
        m_correction->setEnabled(false);
        remember();
        parse();
    } else {
        m_typedSentence = number;
        showAnswer();
    }
}

void ParseView::correct(const std::optional<Correction>& change)
{
    if (m_question.sentence) {
        context().edits().perform(
            correctionEdit(context().projectPath(), m_question.corpus, *m_question.sentence, change));
    }
}

void ParseView::remember()
{
    if (context().place().view == views::parse) {
        context().amend({.view = views::parse,
                         .corpus = m_question.corpus,
                         .sentence = m_question.sentence,
                         .text = m_question.text,
                         .options = {{tabOption, m_panel->tab()}, {modeOption, m_modes->currentIndex()}}});
    }
}

void ParseView::parse()
{
    if (m_question.text.size() > longestText) {
        m_request = {};
        receive({.error = Problem{
                     .cause = tr("This view takes up to %1 characters. Import a longer text as a corpus.")
                                  .arg(formatCount(longestText))}});
        return;
    }
    m_request = context().engine().submit(
        Lane::LookUp, this,
        [question = m_question](Workspace& workspace, Progress&) { return answer(question, workspace); },
        [this](Outcome<ParseAnswer> outcome) { receive(std::move(outcome)); });
}

void ParseView::receive(Outcome<ParseAnswer> outcome)
{
    m_correction->setEnabled(true);
    m_answer = std::move(outcome.value).value_or(ParseAnswer{.budget = m_budget->budget()});
    if (!m_question.budget) {
        m_budget->setBudget(m_answer.budget);
    }
    if (m_question.sentence && !m_answer.sentences.empty() && !m_typingPause->isActive()) {
        const QSignalBlocker quiet(m_text);
        m_text->setPlainText(
            QString::fromStdString(m_answer.sentences.front().at(Reading::Stored).sentence.text()));
    }
    showAnswer();
    if (outcome.error) {
        m_slot->showNotice(
            {.icon = "warning", .title = tr("This cannot be parsed"), .advice = outcome.error->message()});
    }
}

void ParseView::showAnswer()
{
    const bool isTyped = !m_question.sentence;
    const std::int64_t count = isTyped ? std::ssize(m_answer.sentences) : m_answer.sentenceCount;
    m_typedSentence =
        std::clamp(m_typedSentence, 0, std::max(static_cast<int>(m_answer.sentences.size()) - 1, 0));
    m_stepper->setPosition(m_question.sentence.value_or(m_typedSentence), count);
    m_source->setText(
        isTyped ? tr("Your own text, parsed as you type")
                : tr("From the document \"%1\". Edit it to try your own text.").arg(m_answer.document));

    if (m_answer.sentences.empty()) {
        m_verdict->clear();
        m_slot->showNotice({.icon = "parse",
                            .title = tr("Nothing to parse yet"),
                            .advice = tr("Type a sentence in the box above."),
                            .button = tr("Try an Example"),
                            .action = [this] {
                                m_text->setPlainText(example);
                            }});
        return;
    }
    const Readings& readings = m_answer.sentences[m_typedSentence];
    const int mode = m_modes->currentIndex();
    offerReadings(*m_reading, readings);
    const ExplainedSentence& shown = readings.at(chosenReading(*m_reading));
    m_verdict->setText(mode == TreeMode ? describeParse(shown) : QString());
    m_budget->setVisible(mode == TreeMode ? shown.phrase.has_value()
                                          : mode == CompareMode && readings.contains(Reading::Ttp));
    m_pages->setCurrentIndex(mode);
    m_slot->showContent();
    if (mode == TreeMode) {
        m_panel->showSentence(shown);
    } else if (mode == CompareMode) {
        m_comparison->showReadings(readings);
    } else if (readings.contains(Reading::Stored)) {
        m_correction->showSentence(readings.at(Reading::Stored).sentence, m_answer.corrections,
                                   m_answer.labels);
    } else {
        m_slot->showNotice({"parse", tr("Only a corpus's sentences can be corrected"),
                            tr("Double-click a sentence in any other view to open it here.")});
    }
}

} // namespace syntagma::ui
