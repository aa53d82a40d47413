#include "ui/views/search/evaluation_page.h"

#include "engine/project/query_analyzer.h"
#include "engine/retrieval/searcher.h"
#include "ui/charts/chart.h"
#include "ui/views/search/evaluation_plots.h"
#include "ui/views/search/query_page.h"
#include "ui/views/search/search_view.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/path_field.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>

namespace syntagma::ui {
namespace {

const QString filesOption = QStringLiteral("files");

/// It opens the project by itself, so that its seconds hold up neither the look-ups nor an import.
EvaluationPage::Scores scoreModels(const QString& path, const QString& name, const QStringList& files,
                                   Progress& progress)
{
    Workspace workspace;
    workspace.setProjectPath(path);
    const std::shared_ptr<const Corpus> corpus = workspace.corpus(name);
    std::vector<Problem> remarks;
    const ProblemSink remark = [&remarks](const Problem& problem) {
        remarks.push_back(problem);
    };
    const std::vector<Topic> topics =
        readTopics(files.front(), remark, TopicFields::TitleAndDescription, remark);
    const std::vector<std::string> names = documentNames(*corpus, progress);
    EvaluationPage::Scores scores{
        fitJudgments(topics, readJudgments(files.back(), remark), names, corpus->selection())};
    std::ranges::copy(remarks, std::back_inserter(scores.collection.warnings));

    const auto index = openSearchIndex(*corpus, workspace.project().info(name).language, {}, progress);
    Searcher searcher(*corpus, *index, queryAnalyzer(workspace, name));
    for (const NamedAdditions& model : retrievalModels) {
        scores.runs.push_back(searcher.evaluate(model, scores.collection.topics, names, progress));
    }
    scores.summary = effectivenessTable(scores.runs);
    return scores;
}

/// Test collections have no suffixes to go by.
PathField::Chooser chooserOf(const QString& title)
{
    return [title](QWidget* parent, PathReceiver receive) {
        chooseFile(parent, title, {{EvaluationPage::tr("All files"), "*"}}, std::move(receive));
    };
}

QString warningText(std::span<const Problem> warnings)
{
    constexpr std::size_t mostShown = 4;
    QStringList lines;
    for (Problem warning : warnings.first(std::min(mostShown, warnings.size()))) {
        warning.file = QFileInfo(warning.file).fileName();
        lines.append(warning.message());
    }
    if (warnings.size() > mostShown) {
        lines.append(EvaluationPage::tr("and %1 more").arg(warnings.size() - mostShown));
    }
    return lines.join('\n');
}

} // namespace

EvaluationPage::EvaluationPage(ViewContext& context)
    : View(context),
      m_topicFile(new PathField(tr("Topics"), tr("SMART, TREC or TSV"), chooserOf(tr("Topics")))),
      m_judgmentFile(new PathField(tr("Judgments"), tr("SMART or TREC"), chooserOf(tr("Judgments")))),
      m_warnings(wrappingLabel({}, TextRole::Warning)),
      m_summary(new TableView(tr("Scores of the models"))),
      m_curves(new Chart),
      m_gains(new Chart),
      m_compared(new QComboBox),
      m_topics(new TableView(tr("Average precision by topic"))),
      m_topicCard(new Card(tr("Topics"), m_topics)),
      m_slot(new Slot(makeCards())),
      m_evaluation(new Background(this))
{
    m_warnings->setContentsMargins(6, 0, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2 * cardSpacing / 3);
    layout->addLayout(makeFileRow());
    layout->addWidget(m_warnings);
    layout->addWidget(m_slot, 1);
    askForFiles();

    connect(m_evaluation, &Background::failed, this, [this](const QString& message) {
        m_slot->showNotice({"warning", tr("Nothing was scored"), message});
    });
    connect(m_evaluation, &Background::progressed, this, [this](const ProgressReport& report) {
        m_slot->showNotice({"search", tr("Scoring the models…"), percentOf(report), tr("Cancel"), [this] {
                                m_evaluation->cancel();
                                m_slot->showNotice({"search", tr("The evaluation was cancelled")});
                            }});
    });
    connect(m_compared, &QComboBox::activated, this, &EvaluationPage::showGains);
    connect(m_gains, &Chart::chosen, this,
            [this](int column) { m_topics->selectRow(m_topicsByGain[column]); });
    connect(m_topics, &TableView::rowChosen, this, [this](int topic) {
        m_gains->select(static_cast<int>(std::ranges::find(m_topicsByGain, topic) - m_topicsByGain.begin()));
    });
    connect(m_topics, &TableView::rowActivated, this, &EvaluationPage::openTopic);
}

QLayout* EvaluationPage::makeFileRow()
{
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 0, 0);
    for (const auto& [text, field] :
         {std::pair(tr("&Topics"), m_topicFile), std::pair(tr("&Judgments"), m_judgmentFile)}) {
        auto* label = new Label(text, TextRole::Muted);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field, 1);
        connect(field, &PathField::changed, this, [this] {
            if (QFileInfo(m_topicFile->path()).isFile() && QFileInfo(m_judgmentFile->path()).isFile()) {
                takeFiles();
            } else if (m_files.isEmpty()) {
                askForFiles();
            }
        });
    }
    auto* button = new QPushButton(tr("Score", "button"));
    connect(button, &QPushButton::clicked, this, &EvaluationPage::takeFiles);
    row->addWidget(button);
    return row;
}

