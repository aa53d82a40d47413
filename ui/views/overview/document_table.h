// The table of a corpus's documents. The engine sorts and filters it, and only rows in sight are fetched.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/overview/document_list.h"
#include "ui/widgets/table_view.h"

namespace syntagma::ui {

class DocumentTable : public TableFrame {
    Q_OBJECT

public:
    explicit DocumentTable(ViewContext& context, QWidget* parent = nullptr);

    /// What can be done with the chosen rows. They are in the context menu too.
    [[nodiscard]] QList<QAction*> documentActions() const { return {m_makeSubcorpus, m_rename, m_remove}; }

signals:
    void listed(int documents);
    void failed(const QString& message);

protected:
    void applyFilter(const QString& text) override;
    void copySelection() override;
    void exportTo(const QString& path) override;

private:
    class Model;

    void list();
    QAction* addDocumentAction(const QString& text, const QString& toolTip, DocumentTask task);
    void enableDocumentActions();
    /// With no row selected, all that pass the filter.
    [[nodiscard]] std::vector<std::int64_t> chosenDocuments() const;
    Request tabulate(std::vector<std::int64_t> documents, std::function<void(Table)> receive);

    ViewContext& m_context;
    Model* m_model;
    QAction* m_makeSubcorpus;
    QAction* m_rename;
    QAction* m_remove;
    DocumentQuery m_query;
    Request m_naming;
    Request m_listing;
    Request m_copy;
    Request m_export;
};

} // namespace syntagma::ui
