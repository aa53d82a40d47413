#include "ui/views/concordance/concordance_view.h"

#include "engine/query/distribution.h"
#include "engine/query/document_fields.h"
#include "engine/query/query.h"
#include "ui/theme/icons.h"
#include "ui/views/concordance/key_buttons.h"
#include "ui/views/concordance/line_table.h"
#include "ui/views/concordance/query_bar.h"
#include "ui/views/concordance/query_help.h"
#include "ui/views/concordance/refinement_bar.h"
#include "ui/views/concordance/spread_pages.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QLocale>
#include <QShortcut>
#include <QToolButton>

namespace syntagma::ui {
namespace {

constexpr auto tabOption = "page";
enum Tab { LinesTab, GroupsTab, DispersionTab, ChartTab, HelpTab };

QToolButton* refinementButton(const QString& icon, const QString& text)
{
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

QString capitalized(QString text)
{
    return text.replace(0, 1, text.left(1).toUpper());
}

} // namespace

ConcordanceView::ConcordanceView(ViewContext& context)
    : View(context),
      m_queryBar(new QueryBar(context)),
      m_refinements(new RefinementBar),
      m_page(new TabbedPage),
      m_lines(new LineTable(context)),
      m_order(new KeyButtons(KeyButtons::Use::Sorting)),
      m_lineCard(new Card(tr("Lines"), m_lines)),
      m_filterButton(refinementButton("filter", tr("Filter…")))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_queryBar);
    layout->addWidget(m_refinements);
    layout->addWidget(m_page, 1);
    setFocusProxy(m_queryBar);
    addPages();
    addRefinements();
    connectLines();

    connect(m_queryBar, &QueryBar::submitted, this, [this] {
        // The order suits another query too. What narrowed this one would only puzzle there.
        const Inquiry present = Inquiry::at(m_place);
        const bool isSame = m_queryBar->query() == present.query;
        ask({m_queryBar->query(), m_queryBar->options(),
             isSame ? present.refinement : query::Refinement{.order = present.refinement.order}},
            m_page->currentPage() == HelpTab ? LinesTab : m_page->currentPage());
    });

    constexpr std::chrono::milliseconds patience(300);
    const auto stop = [this] {
        m_request.cancel();
    };
    m_patience.setSingleShot(true);
    m_patience.setInterval(patience);
    connect(&m_patience, &QTimer::timeout, this, [this, stop] {
        showNotice(tr("Searching…"), {"search", tr("Searching…"), {}, tr("Stop"), stop});
    });
    new QShortcut(Qt::Key_Escape, m_queryBar, this, stop, Qt::WidgetWithChildrenShortcut);
}

void ConcordanceView::addPages()
{
    const auto add = [this](const QString& title, QWidget* page) {
        m_page->addPage(title, m_slots.emplace_back(new Slot(page)));
    };
    m_lineCard->addControl(m_order);
    add(tr("Lines"), m_lineCard);
    add(tr("Groups"), m_spreads.emplace_back(new GroupPage(context())));
    add(tr("Dispersion"), m_spreads.emplace_back(new DispersionPage(context())));
    add(tr("Chart", "a bar chart"), m_spreads.emplace_back(new FieldPage(context())));
    for (const SpreadPage* page : m_spreads) {
        connect(page, &SpreadPage::chosen, this, [this](const std::vector<query::Choice>& choices) {
            Inquiry inquiry = Inquiry::at(m_place);
            std::ranges::copy(choices, std::back_inserter(inquiry.refinement.choices));
            ask(inquiry, LinesTab);
        });
    }
    auto* help = new QueryHelp;
    auto* helpCard = new Card(tr("Queries"), help);
    helpCard->setNote(tr("click one to try it"));
    m_page->addPage(tr("Help"), helpCard);
    connect(help, &QueryHelp::exampleChosen, this, [this](const QString& text) { ask({text}, LinesTab); });
    connect(m_page, &TabbedPage::pageChanged, this, [this](int page) {
        m_place.options[tabOption] = page;
        context().amend(m_place);
        loadFields();
    });
}

