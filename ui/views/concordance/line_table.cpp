#include "ui/views/concordance/line_table.h"

#include "engine/core/file_replacement.h"
#include "engine/formats/tables/table_writer.h"
#include "ui/models/pages.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/views/concordance/line_delegate.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/table_export.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QFileInfo>
#include <QHeaderView>

namespace syntagma::ui {
namespace {

/// Enough to fill a wide screen.
constexpr query::LineWidth shownWidth{.context = 25, .longestMatch = 40};

/// Streams, since a million lines are too many to hold. Returns how many were written.
std::size_t writeLines(const Corpus& corpus, const query::Hits& hits, const QString& path, Progress& progress)
{
    const TableFormat format = tableFormatNamed(QFileInfo(path).suffix()).value_or(TableFormat::Csv);
    TableWriter writer(query::lineColumns(), format, TableReadership::Spreadsheets);
    FileReplacement file(path);
    std::string text;
    const auto flush = [&] {
        file.write(text);
        text.clear();
    };
    writer.appendHeader(text);
    const auto append = [&](const Row& row) {
        writer.appendRow(text, row);
        flush();
    };
    query::listLines(corpus, hits, {}, append, progress);
    writer.appendFooter(text);
    flush();
    file.commit();
    return hits.size();
}

} // namespace

class LineTable::Model : public QAbstractTableModel {
public:
    explicit Model(LineTable& table)
        : QAbstractTableModel(&table),
          m_table(table),
          m_pages(std::bind_front(&Model::fetch, this), std::bind_front(&LineTable::receiveLines, &table))
    {
    }

    [[nodiscard]] const SharedHits& hits() const { return m_hits; }
    [[nodiscard]] const query::Line* line(int row) const { return m_pages.find(row); }

    void setHits(SharedHits hits)
    {
        beginResetModel();
        m_hits = std::move(hits);
        m_pages.clear();
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(std::min<std::size_t>(m_hits->size(), mostRows));
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const query::Line* found = index.isValid() && role == Qt::DisplayRole ? line(index.row()) : nullptr;
        if (found == nullptr) {
            return {};
        }
        return QStringList{found->document, found->left.text, found->match.text, found->right.text}.at(
            index.column());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || section < 0 || section >= std::ssize(m_columns)) {
            return {};
        }
        if (role == Qt::TextAlignmentRole && (section == LeftColumn || section == MatchColumn)) {
            return int(Qt::AlignVCenter | (section == LeftColumn ? Qt::AlignRight : Qt::AlignHCenter));
        }
        return role == Qt::DisplayRole ? m_columns[section].title : QVariant();
    }

private:
    Request fetch(int first, const Pages<query::Line>::Receiver& receive)
    {
        return m_table.m_context.lookUp(
            &m_table,
            [hits = m_hits, first](const Corpus& corpus, Progress& progress) {
                const auto rest = std::span(*hits).subspan(first);
                const std::size_t count = std::min<std::size_t>(rest.size(), Pages<query::Line>::pageSize);
                return query::linesOf(corpus, rest.first(count), shownWidth, progress);
            },
            unpack(receive, [this](const QString& message) { emit m_table.failed(message); }));
    }

    LineTable& m_table;
    SharedHits m_hits = std::make_shared<query::Hits>();
    std::vector<Column> m_columns = query::lineColumns();
    mutable Pages<query::Line> m_pages;
};

LineTable::LineTable(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_grid(new Grid),
      m_model(new Model(*this)),
      m_delegate(new LineDelegate(std::bind_front(&Model::line, m_model), this))
{
    m_grid->setFont(textFont());
    constexpr int rowPadding = 6;
    m_grid->setAccessibleName(tr("Concordance lines"));
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(m_delegate);
    m_grid->stopFitting();
    m_grid->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + rowPadding);
    m_grid->horizontalHeader()->setStretchLastSection(true);
    // The header would go through every selected row to learn whether a whole column is selected.
    m_grid->horizontalHeader()->setSelectionModel(new QItemSelectionModel(m_model, this));
    m_grid->viewport()->installEventFilter(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_grid);
    setFocusProxy(m_grid);

    connect(m_grid->horizontalHeader(), &QHeaderView::sectionClicked, this, &LineTable::sortBy);
    connect(m_grid, &Grid::rowChosen, this, &LineTable::showHit);
    connect(m_grid, &Grid::activated, this, [this](const QModelIndex& index) { openTree(index.row()); });
    connect(m_grid, &Grid::textTyped, this, &LineTable::filterTyped);

    addAction(tr("&Copy Rows"), this, &LineTable::copySelection)->setObjectName("copy");
    addAction(themedIcon("export"), tr("&Export Table…"), this, [this] {
        chooseTableFile(this, tr("Concordance"), [this](const QString& path) { exportTo(path); });
    })->setObjectName("export");
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void LineTable::setHits(SharedHits hits, const std::vector<query::HitKey>& order)
{
    m_order = order;
    m_delegate->setOrder(order);
    m_hitRequest = {};
    m_matchWidth = 0;
    m_awaitsFirstLines = true;
    m_model->setHits(std::move(hits));
    m_grid->scrollToTop();
    if (m_model->rowCount({}) > 0) {
        std::ignore = m_model->line(0); // Without waiting for the next paint.
    }
}

void LineTable::receiveLines(int first, int last)
{
    const QFontMetrics metrics(matchFont(m_grid->font()));
    const int before = m_matchWidth;
    for (int row = first; row <= last; ++row) {
        m_matchWidth = std::max(m_matchWidth, metrics.horizontalAdvance(m_model->line(row)->match.text));
    }
    if (m_matchWidth != before) {
        fitColumns();
    }
    emit m_model->dataChanged(m_model->index(first, DocumentColumn), m_model->index(last, RightColumn));
    if (std::exchange(m_awaitsFirstLines, false)) {
        emit firstLinesShown();
        if (isVisible()) {
            m_grid->selectRow(first);
            showHit(first);
        }
    }
}

bool LineTable::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        fitColumns();
    }
    return QWidget::eventFilter(watched, event);
}

