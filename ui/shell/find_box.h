// The box that leads to a word's profile or a query's concordance, completing words from the corpus.
#pragma once

#include "ui/state/view_context.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace syntagma::ui {

class FindBox : public QLineEdit {
    Q_OBJECT

public:
    explicit FindBox(ViewContext& context, QWidget* parent = nullptr);

private:
    static constexpr int mostSuggestions = 12;

    void suggest(const QString& prefix);
    void find(const QString& word);

    ViewContext& m_context;
    QStringListModel* m_suggestions;
    QCompleter* m_completer;
    Request m_request;
};

} // namespace syntagma::ui