QWidget* EvaluationPage::makeCards()
{
    constexpr int chartHeight = 210;
    constexpr int topicsHeight = 190;
    const Grid& grid = m_summary->grid();
    m_summary->setFixedHeight(grid.verticalHeader()->defaultSectionSize() *
                                  (static_cast<int>(retrievalModels.size()) + 1) +
                              cardSpacing / 2);
    m_curves->setMinimumHeight(chartHeight);
    m_topicCard->setMinimumHeight(topicsHeight);
    m_topicCard->setNote(tr("average precision; a double click shows the documents"));
    for (const NamedAdditions& model : std::span(retrievalModels).subspan(1)) {
        m_compared->addItem(QString::fromLatin1(model.name));
    }
    m_compared->setCurrentIndex(m_compared->count() - 1);
    m_compared->setAccessibleName(tr("Model compared with bm25"));
    auto* gainCard = new Card(tr("Gain"), m_gains);
    gainCard->addControl(m_compared);

    auto* charts = new QHBoxLayout;
    charts->addWidget(new Card(tr("Precision and recall"), m_curves), 1);
    charts->addWidget(gainCard, 1);
    auto* cards = new QWidget;
    auto* layout = new QVBoxLayout(cards);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addWidget(new Card(tr("Models"), m_summary));
    layout->addLayout(charts, 1);
    layout->addWidget(m_topicCard, 1);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(cards);
    return scroll;
}

void EvaluationPage::open(const Place& place)
{
    const QStringList files = place.options.value(filesOption).toStringList();
    if (files.size() == 2 && files != m_files) {
        const QSignalBlocker topicBlocker(m_topicFile);
        const QSignalBlocker judgmentBlocker(m_judgmentFile);
        m_topicFile->setPath(files.front());
        m_judgmentFile->setPath(files.back());
        m_files = files;
        evaluate();
    }
}

void EvaluationPage::askForFiles()
{
    m_warnings->hide();
    const bool lacksTopics = m_topicFile->path().isEmpty();
    PathField* field = lacksTopics ? m_topicFile : m_judgmentFile;
    m_slot->showNotice({"search", tr("Score the models on a test collection"),
                        tr("Choose a file of topics (the queries) and a file of judgments (which of this "
                           "corpus's documents are "
                           "relevant to each), as they come with CACM, Cranfield or TREC."),
                        lacksTopics ? tr("Choose Topics…") : tr("Choose Judgments…"),
                        [this, field, lacksTopics] {
                            chooserOf(lacksTopics ? tr("Topics") : tr("Judgments"))(
                                this, [field](const QString& path) { field->setPath(path); });
                        }});
}

void EvaluationPage::takeFiles()
{
    m_files = {m_topicFile->path(), m_judgmentFile->path()};
    if (m_files.contains(QString())) {
        m_files.clear();
        m_evaluation->cancel();
        askForFiles();
        return;
    }
    Place place = searchPlace(search_pages::evaluation);
    place.options[filesOption] = m_files;
    context().amend(place);
    evaluate();
}

void EvaluationPage::evaluate()
{
    m_warnings->hide();
    m_slot->showNotice({"search", tr("Scoring the models…")});
    m_evaluation->run([path = context().projectPath(), name = context().place().corpus, files = m_files](
                          Progress& progress) { return scoreModels(path, name, files, progress); },
                      [this](Scores scores) { present(std::move(scores)); });
}

void EvaluationPage::present(Scores scores)
{
    m_scores = std::move(scores);
    m_warnings->setText(warningText(m_scores.collection.warnings));
    m_warnings->setVisible(!m_scores.collection.warnings.empty());
    m_slot->showContent();
    m_summary->setTable(m_scores.summary);
    m_curves->setPlot(precisionRecallPlot(m_scores.runs));
    m_topics->setTable(topicTable(m_scores.collection.topics, m_scores.runs));
    showGains();
}

void EvaluationPage::showGains()
{
    GainPlot gains = gainPlot(m_scores.collection.topics, m_scores.runs[m_compared->currentIndex() + 1],
                              m_scores.runs.front());
    m_topicsByGain = std::move(gains.topics);
    m_gains->setPlot(std::move(gains.plot));
}

void EvaluationPage::openTopic(int topic)
{
    const JudgedTopic& judged = m_scores.collection.topics[topic];
    QList<Id> relevant;
    for (const auto& [document, grade] : judged.grades) {
        relevant.append(document);
    }
    context().go(
        QueryPage::placeOf(QString::fromStdString(judged.topic.text), m_compared->currentText(), relevant));
}

} // namespace syntagma::ui
