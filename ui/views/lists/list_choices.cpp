#include "ui/views/lists/list_choices.h"

#include "engine/project/corpus_name.h"
#include "engine/statistics/reference_list.h"
#include "ui/state/subcorpus_list.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/list_file_type.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>

namespace syntagma::ui {
namespace {

/// An entry of that box has one of these, or the path of a stop list.
enum Omission { OmitNothing, OmitPunctuation, OmitStopWords, AskForStopFile };

bool isText(const QVariant& data)
{
    return data.typeId() == QMetaType::QString;
}

/// The score repeats one of the measures, and the reference's count says less than its share.
void dropRepeatedColumns(ItemList& list, KeynessMeasure measure)
{
    std::vector<Column>& columns = list.table.columns;
    for (const QString name : {"score", "reference_count"}) {
        const auto place = std::ranges::find(columns, name, &Column::name) - columns.begin();
        columns.erase(columns.begin() + place);
        for (Row& row : list.table.rows) {
            row.erase(row.begin() + place);
        }
    }
    const auto firstMeasure = std::ranges::find(columns, "log_likelihood", &Column::name) - columns.begin();
    list.rankedColumn = static_cast<int>(firstMeasure) + static_cast<int>(measure);
}

} // namespace

ItemList makeList(ListRequest request, Progress& progress)
{
    Project project(request.project);
    const auto corpus = project.corpus(request.corpus, progress);
    KeywordOptions& options = request.options;
    if (request.dropsStopWords) {
        options.filter.stopList =
            readStopList(request.stopFile.isEmpty() ? generalStopList(project.info(request.corpus).language)
                                                    : request.stopFile);
    }
    ItemList list;
    const auto keep = [&list](Row row, QStringList values) {
        list.table.rows.push_back(std::move(row));
        list.items.push_back(std::move(values));
    };
    if (request.list == ListKind::Frequencies) {
        list.table.columns = frequencyColumns(options.kind);
        listFrequencies(*corpus, {.kind = options.kind, .filter = options.filter, .limit = options.limit},
                        keep, progress);
    } else {
        list.table.columns = keywordColumns(options.kind);
        listKeywords(project, request.corpus, request.reference, options, keep, progress);
        dropRepeatedColumns(list, options.measure);
    }
    return list;
}

ListChoices::ListChoices(ViewContext& context, ListKind list, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_list(list),
      m_corpus(context.corpus()->name),
      m_language(primaryLanguage(context.corpus()->language))
{
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins({});
    lines->setSpacing(cardSpacing / 2);
    const auto addLine = [this, lines](void (ListChoices::*addBoxes)(QHBoxLayout&)) {
        auto* row = new QHBoxLayout;
        lines->addLayout(row);
        (this->*addBoxes)(*row);
        row->addStretch();
    };
    addLine(&ListChoices::addItemBoxes);
    if (list == ListKind::Keywords) {
        addLine(&ListChoices::addKeywordBoxes);
    }
}

QComboBox* ListChoices::addBox(QHBoxLayout& row, const QString& name, const Entries& entries)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setMinimumWidth(70);
    box->setMaximumWidth(240);
    for (const auto& [text, value] : entries) {
        box->addItem(text, value);
    }
    row.addWidget(box);
    m_boxes.append(box);
    connect(box, &QComboBox::activated, this, [this] {
        if (m_omission->currentData() == QVariant(int{AskForStopFile})) {
            chooseStopFile();
        } else {
            m_lastOmission = m_omission->currentIndex();
            emit changed();
        }
    });
    return box;
}

void ListChoices::addItemBoxes(QHBoxLayout& row)
{
    m_attribute = addBox(row, tr("What is counted"),
                         {{tr("Words"), static_cast<int>(ItemAttribute::Word)},
                          {tr("Lemmas"), static_cast<int>(ItemAttribute::Lemma)},
                          {tr("Tags"), static_cast<int>(ItemAttribute::Tag)},
                          {tr("Universal tags"), static_cast<int>(ItemAttribute::Upos)}});
    Entries lengths = {{tr("singly"), 1}};
    for (int length = 2; length <= ItemKind::longest; ++length) {
        lengths.append({tr("as %1-grams").arg(length), length});
    }
    m_length = addBox(row, tr("Length"), lengths);
    m_class = addBox(row, tr("Word class"),
                     {{tr("any class"), ""},
                      {tr("nouns"), "NOUN"},
                      {tr("names"), "PROPN"},
                      {tr("verbs"), "VERB"},
                      {tr("adjectives"), "ADJ"},
                      {tr("adverbs"), "ADV"}});
    Entries omissions = {{tr("no punctuation"), int{OmitPunctuation}},
                         {tr("no stop words"), int{OmitStopWords}},
                         {tr("my own stop list…"), int{AskForStopFile}}};
    if (m_list == ListKind::Frequencies) {
        omissions.insert(1, {tr("with punctuation"), int{OmitNothing}});
    }
    m_omission = addBox(row, tr("What is left out"), omissions);
    Entries counts = {{tr("any count"), 1}};
    for (const int count : {2, 3, 5, 10, 25, 100}) {
        counts.append({tr("%1 or more").arg(count), count});
    }
    m_minCount = addBox(row, tr("Least count"), counts);
    m_minCount->setCurrentIndex(m_list == ListKind::Keywords ? 1 : 0);
}

void ListChoices::addKeywordBoxes(QHBoxLayout& row)
{
    m_direction = addBox(row, tr("Direction"),
                         {{tr("More frequent than in"), false}, {tr("Less frequent than in"), true}});
    m_reference = addBox(row, tr("Reference corpus"), {});
    m_reference->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    offerReferences();
    connect(&m_context.subcorpora(), &SubcorpusList::listChanged, this, &ListChoices::offerReferences);
    const auto measure = [](KeynessMeasure chosen, int smoothing = 1) {
        return QVariantList{static_cast<int>(chosen), smoothing};
    };
    Entries measures = {{tr("by log-likelihood"), measure(KeynessMeasure::LogLikelihood)},
                        {tr("by log ratio"), measure(KeynessMeasure::LogRatio)}};
    for (const int smoothing : {1, 10, 100, 1000}) {
        measures.append(
            {tr("by simple maths, +%1").arg(smoothing), measure(KeynessMeasure::SimpleMaths, smoothing)});
    }
    m_measure = addBox(row, tr("Measure"), measures);
}

void ListChoices::offerReferences()
{
    const QVariant before = m_reference->currentData();
    m_reference->clear();
    if (!CorpusName::split(m_corpus).subcorpus.isEmpty()) {
        m_reference->addItem(tr("the rest of the corpus"), static_cast<int>(KeywordReference::Kind::Rest));
    }
    m_reference->addItem(m_language == "en" ? tr("general English") : tr("the general language"),
                         static_cast<int>(KeywordReference::Kind::General));
    for (const CorpusInfo& corpus : m_context.corpora()) {
        QStringList names = {corpus.name};
        for (const Subcorpus& subcorpus : m_context.subcorpora().of(corpus.name)) {
            names.append(CorpusName{corpus.name, subcorpus.name}.joined());
        }
        for (const QString& name : std::as_const(names)) {
            if (name != m_corpus && primaryLanguage(corpus.language) == m_language) {
                m_reference->addItem(name, name);
            }
        }
    }
    const int kept = m_reference->findData(before);
    m_reference->setCurrentIndex(std::max(kept, 0));
    if (before.isValid() && kept < 0) {
        emit changed();
    }
}

void ListChoices::chooseStopFile()
{
    m_omission->setCurrentIndex(m_lastOmission);
    chooseFile(this, tr("A Stop List, with a Word a Line"), {listFileType(), {tr("All files"), "*"}},
               [this](const QString& path) {
                   offerStopFile(path);
                   m_lastOmission = m_omission->findData(path);
                   m_omission->setCurrentIndex(m_lastOmission);
                   emit changed();
               });
}

void ListChoices::offerStopFile(const QString& path)
{
    if (m_omission->findData(path) < 0) {
        m_omission->addItem(tr("not in %1").arg(QFileInfo(path).fileName()), path);
    }
}

ListRequest ListChoices::request() const
{
    const QVariant omission = m_omission->currentData();
    const TokenKinds tokens =
        omission == QVariant(int{OmitNothing}) ? TokenKinds::All : TokenKinds::NoPunctuation;
    ListRequest made{.list = m_list,
                     .project = m_context.projectPath(),
                     .corpus = m_corpus,
                     .options = {.kind = {static_cast<ItemAttribute>(m_attribute->currentData().toInt()),
                                          m_length->currentData().toInt(),
                                          m_list == ListKind::Keywords ? TokenKinds::WithLetter : tokens,
                                          m_class->currentData().toString()},
                                 .filter = {.minCount = m_minCount->currentData().toInt()}},
                     .dropsStopWords = isText(omission) || omission.toInt() == OmitStopWords,
                     .stopFile = isText(omission) ? omission.toString() : QString()};
    if (m_list == ListKind::Keywords) {
        const QVariant reference = m_reference->currentData();
        made.reference = isText(reference)
                             ? KeywordReference{KeywordReference::Kind::Corpus, reference.toString()}
                             : KeywordReference{static_cast<KeywordReference::Kind>(reference.toInt())};
        const QVariantList measure = m_measure->currentData().toList();
        made.options.measure = static_cast<KeynessMeasure>(measure.front().toInt());
        made.options.smoothing = measure.back().toDouble();
        made.options.isNegative = m_direction->currentData().toBool();
    }
    return made;
}

QVariantMap ListChoices::state() const
{
    QVariantMap chosen;
    for (const QComboBox* box : m_boxes) {
        // The first reference depends on the corpus, and is no choice to carry over to another.
        if (box != m_reference || box->currentIndex() > 0) {
            chosen[box->accessibleName()] = box->currentData();
        }
    }
    return chosen;
}

void ListChoices::restore(const QVariantMap& state)
{
    if (const QVariant omission = state.value(m_omission->accessibleName()); isText(omission)) {
        offerStopFile(omission.toString());
    }
    for (QComboBox* box : std::as_const(m_boxes)) {
        if (const int index = box->findData(state.value(box->accessibleName())); index >= 0) {
            box->setCurrentIndex(index);
        }
    }
    m_lastOmission = m_omission->currentIndex();
}

} // namespace syntagma::ui
