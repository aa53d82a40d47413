#include "ui/views/terms/term_list_chooser.h"

#include "engine/formats/lists/term_list.h"
#include "ui/state/loaded_terms.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/tile_button.h"

#include <QBoxLayout>
#include <QMenu>

namespace syntagma::ui {
namespace {

void chooseList(QWidget* parent, LoadedTerms& terms)
{
    chooseFile(parent, QObject::tr("Open a Term List"), {{QObject::tr("All files"), "*"}},
               [&terms](const QString& path) { terms.loadFile(path); });
}

QString summaryOf(const TermList& list)
{
    QString summary = counted(std::ssize(list.terms), QObject::tr("%1 term"), QObject::tr("%1 terms"));
    if (list.duplicates > 0) {
        summary += counted(list.duplicates, QObject::tr(", %1 duplicate merged"),
                           QObject::tr(", %1 duplicates merged"));
    }
    if (!list.skipped.empty()) {
        summary += counted(std::ssize(list.skipped), QObject::tr(", %1 entry skipped"),
                           QObject::tr(", %1 entries skipped"));
    }
    return summary;
}

QString remarksOn(const TermList& list)
{
    constexpr qsizetype mostShown = 15;
    QStringList lines;
    for (const std::vector<Problem>* problems : {&list.notes, &list.skipped}) {
        for (const Problem& problem : *problems) {
            lines << (problem.line > 0 ? QObject::tr("Line %1: %2").arg(problem.line).arg(problem.cause)
                                       : problem.cause);
        }
    }
    if (const qsizetype more = lines.size() - mostShown; more > 0) {
        lines.resize(mostShown);
        lines << QObject::tr("and %1 more").arg(formatCount(more));
    }
    return lines.join('\n');
}

} // namespace

TermListButton::TermListButton(LoadedTerms& terms, QWidget* parent) : QPushButton(parent), m_terms(terms)
{
    setAccessibleName(QObject::tr("Term list"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &TermListButton::fillMenu);
    connect(&terms, &LoadedTerms::changed, this, &TermListButton::showSource);
    showSource();
}

void TermListButton::showSource()
{
    constexpr int widestTitle = 190;
    const std::shared_ptr<const TermList> list = m_terms.list();
    const QString title = list ? m_terms.source().title : QObject::tr("Term list");
    setText(withoutMnemonic(elided(title, fontMetrics(), widestTitle)));
    setIcon(themedIcon(list && !list->skipped.empty() ? "warning" : "file"));
    setToolTip(list ? plainToolTip(list->file + '\n' + summaryOf(*list)) : QString());
}

void TermListButton::fillMenu()
{
    QMenu& choices = *menu();
    choices.clear();
    choices.addAction(QObject::tr("&Open a Term List…"), this, [this] { chooseList(this, m_terms); });
    choices.addAction(QObject::tr("&WordNet’s Compounds"), &m_terms, &LoadedTerms::loadWordNet);
    choices.addAction(QObject::tr("The &Sample’s Headwords"), &m_terms, &LoadedTerms::loadSample);
    const std::shared_ptr<const TermList> list = m_terms.list();
    if (!list) {
        return;
    }
    choices.addSeparator();
    for (const QString& language : list->languages.size() > 1 ? list->languages : QStringList()) {
        QAction* action = choices.addAction(
            QObject::tr("Terms in “%1”").arg(withoutMnemonic(language)), this, [this, language] {
                m_terms.load({m_terms.source().path, m_terms.source().title, language});
            });
        action->setCheckable(true);
        action->setChecked(language == list->language);
    }
    if (!list->skipped.empty() || !list->notes.empty()) {
        choices.addAction(QObject::tr("What Was &Passed Over…"), this,
                          [this, list] { showFailure(this, summaryOf(*list), remarksOn(*list)); });
    }
    choices.addAction(QObject::tr("&Read Again"), this, [this] { m_terms.load(m_terms.source()); });
    choices.addAction(QObject::tr("&Close the List"), &m_terms, &LoadedTerms::close);
}

TermListOffer::TermListOffer(LoadedTerms& terms, const QString& purpose, QWidget* parent)
    : QWidget(parent),
      m_terms(terms),
      m_title(new Label({}, TextRole::Title)),
      m_failure(wrappingLabel({}, TextRole::Warning)),
      m_tiles(new QVBoxLayout)
{
    constexpr int pageWidth = 480;
    auto* page = new QWidget;
    page->setMaximumWidth(pageWidth);
    auto* column = new QVBoxLayout(page);
    column->addStretch(2);
    column->addWidget(m_title);
    column->addWidget(wrappingLabel(purpose, TextRole::Muted));
    column->addWidget(m_failure);
    column->addSpacing(8);
    column->addLayout(m_tiles);
    column->addStretch(3);
    auto* centred = new QHBoxLayout(this);
    centred->addWidget(page);
    m_tiles->setSpacing(8);

    connect(
        addTile("file", QObject::tr("Open a term list"), QObject::tr("Text, CSV, TSV, TBX, SKOS or dictd")),
        &QAbstractButton::clicked, this, [this] { chooseList(this, m_terms); });
    connect(
        addTile("word", QObject::tr("WordNet’s compounds"), QObject::tr("English nouns of several words")),
        &QAbstractButton::clicked, &terms, &LoadedTerms::loadWordNet);
    connect(addTile("sample", QObject::tr("The sample’s headwords"),
                    QObject::tr("The terms that FOLDOC defines")),
            &QAbstractButton::clicked, &terms, &LoadedTerms::loadSample);
    terms.restore();
    connect(&terms, &LoadedTerms::changed, this, &TermListOffer::showState);
    showState();
}

QAbstractButton* TermListOffer::addTile(const QString& icon, const QString& title, const QString& detail)
{
    auto* tile = new TileButton(TileButton::Look::Card, icon, title, detail);
    m_tiles->addWidget(tile);
    return tile;
}

void TermListOffer::showState()
{
    m_title->setText(m_terms.isLoading() ? QObject::tr("Reading the list…")
                                         : QObject::tr("Choose a term list"));
    m_failure->setText(m_terms.failure());
    m_failure->setVisible(!m_terms.failure().isEmpty());
}

} // namespace syntagma::ui