void LineTable::fitColumns()
{
    constexpr int documentShares = 8;
    constexpr int matchShares = 3;
    const int width = m_grid->viewport()->width();
    const auto titleWidth = [this](LineColumn column) {
        return m_grid->titleWidth(column, true);
    };
    const int document = std::max(width / documentShares, titleWidth(DocumentColumn));
    const int match = std::max(std::min(m_matchWidth + 2 * LineDelegate::padding + 2, width / matchShares),
                               titleWidth(MatchColumn));
    m_grid->setColumnWidth(DocumentColumn, document);
    m_grid->setColumnWidth(MatchColumn, match);
    m_grid->setColumnWidth(LeftColumn, (width - document - match) / 2);
}

/// A second click reverses the order, and a third restores that of the corpus.
void LineTable::sortBy(int column)
{
    static const QStringList orders = {"document", "left", "match,R1,R2", "right"};
    const std::vector<query::HitKey> ascending = query::keysNamed(orders[column]);
    std::vector<query::HitKey> descending = ascending;
    for (query::HitKey& key : descending) {
        key.descends = true;
    }
    if (m_order == descending) {
        emit orderAsked({});
    } else {
        emit orderAsked(m_order == ascending ? descending : ascending);
    }
}

void LineTable::showHit(int row)
{
    m_hitRequest = m_context.lookUp(
        this,
        [hit = m_model->hits()->at(row)](const Corpus& corpus, Progress& progress) {
            return criteria::AtRuns(query::runsOf(corpus, hit, progress));
        },
        unpack([this](const criteria::AtRuns& runs) { m_context.showEvidence({}, runs); },
               [this](const QString& message) { emit failed(message); }));
}

void LineTable::openTree(int row)
{
    m_hitRequest = m_context.lookUp(
        this,
        [hit = m_model->hits()->at(row)](const Corpus& corpus, Progress& progress) {
            return query::runsOf(corpus, hit, progress).front().sentence;
        },
        unpack([this](std::int64_t sentence) { m_context.go({.view = views::parse, .sentence = sentence}); },
               [this](const QString& message) { emit failed(message); }));
}

void LineTable::copySelection()
{
    constexpr std::size_t mostCopied = 50'000;
    query::Hits chosen;
    for (const int row : m_grid->selectedRows()) {
        chosen.push_back(m_model->hits()->at(row));
    }
    const query::Hits& hits = chosen.empty() ? *m_model->hits() : chosen;
    if (hits.size() > mostCopied) {
        showFailure(this, tr("The lines were not copied."),
                    tr("There are too many for the clipboard. Export them."));
        return;
    }
    m_copyRequest = m_context.lookUp(
        this,
        [hits](const Corpus& corpus, Progress& progress) {
            Table table{query::lineColumns()};
            query::listLines(
                corpus, hits, {}, [&table](Row row) { table.rows.push_back(std::move(row)); }, progress);
            return table;
        },
        unpack(copyTable, [this](const QString& message) { emit failed(message); }));
}

void LineTable::exportTo(const QString& path)
{
    std::erase_if(m_exports, [](const Request& request) { return !request.isPending(); });
    m_exports.push_back(m_context.engine().submit(
        Lane::Long, this,
        [name = m_context.place().corpus, hits = m_model->hits(), path](Workspace& workspace,
                                                                        Progress& progress) {
            return writeLines(*workspace.corpus(name), *hits, path, progress);
        },
        [this](const Outcome<std::size_t>& outcome) {
            emit exportingChanged(std::ranges::any_of(m_exports, &Request::isPending));
            if (outcome.error) {
                showFailure(this, tr("The table was not exported."), outcome.error->message());
            }
        }));
    emit exportingChanged(true);
}

} // namespace syntagma::ui
