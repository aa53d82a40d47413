#include "ui/preferences/model_list.h"

#include "engine/core/language.h"
#include "ui/models/table_model.h"
#include "ui/widgets/background.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QPushButton>

namespace syntagma::ui {

ModelList::ModelList(QWidget* parent)
    : QWidget(parent),
      m_table(new TableModel(this)),
      m_grid(new Grid),
      m_remove(new QPushButton(tr("Remove…"))),
      m_work(new Background(this))
{
    m_grid->setAccessibleName(tr("Installed models"));
    m_grid->setModel(m_table);
    m_grid->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* add = new QPushButton(tr("Install a Model…"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(m_remove);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(wrappingLabel(tr("Texts in these languages are tagged and parsed. Corpus ▸ Train a "
                                       "Model makes a folder to install, for another language or your own "
                                       "kind of English."),
                                    TextRole::Muted));
    layout->addWidget(m_grid, 1);
    layout->addLayout(buttons);
    refresh();

    connect(add, &QPushButton::clicked, this, [this] {
        chooseFolder(this, tr("Model folder"), [this](const QString& folder) { install(folder); });
    });
    connect(m_remove, &QPushButton::clicked, this, &ModelList::removeChosen);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { m_remove->setEnabled(removable() != nullptr); });
    connect(m_work, &Background::failed, this, [this](const QString& message) {
        showFailure(this, tr("The models were not changed."), message);
    });
}

void ModelList::refresh()
{
    m_models = installedModels();
    m_table->setTable(modelTable(m_models));
    m_grid->fitColumns();
    m_remove->setEnabled(false);
}

void ModelList::install(const QString& folder)
{
    m_work->run([folder](Progress&) { return installModel(folder); }, [this](const QString&) { refresh(); });
}

const InstalledModel* ModelList::removable() const
{
    const QList<int> rows = m_grid->selectedRows();
    return !rows.isEmpty() && m_models[rows.front()].isOwn ? &m_models[rows.front()] : nullptr;
}

void ModelList::removeChosen()
{
    const InstalledModel* model = removable();
    if (model == nullptr) {
        return;
    }
    const auto remove = [language = model->language](Progress&) {
        removeModel(language);
        return language;
    };
    confirm(this,
            {tr("Remove the model of %1?").arg(languageTitle(model->language)),
             tr("The folder %1 is deleted. Corpora keep their trees.").arg(shortPath(model->folder)),
             tr("Delete the Folder"), tr("Cancel")},
            [this, remove] { m_work->run(remove, [this](const QString&) { refresh(); }); });
}

} // namespace syntagma::ui
