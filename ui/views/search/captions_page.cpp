#include "ui/views/search/captions_page.h"

#include "engine/project/corpus_name.h"
#include "ui/state/edit_history.h"
#include "ui/views/search/match_list.h"
#include "ui/views/search/search_view.h"
#include "ui/views/search/thumbnails.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace syntagma::ui {
namespace {

using semantics::CaptionMatches;

/// Interpreting so many takes a few seconds.
constexpr std::int64_t mostSentencesUnasked = 3000;
/// A map from a project's path to the folder where the user has located its pictures.
const QString pictureFoldersKey = QStringLiteral("pictureFolders");

CaptionMatches everyCaption(const Selection& selection)
{
    CaptionMatches all;
    for (const Stretch& stretch : selection.stretches()) {
        for (auto document = static_cast<Id>(stretch.begin.documents); document < stretch.end.documents;
             ++document) {
            all.ranking.push_back({document});
        }
    }
    return all;
}

QString noteOn(const FoundCaptions& found)
{
    const CaptionMatches& matches = *found.matches;
    const auto listed = std::ssize(matches.ranking);
    const auto exact = static_cast<qint64>(matches.exactCount);
    QStringList parts;
    if (!matches.query) {
        parts << CaptionsPage::tr("all %1").arg(formatCount(listed));
    } else if (matches.ranking.size() == runDepth) {
        parts << CaptionsPage::tr("%1 exact; the best %2 are listed")
                     .arg(formatCount(exact), formatCount(listed));
    } else {
        parts
            << CaptionsPage::tr("%1 exact, %2 partial").arg(formatCount(exact), formatCount(listed - exact));
    }
    if (matches.reading > 1) {
        parts << CaptionsPage::tr("by interpretation %1 of the query").arg(matches.reading);
    }
    if (const std::int64_t cut = found.archive->facts.cut; cut > 0) {
        parts << CaptionsPage::tr("only the beginning of %1 is searched")
                     .arg(counted(cut, CaptionsPage::tr("%1 long document"),
                                  CaptionsPage::tr("%1 long documents")));
    }
    if (found.archive->notStored) {
        parts << CaptionsPage::tr("the index was not kept: %1").arg(found.archive->notStored->cause);
    }
    return parts.join(QStringLiteral("  ·  "));
}

} // namespace

CaptionsPage::CaptionsPage(ViewContext& context)
    : View(context),
      m_text(new QLineEdit),
      m_sample(new QPushButton(tr("Open Sample Pictures"))),
      m_locate(new QPushButton(tr("Locate Pictures…"))),
      m_outdated(new Label({}, TextRole::Muted)),
      m_refreshBar(makeRefreshBar()),
      m_thumbnails(new Thumbnails(this)),
      m_model(new MatchModel(context, this)),
      m_list(new MatchList(*m_model, *m_thumbnails, context)),
      m_listCard(new Card(tr("Captions"), m_list)),
      m_reasons(new TableView(tr("Reasons for the match"))),
      m_reasonCard(new Card(tr("Why it matched"), m_reasons)),
      m_indexing(new Background(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2 * cardSpacing / 3);
    layout->addLayout(makeQueryRow());
    layout->addWidget(m_refreshBar);
    layout->addWidget(stackCards(m_listCard, m_reasonCard), 1);
    m_reasons->grid().setMainColumn(2);
    m_refreshBar->hide();
    usePictureFolders();
    connectResults();

    connect(m_indexing, &Background::failed, this, &CaptionsPage::showFailure);
    connect(m_indexing, &Background::progressed, this, &CaptionsPage::showIndexing);
    // An undo may take back an acceptance or an entry of the lexicon.
    connect(&context.edits(), &EditHistory::settled, this, [this] {
        if (isVisible() && m_archive) {
            openArchive(Indexing::AsNeeded);
        }
    });
}