void ConcordanceView::addRefinements()
{
    QToolButton* sample = refinementButton("dice", tr("Sample…"));
    m_queryBar->addControl(m_filterButton);
    m_queryBar->addControl(sample);
    connect(m_filterButton, &QToolButton::clicked, this,
            [this] { m_refinements->askForFilter(*m_filterButton); });
    connect(sample, &QToolButton::clicked, this, [this, sample] { m_refinements->askForSample(*sample); });
    connect(m_refinements, &RefinementBar::refined, this, &ConcordanceView::askRefined);
}

void ConcordanceView::connectLines()
{
    const auto sort = [this](const std::vector<query::HitKey>& order) {
        query::Refinement refinement = Inquiry::at(m_place).refinement;
        refinement.order = order;
        askRefined(refinement);
    };
    connect(m_order, &KeyButtons::keysChosen, this, [this, sort] { sort(m_order->keys()); });
    connect(m_lines, &LineTable::orderAsked, this, sort);
    connect(m_lines, &LineTable::firstLinesShown, this, &ConcordanceView::loadFields);
    connect(m_lines, &LineTable::firstLinesShown, this, &ConcordanceView::remember);
    connect(m_lines, &LineTable::exportingChanged, this, &ConcordanceView::presentCounts);
    connect(m_lines, &LineTable::filterTyped, this,
            [this](const QString& text) { m_refinements->askForFilter(*m_filterButton, text); });
    connect(m_lines, &LineTable::failed, this, [this](const QString& message) {
        m_slots[LinesTab]->showNotice({.icon = "warning", .advice = message});
    });
}

void ConcordanceView::ask(const Inquiry& inquiry, std::optional<int> page)
{
    Place place = m_place;
    inquiry.recordIn(place);
    place.options[tabOption] = page.value_or(m_page->currentPage());
    context().go(place);
}

void ConcordanceView::askRefined(const query::Refinement& refinement)
{
    Inquiry inquiry = Inquiry::at(m_place);
    inquiry.refinement = refinement;
    ask(inquiry);
}

void ConcordanceView::open(const Place& place)
{
    m_place = place;
    const Inquiry inquiry = Inquiry::at(place);
    m_queryBar->setQuery(inquiry.query, inquiry.options);
    m_refinements->setRefinement(inquiry.refinement);
    m_order->setKeys(inquiry.refinement.order);
    // Coming back from a sentence's tree finds the lines as they were left.
    if (inquiry != m_asked) {
        m_asked = inquiry;
        search();
    }
    m_page->setCurrentPage(place.options.value(tabOption).toInt());
}

void ConcordanceView::search()
{
    m_patience.start();
    m_request = context().lookUp(
        this,
        [inquiry = Inquiry::at(m_place), earlier = m_findings](const Corpus& corpus, Progress& progress) {
            return inquire(corpus, inquiry, earlier, progress);
        },
        [this](Outcome<Findings> outcome) {
            m_patience.stop();
            m_asked.reset();
            if (outcome.value) {
                present(std::move(*outcome.value));
            } else if (outcome.error) {
                showNotice(tr("No result"), {"warning", tr("The search failed"), outcome.error->message()});
            } else {
                showNotice(tr("Stopped"),
                           {"search", tr("The search was stopped"), {}, tr("Search Again"), [this] {
                                open(Place(m_place));
                            }});
            }
        });
}

