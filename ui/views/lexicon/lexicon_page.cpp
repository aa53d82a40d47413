#include "ui/views/lexicon/lexicon_page.h"

#include "ui/views/lexicon/coverage_page.h"
#include "ui/views/lexicon/domain_card.h"
#include "ui/views/lexicon/entry_dialog.h"
#include "ui/views/lexicon/proposal_card.h"
#include "ui/widgets/background.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QPushButton>

namespace syntagma::ui {

LexiconPage::LexiconPage(ViewContext& context)
    : View(context),
      m_corpus(context.place().corpus),
      m_editor(new DomainEditor(context, this)),
      m_surveying(new Background(this)),
      m_tabs(new TabbedPage),
      m_whole(new Slot(m_tabs)),
      m_coverage(new CoveragePage(context, *m_editor)),
      m_coverageSlot(new Slot(m_coverage)),
      m_proposals(new ProposalCard(context, *m_editor)),
      m_proposalSlot(new Slot(m_proposals)),
      m_default(new QPushButton)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_whole);
    m_tabs->addPage(tr("Coverage"), m_coverageSlot);
    m_tabs->addPage(tr("Proposals"), m_proposalSlot);
    m_tabs->addPage(tr("Domain lexicon"), new DomainCard(context, *m_editor));
    m_tabs->addControl(m_default);
    m_default->setAccessibleName(tr("Default class"));
    m_whole->showNotice({"lexicon", tr("Reading WordNet…")});

    connect(m_default, &QPushButton::clicked, this, &LexiconPage::askForDefault);
    connect(m_editor, &DomainEditor::lexiconChanged, this, &LexiconPage::showLexicon);
    connect(m_editor, &DomainEditor::failed, this, [this](const QString& message) {
        m_whole->showNotice(
            {"warning", tr("The lexicon could not be read"), message, tr("Try Again"), [this] {
                 m_editor->load();
             }});
    });
    connect(m_surveying, &Background::progressed, this, &LexiconPage::showProgress);
    connect(m_surveying, &Background::failed, this, [this](const QString& message) {
        showObstacle(tr("The words could not be looked up"), message);
    });
    connect(m_tabs, &TabbedPage::pageChanged, this, [&context](int page) {
        if (Place place = context.place(); place.view == views::lexicon) {
            place.options["tab"] = page;
            context.amend(std::move(place));
        }
    });
}

void LexiconPage::open(const Place& place)
{
    m_tabs->setCurrentPage(place.options.value("tab").toInt());
}

void LexiconPage::showEvent(QShowEvent* /*event*/)
{
    m_editor->load(); // The command line may have changed the project.
    if (m_isSurveyStale) {
        survey();
    }
}

void LexiconPage::showLexicon()
{
    const semantics::SenseLexicon& lexicon = *m_editor->lexicon();
    const QString label = QString::fromStdString(lexicon.label(lexicon.defaultConcept()));
    m_default->setText(tr("Default class: %1…").arg(withoutMnemonic(label)));
    m_default->setToolTip(
        plainToolTip(tr("Unknown words are taken for this, unless their neighbours tell otherwise: %1")
                         .arg(QString::fromStdString(lexicon.gloss(lexicon.defaultConcept())))));
    m_whole->showContent();
    m_isSurveyStale = true;
    if (isVisible()) {
        survey();
    }
}

void LexiconPage::askForDefault()
{
    constexpr auto kind = semantics::DomainEntry::Kind::Default;
    const std::vector<semantics::DomainEntry>& entries = m_editor->domain().entries;
    const auto stored = std::ranges::find(entries, kind, &semantics::DomainEntry::kind);
    const semantics::SenseLexicon& lexicon = *m_editor->lexicon();
    const semantics::DomainEntry shipped{.kind = kind,
                                         .meanings = {std::string(lexicon.key(lexicon.defaultConcept()))}};
    EntryDialog::ask(*m_editor, stored != entries.end() ? *stored : shipped, this);
}

void LexiconPage::survey()
{
    m_isSurveyStale = false;
    m_surveying->run(
        [path = context().projectPath(), corpus = m_corpus, domain = m_editor->domain(),
         lexicon = m_editor->lexicon()](Progress& progress) {
            return surveyCorpus(path, corpus, domain, *lexicon, progress);
        },
        [this](const std::shared_ptr<const Survey>& found) {
            m_hasSurvey = true;
            m_coverageSlot->showContent();
            m_proposalSlot->showContent();
            m_coverage->present(found);
            m_proposals->present(found);
            showTitle();
        });
    showProgress({.stage = tr("Reading the vocabulary")});
}

void LexiconPage::showProgress(const ProgressReport& report)
{
    const QString stage = report.total > 0
                              ? tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
                              : report.stage;
    if (m_hasSurvey) {
        m_tabs->setTitle(tr("Lexicon"), stage); // The tables stay in use meanwhile.
        return;
    }
    showTitle();
    for (Slot* slot : {m_coverageSlot, m_proposalSlot}) {
        slot->showNotice({"search", tr("Surveying the vocabulary…"), stage, tr("Cancel"), [this] {
                              m_surveying->cancel();
                              showObstacle(tr("The look-up was cancelled"), {});
                          }});
    }
}

void LexiconPage::showObstacle(const QString& title, const QString& advice)
{
    m_hasSurvey = false;
    showTitle();
    for (Slot* slot : {m_coverageSlot, m_proposalSlot}) {
        slot->showNotice({"warning", title, advice, tr("Look Again"), [this] {
                              survey();
                          }});
    }
}

void LexiconPage::showTitle()
{
    const bool isEnglishText = context().corpus() == nullptr || isEnglish(context().corpus()->language);
    m_tabs->setTitle(tr("Lexicon"),
                     isEnglishText
                         ? tr("What words mean in captions: WordNet, format rules and your own entries")
                         : tr("WordNet knows English words only, and this corpus is not English"));
}

} // namespace syntagma::ui
