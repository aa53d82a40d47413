#include "ui/views/search/match_model.h"

#include "ui/widgets/labels.h"

namespace syntagma::ui {

MatchModel::MatchModel(ViewContext& context, QObject* parent)
    : QAbstractListModel(parent),
      m_context(context),
      m_pages(std::bind_front(&MatchModel::fetch, this),
              [this](int first, int last) { emit dataChanged(index(first), index(last)); })
{
}

void MatchModel::setFound(FoundCaptions found)
{
    beginResetModel();
    m_found = std::move(found);
    m_pages.clear();
    endResetModel();
}

const semantics::MatchedCaption* MatchModel::caption(int row) const
{
    return row < 0 ? nullptr : m_pages.find(row);
}

Request MatchModel::fetch(int first, CaptionPages::Receiver receive)
{
    const auto job = [found = m_found, first](const Corpus& corpus, Progress& progress) {
        return describeMatches(*found.matches, first, CaptionPages::pageSize, found.archive->index, corpus,
                               progress);
    };
    return m_context.lookUp(
        this, job, unpack(std::move(receive), [this](const QString& message) { emit failed(message); }));
}

int MatchModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_found.matches ? 0 : static_cast<int>(m_found.matches->ranking.size());
}

QVariant MatchModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const semantics::MatchedCaption* matched = caption(index.row());
    if (matched == nullptr) {
        return QString();
    }
    if (role == Qt::DisplayRole) {
        return matched->caption.text;
    }
    constexpr int longestTip = 600;
    const QString& text = matched->caption.text;
    QStringList lines = {matched->picture ? matched->picture->path : matched->name,
                         text.size() > longestTip ? text.left(longestTip) + u'…' : text, matched->why()};
    lines.removeAll(QString());
    return plainToolTip(lines.join(u'\n'));
}

} // namespace syntagma::ui
