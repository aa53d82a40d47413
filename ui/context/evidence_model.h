// All the sentences that meet a criterion, loaded as they come into sight.
#pragma once

#include "ui/models/pages.h"
#include "ui/state/view_context.h"

#include <QAbstractListModel>

namespace syntagma::ui {

class EvidenceModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit EvidenceModel(ViewContext& context, QObject* parent = nullptr);

    /// In the present corpus, unless another is named. The rows stay until found() or failed().
    void find(const Criterion& criterion, const QString& corpus = {});
    void clear();
    [[nodiscard]] std::int64_t sentence(int row) const { return m_sentences[row]; }
    [[nodiscard]] const QString& corpus() const { return m_corpus; }
    [[nodiscard]] const Criterion& criterion() const { return m_criterion; }
    /// Null while it is on its way.
    [[nodiscard]] const Evidence* evidence(int row) const { return m_pages.find(row); }
    /// Fetches every row, with the columns document, sentence and marked.
    Request tabulate(std::function<void(Table)> receive);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

signals:
    void found();
    void failed(const QString& message);

private:
    Request fetch(int first, Pages<Evidence>::Receiver receive);
    void replace(Criterion criterion, std::vector<std::int64_t> sentences);

    ViewContext& m_context;
    QString m_corpus;
    Criterion m_criterion;
    std::vector<std::int64_t> m_sentences;
    mutable Pages<Evidence> m_pages;
    Request m_search;
};

} // namespace syntagma::ui
