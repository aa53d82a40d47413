#include "ui/views/search/result_list.h"

#include "ui/theme/flat_style.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_export.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace syntagma::ui {
namespace {

constexpr int resultPadding = 8;
constexpr int excerptLines = 2;

QTextCharFormat formatOf(Highlight match)
{
    QTextCharFormat format;
    if (match == Highlight::Expansion) {
        format.setForeground(themeColors().accent);
    } else {
        format.setBackground(themeColors().mark);
        format.setFontUnderline(match == Highlight::Pair);
    }
    return format;
}

class ResultDelegate : public QStyledItemDelegate {
public:
    ResultDelegate(const ResultModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        painter->setClipRect(option.rect);
        painter->setFont(option.font);
        drawListItem(*painter, option, resultPadding);
        if (const Snippet* snippet = m_model.snippet(index.row())) {
            paintResult(*painter, option, index.row(), *snippet);
        }
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return {resultPadding, (1 + excerptLines) * option.fontMetrics.height() + 2 * resultPadding};
    }

private:
    void paintResult(QPainter& painter, const QStyleOptionViewItem& option, int row,
                     const Snippet& snippet) const
    {
        const Colors& colors = themeColors();
        const QFontMetrics& metrics = option.fontMetrics;
        QRect area = option.rect.adjusted(resultPadding, resultPadding - 2, -resultPadding, 0);
        const int rankWidth = metrics.horizontalAdvance(QString::number(std::max(99, row + 1)));
        painter.setPen(colors.mutedText);
        painter.drawText(QRect(area.topLeft(), QSize(rankWidth, metrics.height())), Qt::AlignRight,
                         QString::number(row + 1));
        area.setLeft(area.left() + rankWidth + resultPadding);

        const MatchedText title = snippet.title.text.isEmpty() ? MatchedText{snippet.name} : snippet.title;
        QString remark = QLocale().toString(m_model.found().result->ranking[row].score, 'f', 2);
        if (!title.text.startsWith(snippet.name)) {
            remark.prepend(elided(snippet.name, metrics, area.width() / 4) + QStringLiteral("  ·  "));
        }
        if (m_model.isRelevant(row)) {
            remark.prepend(ResultModel::tr("✓ relevant  ·  "));
            painter.setPen(colors.accent);
        }
        painter.drawText(area, Qt::AlignRight, remark);

        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter.setPen(colors.text);
        const int remarkWidth = metrics.horizontalAdvance(remark) + resultPadding;
        paintMatched(painter, title, bold, area.adjusted(0, 0, -remarkWidth, 0), 1);
        paintMatched(painter, snippet.excerpt, option.font, area.adjusted(0, metrics.height() + 3, 0, 0),
                     excerptLines);
    }

    const ResultModel& m_model;
};

} // namespace

void paintMatched(QPainter& painter, const MatchedText& matched, const QFont& font, const QRect& area,
                  int lines)
{
    QList<QTextLayout::FormatRange> formats;
    for (const auto& [begin, end, match] : matched.marks) {
        formats.push_back({begin, end - begin, formatOf(match)});
    }
    const QFontMetrics metrics(font);
    QTextLayout layout(matched.text, font);
    layout.setFormats(formats);
    layout.beginLayout();
    for (int number = 0; number < lines; ++number) {
        if (QTextLine line = layout.createLine(); line.isValid()) {
            line.setLineWidth(area.width() - metrics.horizontalAdvance(u'…'));
            line.setPosition(QPoint(0, number * metrics.height()));
        }
    }
    layout.endLayout();
    layout.draw(&painter, area.topLeft());
    const QTextLine last = layout.lineAt(layout.lineCount() - 1);
    if (last.textStart() + last.textLength() < matched.text.size()) {
        painter.drawText(area.topLeft() + QPointF(last.naturalTextWidth(), last.y() + last.ascent()),
                         QString(u'…'));
    }
}

ResultModel::ResultModel(ViewContext& context, QObject* parent)
    : QAbstractListModel(parent),
      m_context(context),
      m_pages(std::bind_front(&ResultModel::fetch, this),
              [this](int first, int last) { emit dataChanged(index(first), index(last)); })
{
}

void ResultModel::setRetrieved(Retrieved found, QList<Id> relevant)
{
    beginResetModel();
    m_found = std::move(found);
    m_relevant = std::move(relevant);
    m_pages.clear();
    endResetModel();
}

bool ResultModel::isRelevant(int row) const
{
    return m_relevant.contains(m_found.result->ranking[row].document);
}

Request ResultModel::fetch(int first, Pages<Snippet>::Receiver receive)
{
    const auto job = [found = m_found, first](const Corpus& corpus, Progress& progress) {
        const auto rest = std::span(found.result->ranking).subspan(first);
        const auto page = rest.first(std::min<std::size_t>(rest.size(), Pages<Snippet>::pageSize));
        return snippetsOf(page, found.result->query, *found.index, corpus, progress);
    };
    return m_context.lookUp(
        this, job, unpack(std::move(receive), [this](const QString& message) { emit failed(message); }));
}

int ResultModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_found.result ? 0 : static_cast<int>(m_found.result->ranking.size());
}

QVariant ResultModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const Snippet* shown = snippet(index.row());
    if (shown == nullptr) {
        return QString();
    }
    QStringList lines = {shown->name, shown->title.text, shown->excerpt.text};
    lines.removeAll(QString());
    lines.removeDuplicates();
    return role == Qt::ToolTipRole ? plainToolTip(lines.join('\n')) : lines.join('\n');
}

ResultList::ResultList(ResultModel& model, ViewContext& context)
{
    setFont(textFont());
    setModel(&model);
    setItemDelegate(new ResultDelegate(model, this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setAccessibleName(ResultModel::tr("Results"));
    setContextMenuPolicy(Qt::ActionsContextMenu);

    addAction(ResultModel::tr("&Copy Result"), this, [this] {
        QGuiApplication::clipboard()->setText(currentIndex().data().toString());
    })->setObjectName("copy");
    const auto exportTo = [this, &model, &context](const QString& path) {
        m_export = context.lookUp(
            this,
            [found = model.found()](const Corpus& corpus, Progress& progress) {
                return resultTable(*found.result, *found.index, corpus, progress);
            },
            unpack([this, path](Table table) { exportTable(this, std::move(table), path); },
                   [this](const QString& message) {
                       showFailure(this, ResultModel::tr("The results could not be exported"), message);
                   }));
    };
    addAction(themedIcon("export"), ResultModel::tr("&Export Results…"), this, [this, exportTo] {
        chooseTableFile(this, accessibleName(), exportTo);
    })->setObjectName("export");
}

} // namespace syntagma::ui
