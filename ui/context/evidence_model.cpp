#include "ui/context/evidence_model.h"

#include "ui/widgets/labels.h"

namespace syntagma::ui {
namespace {

Row rowOf(const Evidence& evidence)
{
    QStringList marked;
    for (const int token : evidence.marks) {
        marked << QString::fromStdString(evidence.found.sentence.tokens[token].form);
    }
    return {QString::fromStdString(evidence.found.document.heading.name),
            QString::fromStdString(evidence.found.sentence.text()), marked.join(' ')};
}

} // namespace

EvidenceModel::EvidenceModel(ViewContext& context, QObject* parent)
    : QAbstractListModel(parent),
      m_context(context),
      m_pages(std::bind_front(&EvidenceModel::fetch, this),
              [this](int first, int last) { emit dataChanged(index(first), index(last)); })
{
}

void EvidenceModel::find(const Criterion& criterion, const QString& corpus)
{
    const QString name = corpus.isEmpty() ? m_context.place().corpus : corpus;
    m_search = m_context.lookUpIn(
        name, this,
        [criterion](const Corpus& searched, Progress& progress) {
            return findSentences(searched, criterion, progress);
        },
        unpack(
            [this, criterion, name](std::vector<std::int64_t> sentences) {
                m_corpus = name;
                replace(criterion, std::move(sentences));
                emit found();
            },
            [this](const QString& message) { emit failed(message); }));
}

void EvidenceModel::clear()
{
    m_search = {};
    replace({}, {});
}

void EvidenceModel::replace(Criterion criterion, std::vector<std::int64_t> sentences)
{
    beginResetModel();
    m_criterion = std::move(criterion);
    m_sentences = std::move(sentences);
    m_pages.clear();
    endResetModel();
}

Request EvidenceModel::fetch(int first, Pages<Evidence>::Receiver receive)
{
    return m_context.lookUpIn(
        m_corpus, this,
        [criterion = m_criterion, page = pageOf(m_sentences, first)](const Corpus& corpus,
                                                                     Progress& progress) {
            return showSentences(corpus, criterion, page, progress);
        },
        unpack(std::move(receive), [this](const QString& message) { emit failed(message); }));
}

Request EvidenceModel::tabulate(std::function<void(Table)> receive)
{
    const auto job = [criterion = m_criterion, sentences = m_sentences](const Corpus& corpus,
                                                                        Progress& progress) {
        Table table{{{.name = "document"}, {.name = "sentence"}, {.name = "marked"}}, {}};
        for (int first = 0; first < std::ssize(sentences); first += Pages<Evidence>::pageSize) {
            for (const Evidence& evidence :
                 showSentences(corpus, criterion, pageOf(sentences, first), progress)) {
                table.rows.push_back(rowOf(evidence));
            }
        }
        return table;
    };
    return m_context.lookUpIn(m_corpus, this, job, unpack(std::move(receive), [this](const QString& message) {
                                  emit failed(message);
                              }));
}

int EvidenceModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_sentences.size());
}

QVariant EvidenceModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const Evidence* shown = evidence(index.row());
    const QString text = shown != nullptr ? QString::fromStdString(shown->found.sentence.text()) : QString();
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

} // namespace syntagma::ui
