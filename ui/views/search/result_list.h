// Ranked documents, each with its title and an excerpt in which the matches are marked.
#pragma once

#include "engine/retrieval/snippets.h"
#include "ui/models/pages.h"
#include "ui/state/view_context.h"

#include <QListView>

namespace syntagma::ui {

/// In so many lines, the last of which gives way with an ellipsis.
void paintMatched(QPainter& painter, const MatchedText& matched, const QFont& font, const QRect& area,
                  int lines);

/// A query's result with the index that it came from.
struct Retrieved {
    std::shared_ptr<const SearchIndex> index;
    std::shared_ptr<const RetrievalResult> result;
};

/// Snippets are cut as their rows come into sight.
class ResultModel : public QAbstractListModel {
    Q_OBJECT

public:
    ResultModel(ViewContext& context, QObject* parent);

    /// `relevant` are the documents to be shown as judged so.
    void setRetrieved(Retrieved found, QList<Id> relevant);
    [[nodiscard]] const Retrieved& found() const { return m_found; }
    /// Null until it has arrived.
    [[nodiscard]] const Snippet* snippet(int row) const { return m_pages.find(row); }
    [[nodiscard]] bool isRelevant(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

signals:
    void failed(const QString& message);

private:
    Request fetch(int first, Pages<Snippet>::Receiver receive);

    ViewContext& m_context;
    Retrieved m_found;
    QList<Id> m_relevant;
    mutable Pages<Snippet> m_pages;
};

class ResultList : public QListView {
public:
    ResultList(ResultModel& model, ViewContext& context);

private:
    Request m_export;
};

} // namespace syntagma::ui
