// The lines of a concordance. Only those in sight are read from the corpus.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/concordance/inquiry.h"

#include <QWidget>

namespace syntagma::ui {

class Grid;
class LineDelegate;

class LineTable : public QWidget {
    Q_OBJECT

public:
    /// Qt's table keeps a record for every row, and setting up more would hold up the window.
    static constexpr int mostRows = 2'000'000;

    explicit LineTable(ViewContext& context, QWidget* parent = nullptr);

    /// The hits must be in that order already.
    void setHits(SharedHits hits, const std::vector<query::HitKey>& order);

signals:
    void firstLinesShown();
    /// By a click on a header.
    void orderAsked(const std::vector<syntagma::query::HitKey>& order);
    void filterTyped(const QString& text);
    void exportingChanged(bool isExporting);
    void failed(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Model;

    void receiveLines(int first, int last);
    void fitColumns();
    void sortBy(int column);
    /// In the context pane.
    void showHit(int row);
    void openTree(int row);
    void copySelection();
    void exportTo(const QString& path);

    ViewContext& m_context;
    Grid* m_grid;
    Model* m_model;
    LineDelegate* m_delegate;
    std::vector<query::HitKey> m_order;
    int m_matchWidth = 0;
    bool m_awaitsFirstLines = false;
    Request m_hitRequest;
    Request m_copyRequest;
    std::vector<Request> m_exports;
};

} // namespace syntagma::ui
