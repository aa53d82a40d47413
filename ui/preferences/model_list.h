// The installed models, with buttons that add and remove the user's own.
#pragma once

#include "engine/syntax/installed_models.h"

#include <QWidget>

class QPushButton;

namespace syntagma::ui {

class Background;
class Grid;
class TableModel;

class ModelList : public QWidget {
    Q_OBJECT

public:
    explicit ModelList(QWidget* parent = nullptr);

private:
    void refresh();
    void install(const QString& folder);
    void removeChosen();
    /// Null unless the user's own is chosen.
    [[nodiscard]] const InstalledModel* removable() const;

    std::vector<InstalledModel> m_models;
    TableModel* m_table;
    Grid* m_grid;
    QPushButton* m_remove;
    Background* m_work;
};

} // namespace syntagma::ui
