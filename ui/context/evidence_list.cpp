#include "ui/context/evidence_list.h"

#include "ui/context/marked_text.h"
#include "ui/theme/flat_style.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/table_export.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace syntagma::ui {
namespace {

constexpr int padding = 8;

/// Lays the text out in two lines, and returns how much of it they hold.
int layOut(QTextLayout& layout, const QString& text, int width, int lineHeight)
{
    layout.setText(text);
    layout.beginLayout();
    int held = 0;
    for (const int top : {0, lineHeight}) {
        if (QTextLine line = layout.createLine(); line.isValid()) {
            line.setLineWidth(width);
            line.setPosition(QPoint(0, top));
            held += line.textLength();
        }
    }
    layout.endLayout();
    return held;
}

void paintExcerpt(QPainter& painter, const QStyleOptionViewItem& option, const Evidence& evidence)
{
    const QRect area = option.rect.adjusted(padding, padding / 2, -padding, -padding / 2);
    // A sentence that fits is shown whole; in another, the first mark comes within the first line.
    const int perLine = area.width() / option.fontMetrics.averageCharWidth();
    const int lead =
        std::ssize(evidence.found.sentence.text()) < 7 * perLine / 4 ? 2 * perLine : 3 * perLine / 4;
    const MarkedText line =
        excerpt(evidence.found.sentence, evidence.marks.empty() ? 0 : evidence.marks.front(), lead);
    QTextCharFormat marked;
    marked.setBackground(themeColors().mark);
    QList<QTextLayout::FormatRange> formats;
    for (const int token : evidence.marks) {
        const TextSpan span = line.tokens.front()[token];
        formats.push_back({span.begin, span.end - span.begin, marked});
    }
    QTextLayout layout;
    layout.setFont(option.font);
    layout.setFormats(formats);
    const int width = area.width() - option.fontMetrics.horizontalAdvance(u'…');
    const int held = layOut(layout, line.text, width, option.fontMetrics.height());
    painter.setPen(themeColors().text);
    layout.draw(&painter, area.topLeft());
    if (held < line.text.size()) {
        const QTextLine last = layout.lineAt(layout.lineCount() - 1);
        painter.drawText(area.topLeft() + QPointF(last.naturalTextWidth(), last.y() + last.ascent()),
                         QString(u'…'));
    }
}

class ExcerptDelegate : public QStyledItemDelegate {
public:
    ExcerptDelegate(const EvidenceModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors& colors = themeColors();
        painter->save();
        painter->setClipRect(option.rect);
        if (option.state.testFlag(QStyle::State_Selected)) {
            const bool focused = option.state.testFlag(QStyle::State_HasFocus);
            drawPanel(*painter, option.rect, colors.softAccent, focused ? colors.accent : colors.softAccent,
                      4);
        } else {
            painter->fillRect(option.rect.adjusted(padding, option.rect.height() - 1, -padding, 0),
                              colors.border);
        }
        if (const Evidence* evidence = m_model.evidence(index.row())) {
            paintExcerpt(*painter, option, *evidence);
        }
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return {padding, 2 * option.fontMetrics.height() + padding + 1};
    }

private:
    const EvidenceModel& m_model;
};

} // namespace

EvidenceList::EvidenceList(EvidenceModel& model, QWidget* parent) : QListView(parent)
{
    setFont(textFont());
    setModel(&model);
    setItemDelegate(new ExcerptDelegate(model, this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(QObject::tr("Sentences"));
    setContextMenuPolicy(Qt::ActionsContextMenu);

    addAction(QObject::tr("&Copy Sentence"), this, [this] {
        QGuiApplication::clipboard()->setText(currentIndex().data().toString());
    })->setObjectName("copy");
    addAction(themedIcon("export"), QObject::tr("&Export All Sentences…"), this, [this, &model] {
        chooseTableFile(this, accessibleName(), [this, &model](const QString& path) {
            m_export =
                model.tabulate([this, path](Table table) { exportTable(this, std::move(table), path); });
        });
    })->setObjectName("export");
}

void EvidenceList::keyboardSearch(const QString& /*search*/) {}

} // namespace syntagma::ui
