#include "ui/views/translate/translate_view.h"

#include "ui/views/translate/accuracy_page.h"
#include "ui/views/translate/look_up_page.h"
#include "ui/views/translate/setup_bar.h"
#include "ui/views/translate/word_list_page.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QPushButton>

namespace syntagma::ui {
namespace {

/// Only a place that was shown has it, so coming back learns again without asking.
constexpr auto shownPageOption = "page";

} // namespace

TranslateView::TranslateView(ViewContext& context)
    : View(context),
      m_setup(new TranslationSetupBar(context)),
      m_notes(wrappingLabel({}, TextRole::Warning)),
      m_relearn(new QPushButton(tr("Learn from Accepted Pairs"))),
      m_tabs(new TabbedPage),
      m_lookUp(new LookUpPage(context)),
      m_wordList(new WordListPage),
      m_accuracy(new AccuracyPage),
      m_accepted(new AcceptedPage),
      m_slot(new Slot(m_tabs))
{
    m_tabs->addPage(tr("Look up"), m_lookUp);
    m_tabs->addPage(tr("Word list"), m_wordList);
    m_tabs->addPage(tr("Accuracy"), m_accuracy);
    m_tabs->addPage(tr("Accepted"), m_accepted);
    m_tabs->addControl(m_relearn);
    auto* header = new QHBoxLayout;
    header->setSpacing(2 * cardSpacing);
    header->addWidget(new Label(tr("Translate"), TextRole::Title), 0, Qt::AlignTop);
    header->addWidget(m_setup, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(header);
    layout->addWidget(m_notes);
    layout->addWidget(m_slot, 1);
    connectPages();
    offerToLearn();

    connect(m_setup, &TranslationSetupBar::changed, this, &TranslateView::offerToLearn);
    connect(m_relearn, &QPushButton::clicked, this, &TranslateView::learn);
    connect(&context.edits(), &EditHistory::settled, this, &TranslateView::readAccepted);
    connect(&m_learning, &Background::failed, this, [this](const QString& message) {
        m_slot->showNotice({"warning", tr("No translations were learned"), message, tr("Try Again"), [this] {
                                learn();
                            }});
    });
    connect(&m_learning, &Background::progressed, this, [this](const ProgressReport& report) {
        m_slot->showNotice(
            {"translate", tr("Learning translations…"), percentOf(report), tr("Cancel"), [this] {
                 offerToLearn();
             }});
    });
}

void TranslateView::connectPages()
{
    connect(m_tabs, &TabbedPage::pageChanged, this,
            [this](int page) { context().amend(placeOf(m_term, page)); });
    connect(m_lookUp, &LookUpPage::termEntered, this, &TranslateView::goToTerm);
    connect(m_wordList, &WordListPage::termActivated, this, &TranslateView::goToTerm);
    connect(m_accepted, &AcceptedPage::termActivated, this, &TranslateView::goToTerm);
    connect(m_lookUp, &LookUpPage::acceptanceChanged, this, &TranslateView::changeAcceptance);
    connect(m_accepted, &AcceptedPage::removalAsked, this,
            [this](const TranslationPair& pair) { changeAcceptance(pair, false); });
}

void TranslateView::open(const Place& place)
{
    const bool isOtherTerm = std::exchange(m_term, place.word) != place.word;
    const bool wasShown = place.options.contains(shownPageOption);
    if (wasShown) {
        m_setup->takeChoices(place.options);
        m_tabs->setCurrentPage(place.options[shownPageOption].toInt());
    }
    if (m_learned && m_learned->setup == m_setup->setup()) {
        if (isOtherTerm) {
            m_lookUp->translate(*m_learned, m_term);
        }
    } else if (wasShown) {
        learn();
    }
}

Place TranslateView::placeOf(const QString& term, int page) const
{
    Place place{.view = views::translate, .word = term, .options = m_setup->choices()};
    place.options[shownPageOption] = page;
    return place;
}

void TranslateView::goToTerm(const QString& term)
{
    context().go(placeOf(term, LookUpTab));
}

void TranslateView::offerToLearn()
{
    m_learning.cancel();
    m_learned.reset();
    m_notes->hide();
    if (m_setup->setup().to.isEmpty()) {
        m_setup->hide();
        m_slot->showNotice(
            {"translate", tr("Translation takes two corpora"),
             tr("Import texts in the other language as a second corpus of this project. They should be "
                "on similar subjects, but need not be translations."),
             tr("Import Files…"), [this] {
                 context().begin(Task::ImportFiles);
             }});
        return;
    }
    m_slot->showNotice(
        {"translate", tr("Find translations for the words of “%1”").arg(context().place().corpus),
         tr("Words that mean the same keep the same company in both languages. A seed dictionary, "
            "chosen above, links that company. What is learned is kept in the project."),
         tr("Learn Translations"), [this] {
             learn();
         }});
}

void TranslateView::learn()
{
    m_learned.reset();
    m_notes->hide();
    m_slot->showNotice({"translate", tr("Learning translations…")});
    m_learning.run(std::bind_front(LearnedTranslator::of, context().projectPath(), m_setup->setup()),
                   [this](LearnedTranslator learned) { receive(std::move(learned)); });
}

void TranslateView::receive(LearnedTranslator learned)
{
    m_notes->setText(learned.notes.join('\n'));
    m_notes->setVisible(!learned.notes.isEmpty());
    m_lookUp->translate(learned, m_term);
    m_wordList->setTranslator(learned);
    m_accuracy->setTranslator(learned);
    m_learned = std::move(learned);
    m_relearn->hide();
    readAccepted();
    m_slot->showContent();
    context().amend(placeOf(m_term, m_tabs->currentPage()));
}

void TranslateView::readAccepted()
{
    if (!m_learned) {
        return;
    }
    const auto read = [setup = m_learned->setup](Workspace& workspace, Progress&) {
        Project& project = workspace.project();
        return AcceptedPairs{acceptedTranslations(project, setup.from, setup.to), project.info(setup.from),
                             project.info(setup.to)};
    };
    const auto present = [this](AcceptedPairs accepted) {
        m_relearn->setVisible(m_learned && accepted.pairs != m_learned->opened.accepted);
        m_lookUp->setAccepted(accepted.pairs);
        m_accepted->setAccepted(std::move(accepted));
    };
    m_request =
        context().engine().submit(Lane::LookUp, this, read, unpack(present, [this](const QString& message) {
                                      m_notes->setText(message);
                                      m_notes->show();
                                  }));
}

void TranslateView::changeAcceptance(const TranslationPair& pair, bool accepts)
{
    context().edits().perform(translationEdit(m_setup->setup(), {pair}, accepts));
}

} // namespace syntagma::ui
