#include "ui/views/lexicalization/lexicalization_view.h"

#include "ui/state/loaded_terms.h"
#include "ui/views/lexicalization/distribution_page.h"
#include "ui/views/lexicalization/experiment_page.h"
#include "ui/views/lexicalization/figures_page.h"
#include "ui/views/terms/term_list_chooser.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStackedWidget>

namespace syntagma::ui {
namespace {

constexpr auto pageOption = "page";
constexpr auto randomOption = "random";

constexpr int distributionPage = 0;

std::optional<RandomGrammar> randomGrammarOf(const Place& place)
{
    const QVariantList numbers = place.options.value(randomOption).toList();
    if (numbers.isEmpty()) {
        return std::nullopt;
    }
    return RandomGrammar{numbers[0].toInt(), numbers[1].toInt(), numbers[2].toInt(), numbers[3].toInt()};
}

QString summaryOf(const Study& study)
{
    const RuleSet& rules = *study.rules;
    QStringList parts = {
        study.list ? counted(rules.size(), QObject::tr("%1 rule"), QObject::tr("%1 rules"))
                   : counted(rules.size(), QObject::tr("%1 random rule"), QObject::tr("%1 random rules")),
        counted(rules.words().size(), QObject::tr("%1 word"), QObject::tr("%1 words"))};
    if (const qint64 single = study.list ? std::ssize(study.list->terms) - rules.size() : 0; single > 0) {
        parts << counted(single, QObject::tr("%1 term of one word left out"),
                         QObject::tr("%1 terms of one word left out"));
    }
    if (study.list && study.list->duplicates > 0) {
        parts << counted(study.list->duplicates, QObject::tr("%1 duplicate merged"),
                         QObject::tr("%1 duplicates merged"));
    }
    return parts.join(", ");
}

} // namespace

LexicalizationView::LexicalizationView(ViewContext& context)
    : View(context),
      m_page(new TabbedPage),
      m_distribution(new DistributionPage),
      m_figures(new FiguresPage),
      m_distributionSlot(new Slot(m_distribution)),
      m_figuresSlot(new Slot(m_figures)),
      m_offerOrPlots(new QStackedWidget),
      m_weighting(new QComboBox)
{
    addPages();
    addControls();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_page);

    connect(&context.terms(), &LoadedTerms::changed, this, &LexicalizationView::followList);
    connect(m_page, &TabbedPage::pageChanged, this, [this, &context](int page) {
        m_place.options[pageOption] = page;
        context.amend(m_place);
    });
    connect(m_distribution, &DistributionPage::capChanged, this, &LexicalizationView::measure);
    connect(m_distribution, &DistributionPage::wordActivated, this, [this, &context](const QString& word) {
        if (context.corpus() != nullptr && m_study.list) {
            context.go({.view = views::word, .word = word});
        }
    });
    connect(&m_choosing, &Background::failed, this, [this](const QString& message) {
        showNotice({"warning", tr("This list gives no grammar"), message});
    });
    connect(&m_measuring, &Background::failed, this, [this](const QString& message) {
        m_distribution->explainFrequency({"warning", {}, message});
    });
}

void LexicalizationView::addPages()
{
    auto* offer = new TermListOffer(
        context().terms(),
        tr("A term parser looks at a term only where one of its words, the anchor, occurs. See how well "
           "four ways of choosing anchors spread that work."));
    connect(offer->addTile("lexicalization", tr("A random grammar"), tr("As in Jacquemin’s experiment")),
            &QAbstractButton::clicked, this, [this] { goToRandomGrammar({}); });
    m_offerOrPlots->addWidget(offer);
    m_offerOrPlots->addWidget(m_distributionSlot);
    auto* experiment = new ExperimentPage;
    connect(experiment, &ExperimentPage::grammarChosen, this, &LexicalizationView::goToRandomGrammar);
    m_page->addPage(tr("Distribution"), m_offerOrPlots);
    m_page->addPage(tr("Figures"), m_figuresSlot);
    m_page->addPage(tr("Random grammars"), experiment);
}

