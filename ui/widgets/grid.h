// The look and the keys that all tables share, over any model.
#pragma once

#include <QTableView>

namespace syntagma::ui {

/// Rows have one fixed height, so a model is asked only for those in sight. Text that is cut short shows in
/// full as a tooltip.
class Grid : public QTableView {
    Q_OBJECT

public:
    explicit Grid(QWidget* parent = nullptr);

    /// Draws a bar behind each number of the column, full at `largest`.
    void setBars(int column, double largest);
    /// Gives this column the room to spare, and a third at least, whatever the first rows hold.
    void setMainColumn(int column) { m_mainColumn = column; }
    /// Shares the width out anew by the first rows. Columns keep a width that the user has dragged them to.
    void fitColumns();
    /// What the column's header needs, with or without the mark of sorting.
    [[nodiscard]] int titleWidth(int column, bool isSorted) const;
    /// Leaves the widths of the columns to the grid's owner.
    void stopFitting() { m_fitsColumns = false; }
    [[nodiscard]] QList<int> selectedRows() const;

    void keyboardSearch(const QString& search) override;

signals:
    /// The user clicked on the row or moved to it.
    void rowChosen(int row);
    /// Typing in a table asks for its filter.
    void textTyped(const QString& text);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Delegate;

    void fitRows();

    Delegate* m_delegate;
    int m_mainColumn = -1;
    bool m_fitsColumns = true;
};

} // namespace syntagma::ui
