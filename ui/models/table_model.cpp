#include "ui/models/table_model.h"

#include "ui/models/shown_text.h"

#include <algorithm>
#include <optional>

namespace syntagma::ui {
namespace {

std::optional<double> numberOf(const Cell& cell)
{
    if (const auto* count = std::get_if<std::int64_t>(&cell)) {
        return static_cast<double>(*count);
    }
    const auto* real = std::get_if<double>(&cell);
    return real != nullptr ? std::optional(*real) : std::nullopt;
}

bool isNumeric(const Table& table, int column)
{
    const auto filled = std::ranges::find_if(table.rows, [column](const Row& row) {
        return !std::holds_alternative<std::monostate>(row[column]);
    });
    return filled != table.rows.end() && numberOf((*filled)[column]);
}

QVariant alignment(bool isNumber)
{
    return static_cast<int>(Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft));
}

} // namespace

QString displayText(const Cell& cell, const Column& column)
{
    if (const auto* count = std::get_if<std::int64_t>(&cell)) {
        return formatCount(*count);
    }
    if (const auto* real = std::get_if<double>(&cell)) {
        constexpr int mostDecimals = 4; // Exports have them all.
        constexpr double leastShown = 1e-4;
        if (column.decimals > mostDecimals && *real > 0 && *real < leastShown) {
            return QLocale().toString(*real, 'e', 1);
        }
        return QLocale().toString(*real, 'f', std::min(column.decimals, mostDecimals));
    }
    const auto* text = std::get_if<QString>(&cell);
    return text != nullptr ? *text : QString();
}

QVariant cellData(const Cell& cell, const Column& column, int role)
{
    const std::optional<double> number = numberOf(cell);
    switch (role) {
    case Qt::DisplayRole:
        return displayText(cell, column);
    case Qt::TextAlignmentRole:
        return alignment(number.has_value());
    case TableModel::numberRole:
        return number ? QVariant(*number) : QVariant();
    default:
        return {};
    }
}

QVariant columnData(const Column& column, bool holdsNumbers, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return column.title.isEmpty() ? column.name : column.title;
    case Qt::ToolTipRole:
        return plainToolTip(column.explanation);
    case Qt::AccessibleDescriptionRole:
        return column.explanation;
    case Qt::TextAlignmentRole:
        return alignment(holdsNumbers);
    default:
        return {};
    }
}

// The C locale would sort by code point, with all capitals first.
CellOrder::CellOrder(Qt::SortOrder order)
    : m_order(order), m_collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale())
{
    m_collator.setNumericMode(true);
}

bool CellOrder::operator()(const Cell& first, const Cell& second) const
{
    const Cell& left = m_order == Qt::AscendingOrder ? first : second;
    const Cell& right = m_order == Qt::AscendingOrder ? second : first;
    const auto* leftText = std::get_if<QString>(&left);
    const auto* rightText = std::get_if<QString>(&right);
    if (leftText != nullptr && rightText != nullptr) {
        return m_collator.compare(*leftText, *rightText) < 0;
    }
    return std::pair(leftText != nullptr, numberOf(left)) < std::pair(rightText != nullptr, numberOf(right));
}

void TableModel::setTable(Table table)
{
    beginResetModel();
    m_table = std::move(table);
    arrange();
    endResetModel();
}

void TableModel::setFilter(const QString& text)
{
    m_filter = text.trimmed();
    rearrange();
}

void TableModel::setCondition(std::function<bool(int)> condition)
{
    m_condition = std::move(condition);
    rearrange();
}

void TableModel::rearrange()
{
    beginResetModel();
    arrange();
    endResetModel();
}

void TableModel::announceCells()
{
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    emit layoutAboutToBeChanged();
    const std::vector<int> before = m_shown;
    arrange();
    std::vector<int> rowOfSource(m_table.rows.size());
    for (int row = 0; row < rowCount(); ++row) {
        rowOfSource[m_shown[row]] = row;
    }
    for (const QModelIndex& held : persistentIndexList()) {
        changePersistentIndex(held, index(rowOfSource[before[held.row()]], held.column()));
    }
    emit layoutChanged();
}

void TableModel::arrange()
{
    const auto matches = [this](const Cell& cell) {
        const auto* text = std::get_if<QString>(&cell);
        return text != nullptr && text->contains(m_filter, Qt::CaseInsensitive);
    };
    m_shown.clear();
    for (int row = 0; row < std::ssize(m_table.rows); ++row) {
        if ((!m_condition || m_condition(row)) &&
            (m_filter.isEmpty() || std::ranges::any_of(m_table.rows[row], matches))) {
            m_shown.push_back(row);
        }
    }
    if (m_sortColumn < 0 || m_sortColumn >= columnCount()) {
        return;
    }
    std::ranges::stable_sort(m_shown, CellOrder(m_sortOrder),
                             [this](int row) -> const Cell& { return m_table.rows[row][m_sortColumn]; });
}

int TableModel::shownRow(int source) const
{
    const auto found = std::ranges::find(m_shown, source);
    return found == m_shown.end() ? -1 : static_cast<int>(found - m_shown.begin());
}

Table TableModel::shownTable() const
{
    Table shown{m_table.columns, {}};
    for (const int row : m_shown) {
        shown.rows.push_back(m_table.rows[row]);
    }
    return shown;
}

Table TableModel::tableOf(const QList<int>& rows) const
{
    Table chosen{m_table.columns, {}};
    for (const int row : rows) {
        chosen.rows.push_back(m_table.rows[m_shown[row]]);
    }
    return rows.isEmpty() ? shownTable() : chosen;
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    return cellData(m_table.rows[m_shown[index.row()]][index.column()], m_table.columns[index.column()],
                    role);
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    return columnData(m_table.columns[section], isNumeric(m_table, section), role);
}

} // namespace syntagma::ui