void LexicalizationView::addControls()
{
    // In the order of Weighting.
    m_weighting->addItems({tr("automatic"), tr("words"), tr("nodes"), tr("the list’s own")});
    m_weighting->setAccessibleName(tr("Weights"));
    m_weighting->setToolTip(plainToolTip(tr(
        "What a rule weighs: its words, the nodes of its tree, or what the list’s column “weight” says. The "
        "automatic choice is that column if there is one, and otherwise words.")));
    connect(m_weighting, &QComboBox::currentIndexChanged, this, &LexicalizationView::chooseGrammar);
    auto* label = new Label(tr("&Weights"), TextRole::Muted);
    label->setBuddy(m_weighting);
    m_page->addControl(label);
    m_page->addControl(m_weighting);
    m_page->addControl(new TermListButton(context().terms()));
}

void LexicalizationView::open(const Place& place)
{
    m_place = place;
    m_page->setCurrentPage(place.options.value(pageOption).toInt());
    chooseGrammar();
}

void LexicalizationView::goToRandomGrammar(const RandomGrammar& grammar)
{
    const QVariantList numbers = {grammar.rules, grammar.words, grammar.spread, grammar.seed};
    context().go({.view = views::lexicalization, .options = {{randomOption, numbers}}});
}

void LexicalizationView::followList()
{
    // A hidden view catches up when it is opened.
    if (isVisible()) {
        m_place.options.remove(randomOption);
        context().amend(m_place);
        if (!context().terms().list()) {
            m_page->setCurrentPage(distributionPage);
        }
        chooseGrammar();
    }
}

void LexicalizationView::chooseGrammar()
{
    const GrammarChoice grammar{context().terms().list(), static_cast<Weighting>(m_weighting->currentIndex()),
                                randomGrammarOf(m_place)};
    if (grammar == m_grammar) {
        return;
    }
    m_grammar = grammar;
    m_choosing.cancel();
    m_measuring.cancel();
    m_page->setTitle(tr("Lexicalization"), {});
    m_weighting->setEnabled(!grammar.random);
    if (!grammar.list && !grammar.random) {
        m_offerOrPlots->setCurrentIndex(0);
        showNotice({"lexicalization", tr("No term list is loaded"), {}, tr("Choose One"), [this] {
                        m_page->setCurrentPage(distributionPage);
                    }});
        return;
    }
    m_offerOrPlots->setCurrentWidget(m_distributionSlot);
    showNotice({.advice = tr("Choosing anchors…")});
    m_choosing.run([grammar](const Progress& progress) { return studyOf(grammar, progress); },
                   [this](Study study) {
                       m_study = std::move(study);
                       m_page->setTitle(tr("Lexicalization"), summaryOf(m_study));
                       measure();
                   });
}

void LexicalizationView::present(const Study& study)
{
    m_distribution->setStudy(study);
    m_figures->setStudy(study);
    m_distributionSlot->showContent();
    m_figuresSlot->showContent();
}

void LexicalizationView::showNotice(const Notice& notice)
{
    m_distributionSlot->showNotice(notice);
    m_figuresSlot->showNotice(notice);
}

void LexicalizationView::measure()
{
    present(m_study);
    m_distribution->offerCap(m_study.list && context().corpus() != nullptr);
    if (!m_study.list) {
        Notice notice{.advice = tr("This method counts words in a corpus, and random words are in none.")};
        if (context().terms().list()) {
            notice.button = tr("Back to the Term List");
            notice.action = [this] {
                context().go({.view = views::lexicalization});
            };
        }
        m_distribution->explainFrequency(std::move(notice));
        return;
    }
    if (context().corpus() == nullptr) {
        m_distribution->explainFrequency(
            {.advice =
                 tr("With a corpus open, this method is added, and each method’s activations are counted."),
             .button = tr("Import Files…"),
             .action = [this] {
                 context().begin(Task::ImportFiles);
             }});
        return;
    }
    m_distribution->explainFrequency({.advice = tr("Parsing the corpus with each method’s anchors…")});
    const std::optional<double> cap = m_distribution->cap();
    m_measuring.run([path = context().projectPath(), corpus = context().place().corpus, study = m_study,
                     cap = cap ? std::optional(m_study.rules->weightOf(*cap)) : std::nullopt](
                        Progress& progress) { return measuredOn(path, corpus, study, cap, progress); },
                    [this](const Study& study) { present(study); });
}

} // namespace syntagma::ui