QLayout* CaptionsPage::makeQueryRow()
{
    m_text->setAccessibleName(tr("What the picture shows"));
    m_text->setPlaceholderText(tr("What the picture shows, such as “%1”").arg(search_pages::captionExample));
    m_text->setClearButtonEnabled(true);
    auto* button = new QPushButton(tr("Search", "button"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_text, 1);
    row->addWidget(button);
    row->addWidget(m_locate);
    row->addWidget(m_sample);
    connect(m_text, &QLineEdit::returnPressed, button, &QPushButton::click);
    connect(button, &QPushButton::clicked, this, [this] {
        Place place = searchPlace(search_pages::captions);
        place.text = m_text->text().trimmed();
        context().go(place);
    });
    connect(m_locate, &QPushButton::clicked, this, &CaptionsPage::locatePictures);
    connect(m_sample, &QPushButton::clicked, this, [this] { context().begin(Task::OpenCaptionSample); });
    return row;
}

QWidget* CaptionsPage::makeRefreshBar()
{
    auto* bar = new QWidget;
    auto* refresh = new QPushButton(tr("Interpret Again"));
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(m_outdated, 1);
    row->addWidget(refresh);
    connect(refresh, &QPushButton::clicked, this, [this] { openArchive(Indexing::Refresh); });
    return bar;
}

void CaptionsPage::connectResults()
{
    auto* interpret = new QPushButton(tr("Open in Chart Search"));
    interpret->setToolTip(plainToolTip(tr("See how the caption was interpreted, and correct that")));
    m_reasonCard->addControl(interpret);
    connect(interpret, &QPushButton::clicked, this, &CaptionsPage::openInChartSearch);
    connect(m_list, &MatchList::activated, this, &CaptionsPage::openInChartSearch);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &CaptionsPage::showChosen);
    connect(m_model, &MatchModel::failed, this, &CaptionsPage::showFailure);
    connect(m_model, &MatchModel::dataChanged, this,
            [this](const QModelIndex& first, const QModelIndex& last) {
                if (const int row = m_list->currentIndex().row(); first.row() <= row && row <= last.row()) {
                    showReasons();
                }
            });
    connect(m_thumbnails, &Thumbnails::missed, m_locate, &QPushButton::show);
}

void CaptionsPage::open(const Place& place)
{
    m_query = place.text;
    m_text->setText(m_query);
    if (!m_indexing->isRunning()) {
        openArchive(m_query.isEmpty() && !m_archive ? Indexing::IfQuick : Indexing::AsNeeded);
    }
}

void CaptionsPage::openArchive(Indexing indexing)
{
    if (!m_archive) {
        showObstacle({"picture", tr("Preparing the search…")});
    }
    // It opens the project by itself, so that its minutes hold up neither the look-ups nor an import.
    const auto work = [path = context().projectPath(), name = context().place().corpus, previous = m_archive,
                       indexing](Progress& progress) -> std::shared_ptr<const CaptionArchive> {
        Project project(path);
        const CorpusInfo whole = project.info(CorpusName::split(name).corpus);
        requireEnglishCaptions(whole);
        if (indexing == Indexing::IfQuick && whole.counts.sentences > mostSentencesUnasked &&
            !hasCaptionIndex(project, name)) {
            return nullptr;
        }
        return openCaptionArchive(
            project, name, {.refreshes = indexing == Indexing::Refresh, .previous = previous}, progress);
    };
    m_indexing->run(work, [this](std::shared_ptr<const CaptionArchive> archive) {
        m_archive = std::move(archive);
        if (m_archive) {
            search();
        } else if (m_query.isEmpty()) {
            offerIndexing();
        } else {
            openArchive(Indexing::AsNeeded);
        }
    });
}

void CaptionsPage::offerIndexing()
{
    showObstacle(
        {"picture", tr("Find captions by what they mean"),
         tr("“%1” also finds an F-4 on a runway. For that, each sentence of the corpus is interpreted "
            "once, some hundreds a second, and the result is kept in the project.")
             .arg(search_pages::captionExample),
         tr("Interpret the Corpus"), [this] {
             openArchive(Indexing::AsNeeded);
         }});
}

void CaptionsPage::showIndexing(const ProgressReport& report)
{
    const auto cancel = [this] {
        m_indexing->cancel();
        if (m_archive && m_archive->facts.outdated > 0) {
            search(); // The index from before the refresh still serves.
        } else {
            offerIndexing();
        }
    };
    showObstacle({"picture", tr("Preparing the search…"), percentOf(report), tr("Cancel"), cancel});
}

