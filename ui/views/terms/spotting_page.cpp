#include "ui/views/terms/spotting_page.h"

#include "engine/core/files.h"
#include "engine/formats/tables/table_writer.h"
#include "engine/terms/spotting/metarules.h"
#include "ui/state/loaded_terms.h"
#include "ui/views/terms/term_list_chooser.h"
#include "ui/views/terms/variation_choices.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_export.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QMenu>
#include <QShowEvent>
#include <QStackedLayout>

namespace syntagma::ui {

SpottingPage::SpottingPage(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_corpus(context.place().corpus),
      m_offerOrResults(new QStackedLayout(this)),
      m_choices(new VariationChoices),
      m_choiceCard(new Card(tr("Variants"), m_choices)),
      m_export(new QPushButton(tr("Export &Occurrences…"))),
      m_selection(new QComboBox),
      m_terms(new TableView(tr("Terms of the list"))),
      m_termCard(new Card(tr("Terms"), m_terms)),
      m_wordings(new TableView(tr("Wordings of the term"))),
      m_wordingCard(new Card(tr("Wordings"), m_wordings)),
      m_spotting(new Background(this))
{
    m_offerOrResults->addWidget(new TermListOffer(
        context.terms(),
        tr("See where each term of a thesaurus or glossary occurs in this corpus, in whatever "
           "wording. With no list, the tab “Extract terms” proposes some.")));
    m_offerOrResults->addWidget(makeResults());

    connect(&context.terms(), &LoadedTerms::changed, this, &SpottingPage::spot);
    connect(m_choices, &VariationChoices::changed, this, [this] {
        m_request = {}; // The same file of metarules may have been edited.
        spot();
    });
    connect(m_spotting, &Background::progressed, this, &SpottingPage::showProgress);
    connect(m_spotting, &Background::failed, this,
            [this](const QString& message) { showObstacle(tr("The terms could not be spotted"), message); });
    connect(m_selection, &QComboBox::currentIndexChanged, this, &SpottingPage::showTerms);
    connect(m_terms, &TableView::rowChosen, this, &SpottingPage::showTerm);
    connect(m_wordings, &TableView::rowChosen, this,
            [this](int row) { showPlaces(m_groups[row].wording, std::span(m_groups).subspan(row, 1)); });
}

QWidget* SpottingPage::makeResults()
{
    m_choiceCard->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    addControls();
    m_terms->grid().setMainColumn(0);
    m_wordings->grid().setMainColumn(1);
    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addWidget(m_choiceCard);
    layout->addWidget(m_termCard, 4);
    layout->addWidget(m_wordingCard, 3);
    return results;
}

QWidget* SpottingPage::makeMetaruleButton()
{
    auto* button = new QPushButton(tr("&Metarules"));
    button->setToolTip(plainToolTip(tr("The rules that say how a term may vary, in a text file")));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(tr("Use a &Copy to Edit…"), this, &SpottingPage::editMetarules);
    menu->addAction(tr("Use &Another File…"), m_choices, &VariationChoices::chooseMetaruleFile);
    QAction* reread = menu->addAction(tr("&Read Again"), m_choices, &VariationChoices::changed);
    QAction* reset =
        menu->addAction(tr("Use the &Standard Ones"), this, [this] { m_choices->setMetaruleFile({}); });
    connect(menu, &QMenu::aboutToShow, this, [this, reread, reset] {
        reread->setEnabled(!m_choices->metaruleFile().isEmpty());
        reset->setEnabled(reread->isEnabled());
    });
    return button;
}

void SpottingPage::addControls()
{
    // In the order of TermSelection.
    m_selection->addItems({tr("found"), tr("of several words"), tr("with variants"), tr("not found")});
    m_selection->setAccessibleName(tr("Terms shown"));
    m_termCard->addControl(m_selection);
    m_export->setToolTip(plainToolTip(tr("A row for each occurrence of every term, with its document")));
    connect(m_export, &QPushButton::clicked, this, &SpottingPage::exportOccurrences);
    m_choiceCard->addControl(makeMetaruleButton());
    m_choiceCard->addControl(m_export);
}

void SpottingPage::showEvent(QShowEvent* event)
{
    spot();
    if (!event->spontaneous() && !m_groups.empty()) {
        showPlaces(m_term, m_groups);
    }
}

void SpottingPage::spot()
{
    const SpottingRequest request{m_context.projectPath(), m_corpus, m_context.terms().list(),
                                  m_choices->variations(), m_choices->metaruleFile()};
    if (!isVisible() || request == m_request) {
        return;
    }
    m_request = request;
    m_spotting->cancel();
    m_spotted.reset();
    m_groups.clear();
    m_offerOrResults->setCurrentIndex(request.list ? 1 : 0);
    m_choices->showCounts({});
    m_choiceCard->setNote(QFileInfo(request.metaruleFile).fileName());
    m_termCard->setNote({});
    m_wordingCard->hide();
    m_export->setEnabled(false);
    if (request.list) {
        showProgress({.stage = tr("Preparing the terms")});
        m_spotting->run(
            [request](Progress& progress) {
                return std::make_shared<const SpottedList>(spotList(request, progress));
            },
            [this](std::shared_ptr<const SpottedList> spotted) { present(std::move(spotted)); });
    }
}

void SpottingPage::showProgress(const ProgressReport& report)
{
    const QString advice = report.total > 0
                               ? tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
                               : report.stage;
    m_termCard->showNotice({"search", tr("Looking for the terms…"), advice, tr("Cancel"), [this] {
                                m_spotting->cancel();
                                showObstacle(tr("The search was cancelled"), {});
                            }});
}

void SpottingPage::showObstacle(const QString& title, const QString& advice)
{
    m_termCard->showNotice({"warning", title, advice, tr("Try Again"), [this] {
                                m_request = {};
                                spot();
                            }});
}

void SpottingPage::present(std::shared_ptr<const SpottedList> spotted)
{
    m_spotted = std::move(spotted);
    m_choices->showCounts(m_spotted->counts);
    m_export->setEnabled(!m_spotted->spotting.occurrences.empty());
    if (const QStringList& warnings = m_spotted->spotting.warnings; !warnings.isEmpty()) {
        m_choiceCard->setNote(warnings.join(' '));
    }
    showTerms();
}

void SpottingPage::showTerms()
{
    if (!m_spotted) {
        return;
    }
    m_shown = m_spotted->select(static_cast<TermSelection>(m_selection->currentIndex()));
    Table table{m_spotted->table.columns, {}};
    std::int64_t occurrences = 0;
    int chosen = 0;
    for (const std::size_t tally : m_shown) {
        if (std::get<QString>(m_spotted->table.rows[tally].front()) == m_term) {
            chosen = static_cast<int>(table.rows.size());
        }
        table.rows.push_back(m_spotted->table.rows[tally]);
        occurrences += std::ssize(m_spotted->tallies[tally].occurrences);
    }
    m_termCard->setNote(tr("%1 of %2  ·  %3")
                            .arg(formatCount(std::ssize(m_shown)),
                                 formatCount(std::ssize(m_spotted->tallies)),
                                 counted(occurrences, tr("%1 occurrence"), tr("%1 occurrences"))));
    m_terms->setTable(std::move(table), 1);
    m_wordingCard->setVisible(occurrences > 0);
    if (m_shown.empty()) {
        m_groups.clear();
        m_termCard->showNotice({"search", m_spotted->spotting.occurrences.empty()
                                              ? tr("No term of the list occurs in this corpus")
                                              : tr("There are no such terms")});
        return;
    }
    m_termCard->showContent();
    m_terms->selectRow(chosen);
    showTerm(chosen);
}

void SpottingPage::showTerm(int row)
{
    m_term = std::get<QString>(m_terms->table().rows[row].front());
    m_groups = groupWordings(m_spotted->spotting, m_spotted->tallies[m_shown[row]]);
    m_wordings->setTable(wordingTable(m_groups), 2);
    m_wordingCard->setNote(m_term);
    showPlaces(m_term, m_groups);
}

void SpottingPage::showPlaces(const QString& title, std::span<const WordingGroup> groups)
{
    if (!isVisible()) {
        return;
    }
    std::vector<TokenRun> runs;
    for (const WordingGroup& group : groups) {
        runs.insert(runs.end(), group.places.begin(), group.places.end());
    }
    m_context.showEvidence(title, criteria::AtRuns(std::move(runs)));
}

void SpottingPage::editMetarules()
{
    const auto copyTo = [this](const QString& path) {
        try {
            // A few kilobytes. The English ones are the model for a language that has none.
            const QString own = spotting::metaruleFileOf(m_context.corpus()->language);
            writeFile(path, readFile(own.isEmpty() ? spotting::metaruleFileOf("en") : own));
            m_choices->setMetaruleFile(path);
        } catch (const Error& error) {
            showFailure(this, tr("The metarules were not copied."), error.message());
        }
    };
    chooseNewFile(this, tr("Save a Copy of the Metarules"), tr("variants"), {{tr("Metarules"), "metarules"}},
                  copyTo);
}

void SpottingPage::exportOccurrences()
{
    chooseTableFile(this, tr("Occurrences"), [this, spotted = m_spotted](const QString& path) {
        const TableFormat format = tableFormatNamed(QFileInfo(path).suffix()).value_or(TableFormat::Csv);
        exportText(this, path, [spotted, format] {
            return tableText(occurrenceTable(*spotted), format, TableReadership::Spreadsheets);
        });
    });
}

} // namespace syntagma::ui