void ConcordanceView::present(Findings findings)
{
    m_findings = std::move(findings);
    const Inquiry& inquiry = m_findings.inquiry;
    if (m_findings.fault) {
        presentFault(*m_findings.fault);
        return;
    }
    m_asked = inquiry;
    m_isUsersQuery = !m_place.text.trimmed().isEmpty();
    if (!m_isUsersQuery) {
        m_place.text = inquiry.query;
        context().amend(m_place);
        if (m_queryBar->query().isEmpty()) {
            m_queryBar->setQuery(inquiry.query, inquiry.options);
        }
    }
    m_lines->setHits(m_findings.shown, inquiry.refinement.order);
    if (m_findings.shown->empty()) {
        presentNothing();
        remember();
        return;
    }
    for (SpreadPage* page : m_spreads) {
        page->setHits(m_findings.shown);
    }
    std::ranges::for_each(m_slots, &Slot::showContent);
    presentCounts();
}

void ConcordanceView::presentCounts(bool isExporting)
{
    if (!m_findings.shown) {
        return;
    }
    const auto shown = std::ssize(*m_findings.shown);
    const auto all = std::ssize(*m_findings.all);
    const QString documents = counted(m_findings.documents, tr("in %1 document"), tr("in %1 documents"));
    const QString rate = QLocale().toString(query::perMillion(shown, m_findings.tokens), 'f', 1);
    m_page->setTitle(counted(shown, tr("%1 hit"), tr("%1 hits")),
                     shown == all ? tr("%1 per million, %2").arg(rate, documents)
                                  : tr("of %1, %2").arg(formatCount(all), documents));
    const QString cut =
        shown > LineTable::mostRows ? tr("the first %1").arg(formatCount(LineTable::mostRows)) : QString();
    m_lineCard->setNote(isExporting ? tr("exporting…") : cut);
}

void ConcordanceView::presentFault(const query::QueryFault& fault)
{
    const bool isInQuery = fault.query == m_findings.inquiry.query;
    if (isInQuery && fault.query == m_queryBar->query()) {
        m_queryBar->markFault(fault.mark);
    }
    const QString advice = isInQuery
                               ? fault.hint
                               : tr("In the filter %1, at character %2. %3")
                                     .arg(fault.query, QString::number(fault.mark.position + 1), fault.hint);
    showNotice(tr("Faulty query"), {"warning", capitalized(fault.cause), advice, tr("Show Examples"), [this] {
                                        m_page->setCurrentPage(HelpTab);
                                    }});
}

void ConcordanceView::presentNothing()
{
    Inquiry looser = m_findings.inquiry;
    Notice notice{"search", tr("Nothing matches")};
    if (!m_findings.all->empty()) {
        notice.advice = tr("The query has hits, but none passes the filters.");
        notice.button = tr("Remove the Filters");
        looser.refinement = {.order = looser.refinement.order};
    } else if (looser.options.matchAccents || looser.options.matchCase.value_or(query::isCql(looser.query))) {
        notice.advice = tr(
            R"(A word must match a whole token. Try a wildcard as in comput*, or [lemma="go"] for all forms.)");
        notice.button = tr("Ignore Case and Accents");
        looser.options.matchCase = false;
        looser.options.matchAccents = false;
    } else {
        notice.advice = tr("The Help page has examples of what can be asked.");
    }
    notice.action = [this, looser] {
        ask(looser);
    };
    showNotice(tr("No hits"), notice);
}

void ConcordanceView::showNotice(const QString& title, const Notice& notice)
{
    m_page->setTitle(title, {});
    for (Slot* slot : m_slots) {
        slot->showNotice(notice);
    }
}

/// Writing locks the project for a moment, so it comes after the first lines.
void ConcordanceView::remember()
{
    if (m_isUsersQuery && !m_findings.fault) {
        m_queryBar->remember(m_findings.inquiry.query);
    }
}

/// Reading every document's metadata must not hold up the first lines.
void ConcordanceView::loadFields()
{
    if (std::exchange(m_hasFields, true)) {
        return;
    }
    m_fieldRequest = context().lookUp(this, &query::fieldNames, [this](const Outcome<QStringList>& outcome) {
        const QStringList fields = outcome.value.value_or(QStringList());
        m_order->setFields(fields);
        for (SpreadPage* page : m_spreads) {
            page->setFields(fields);
        }
    });
}

} // namespace syntagma::ui