void CaptionsPage::search()
{
    m_search = {};
    if (m_model->found().archive == m_archive && m_shownQuery == m_query) {
        showChosen();
        return;
    }
    const auto job = [archive = m_archive, query = m_query](const Corpus& corpus, Progress& progress) {
        return FoundCaptions{archive, std::make_shared<CaptionMatches>(
                                          query.isEmpty() ? everyCaption(corpus.selection())
                                                          : archive->match(query, corpus, {}, progress))};
    };
    m_listCard->setNote(tr("searching…"));
    m_shownQuery.reset();
    m_search = context().lookUp(this, job,
                                unpack(std::bind_front(&CaptionsPage::present, this),
                                       std::bind_front(&CaptionsPage::showFailure, this)));
}

void CaptionsPage::present(FoundCaptions found)
{
    const ArchiveFacts& facts = found.archive->facts;
    if (found.matches->ranking.empty()) {
        showObstacle({"search", tr("No caption matches"),
                      tr("None has a concept of the query, or one like it. Try a broader word."),
                      tr("Show All Captions"), [this] {
                          context().go(searchPlace(search_pages::captions));
                      }});
    } else {
        m_list->setGallery(facts.pictures > 0);
        m_listCard->setNote(noteOn(found));
        m_listCard->showContent();
        m_reasonCard->setVisible(found.matches->query != nullptr);
        m_shownQuery = m_query;
    }
    m_sample->setVisible(facts.pictures == 0);
    m_outdated->setText(tr("The parser has learned since it interpreted %1.")
                            .arg(counted(facts.outdated, tr("%1 sentence"), tr("%1 sentences"))));
    m_refreshBar->setVisible(facts.outdated > 0);
    m_model->setFound(std::move(found));
    m_list->setCurrentIndex(m_model->index(0));
}

void CaptionsPage::showChosen()
{
    const int row = m_list->currentIndex().row();
    if (row >= 0 && isVisible()) {
        context().showDocument(m_model->found().matches->ranking[row].document);
    }
    showReasons();
}

void CaptionsPage::showReasons()
{
    const int row = m_list->currentIndex().row();
    if (const semantics::MatchedCaption* matched = m_model->caption(row)) {
        const QString score = QLocale().toString(m_model->found().matches->ranking[row].score, 'f', 2);
        m_reasons->setTable(reasonTable(*matched));
        m_reasonCard->setNote(
            (matched->isExact ? tr("exactly, score %1") : tr("in part, score %1")).arg(score));
    }
}

void CaptionsPage::openInChartSearch()
{
    if (const semantics::MatchedCaption* matched = m_model->caption(m_list->currentIndex().row())) {
        context().go({.view = views::chartSearch, .text = matched->caption.text});
    }
}

void CaptionsPage::locatePictures()
{
    chooseFolder(this, tr("The Folder with the Pictures"), [this](const QString& folder) {
        QSettings settings;
        QVariantMap folders = settings.value(pictureFoldersKey).toMap();
        folders[context().projectPath()] = folder;
        settings.setValue(pictureFoldersKey, folders);
        usePictureFolders();
    });
}

void CaptionsPage::usePictureFolders()
{
    const QString project = context().projectPath();
    m_locate->hide();
    m_thumbnails->setFolders(
        {QSettings().value(pictureFoldersKey).toMap().value(project).toString(), QFileInfo(project).path()});
}

void CaptionsPage::showObstacle(Notice notice)
{
    m_search = {};
    m_shownQuery.reset();
    m_refreshBar->hide();
    m_reasonCard->hide();
    m_listCard->setNote({});
    m_listCard->showNotice(std::move(notice));
}

void CaptionsPage::showFailure(const QString& message)
{
    showObstacle({"warning", tr("The captions cannot be searched"), message, tr("Try Again"), [this] {
                      openArchive(Indexing::AsNeeded);
                  }});
}

} // namespace syntagma::ui
