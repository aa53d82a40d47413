#include "ui/widgets/grid.h"

#include "ui/models/table_model.h"
#include "ui/theme/flat_style.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QHeaderView>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolTip>

#include <numeric>

namespace syntagma::ui {
namespace {

constexpr int cellPadding = 8;

/// Wide columns give way, down to `narrowest`. The main one keeps more. It also gets any room to spare, but
/// in a wide table shares that, or the eye would have far to go from a word to its figures.
void shareOut(std::vector<int>& widths, int mainColumn, int available, int narrowest)
{
    constexpr int mainShares = 3;
    const int wanted = std::exchange(widths[mainColumn], 0);
    const auto othersAt = [&widths](int cap) {
        return std::accumulate(widths.begin(), widths.end(), 0,
                               [cap](int sum, int width) { return sum + std::min(width, cap); });
    };
    int cap = std::max(available, narrowest);
    while (cap > narrowest && othersAt(cap) + std::min(wanted, mainShares * cap) > available) {
        --cap;
    }
    const int left = available - othersAt(cap);
    for (int& width : widths) {
        width = std::min(width, cap);
    }
    const int others = static_cast<int>(widths.size()) - 1;
    const int extra = std::max(0, left - std::max(wanted, mainShares * narrowest)) / (others + 1);
    for (int& width : widths) {
        width += extra;
    }
    widths[mainColumn] = std::max(left - others * extra, std::min(wanted, narrowest));
}

bool isOnScrollingPage(const QWidget& widget)
{
    for (const QWidget* outer = widget.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (const auto* page = qobject_cast<const QAbstractScrollArea*>(outer)) {
            return page->verticalScrollBar()->maximum() > 0;
        }
    }
    return false;
}

} // namespace

class Grid::Delegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setBars(int column, double largest)
    {
        m_barColumn = column;
        m_largest = largest;
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors& colors = themeColors();
        const QColor ground =
            option.state.testFlag(QStyle::State_Selected) ? colors.softAccent : colors.surface;
        painter->fillRect(option.rect, ground);
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(QRect(0, option.rect.top(), 2, option.rect.height()), colors.accent);
        }
        if (index.column() == m_barColumn && m_largest > 0) {
            QRectF bar = option.rect.adjusted(3, 4, -3, -4);
            const double share = std::max(0.0, index.data(TableModel::numberRole).toDouble() / m_largest);
            bar.setLeft(bar.right() - std::max(2.0, bar.width() * share));
            drawPanel(*painter, bar, blend(ground, colors.accent, 0.2), Qt::transparent, 3);
        }
        const QRect area = option.rect.adjusted(cellPadding, 0, -cellPadding, 0);
        const QVariant alignment = index.data(Qt::TextAlignmentRole);
        const QVariant ink = index.data(Qt::ForegroundRole);
        painter->setPen(ink.isValid() ? ink.value<QColor>() : colors.text);
        painter->drawText(area, alignment.isValid() ? alignment.toInt() : Qt::AlignVCenter,
                          elided(lineOf(index), option.fontMetrics, area.width()));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {option.fontMetrics.horizontalAdvance(lineOf(index)) + 2 * cellPadding + 2,
                option.fontMetrics.height()};
    }

    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override
    {
        const bool isCut = sizeHint(option, index).width() > option.rect.width();
        QToolTip::showText(event->globalPos(), isCut ? plainToolTip(index.data().toString()) : QString(),
                           view);
        return true;
    }

private:
    static QString lineOf(const QModelIndex& index)
    {
        constexpr int longestLine = 300;
        return index.data().toString().left(longestLine).simplified();
    }

    int m_barColumn = -1;
    double m_largest = 0;
};

Grid::Grid(QWidget* parent) : QTableView(parent), m_delegate(new Delegate(this))
{
    constexpr int rowsMeasured = 40;
    setItemDelegate(m_delegate);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    fitRows();

    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setResizeContentsPrecision(rowsMeasured);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setTextElideMode(Qt::ElideRight);
    connect(header, &QHeaderView::sectionResized, this, [this, header] {
        m_fitsColumns = m_fitsColumns && header->cursor().shape() != Qt::SplitHCursor;
    });
}

void Grid::setBars(int column, double largest)
{
    m_delegate->setBars(column, largest);
}

int Grid::titleWidth(int column, bool isSorted) const
{
    const QString title = model()->headerData(column, Qt::Horizontal).toString();
    return horizontalHeader()->fontMetrics().horizontalAdvance(title) + (isSorted ? 5 : 2) * cellPadding + 2;
}

void Grid::fitColumns()
{
    if (!m_fitsColumns || model() == nullptr || model()->columnCount() == 0) {
        return;
    }
    std::vector<int> widths(model()->columnCount());
    int widestText = 0;
    for (int column = 0; column < std::ssize(widths); ++column) {
        const bool isSorted = isSortingEnabled() && horizontalHeader()->sortIndicatorSection() == column;
        widths[column] = std::max(sizeHintForColumn(column), titleWidth(column, isSorted));
        const int alignment = model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt();
        if ((alignment & Qt::AlignRight) == 0 && widths[column] > widths[widestText]) {
            widestText = column;
        }
    }
    if (m_mainColumn >= 0 && m_mainColumn < std::ssize(widths)) {
        widestText = m_mainColumn;
        widths[widestText] = std::max(widths[widestText], viewport()->width() / 3);
    }
    shareOut(widths, widestText, viewport()->width(), 12 * fontMetrics().averageCharWidth());
    for (int column = 0; column < std::ssize(widths); ++column) {
        setColumnWidth(column, widths[column]);
    }
}

QList<int> Grid::selectedRows() const
{
    QList<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows << row;
        }
    }
    std::sort(rows.begin(), rows.end());
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void Grid::keyboardSearch(const QString& search)
{
    if (!search.isEmpty() && search.front().isPrint()) {
        emit textTyped(search);
    }
}

void Grid::fitRows()
{
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + cellPadding + 2);
}

void Grid::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        fitRows();
    }
}

void Grid::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void Grid::mousePressEvent(QMouseEvent* event)
{
    QTableView::mousePressEvent(event);
    if (const QModelIndex index = indexAt(event->position().toPoint()); index.isValid()) {
        emit rowChosen(index.row());
    }
}

void Grid::wheelEvent(QWheelEvent* event)
{
    // On a page that scrolls, the wheel moves the page until the user has clicked into the table.
    if (!hasFocus() && isOnScrollingPage(*this)) {
        event->ignore();
    } else {
        QTableView::wheelEvent(event);
    }
}

void Grid::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        // Qt would copy one cell.
        if (auto* copy = parentWidget()->findChild<QAction*>("copy")) {
            copy->trigger();
        }
        return;
    }
    const int before = selectionModel()->hasSelection() ? currentIndex().row() : -1;
    QTableView::keyPressEvent(event);
    if (selectionModel()->hasSelection() && currentIndex().row() != before) {
        emit rowChosen(currentIndex().row());
    }
}

} // namespace syntagma::ui
