#include "ui/shell/side_list.h"

#include "ui/models/shown_text.h"
#include "ui/shell/view_list.h"
#include "ui/state/view_context.h"
#include "ui/theme/flat_style.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace syntagma::ui {
namespace {

constexpr int idRole = Qt::UserRole;
constexpr int gapRole = Qt::UserRole + 1; ///< The room above the entry.
constexpr int iconSide = 18;
constexpr int padding = 10;

class EntryDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors& colors = themeColors();
        const QRect area = option.rect.adjusted(0, index.data(gapRole).toInt(), 0, -2);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool focused = option.state.testFlag(QStyle::State_HasFocus);
        if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
            const QColor fill = selected ? colors.softAccent : colors.border;
            drawPanel(*painter, area, fill, focused ? colors.accent : fill);
        }
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, {area.left() + padding, area.center().y() - iconSide / 2 + 1, iconSide, iconSide},
                   Qt::AlignCenter, selected ? QIcon::Selected : QIcon::Normal);
        painter->setPen(colors.text);
        painter->drawText(area.adjusted(2 * padding + iconSide, 0, 0, 0), Qt::AlignVCenter,
                          index.data().toString());
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {option.fontMetrics.horizontalAdvance(index.data().toString()) + iconSide + 4 * padding,
                option.fontMetrics.height() + 2 * padding + index.data(gapRole).toInt()};
    }
};

} // namespace

SideList::SideList(ViewContext& context, QWidget* parent) : QListWidget(parent)
{
    setAccessibleName(QObject::tr("Views"));
    setFrameShape(NoFrame);
    setItemDelegate(new EntryDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::TabFocus);
    viewport()->setAutoFillBackground(false);
    viewport()->setAttribute(Qt::WA_Hover);
    for (const ViewEntry& entry : viewList()) {
        auto* row = new QListWidgetItem(themedIcon(entry.icon), entry.title, this);
        row->setData(idRole, entry.id);
        row->setData(gapRole, entry.opensGroup ? padding : 0);
        row->setToolTip(plainToolTip(entry.purpose));
    }
    setFixedWidth(sizeHintForColumn(0));

    connect(this, &QListWidget::currentRowChanged, &context,
            [this, &context](int row) { context.goToView(item(row)->data(idRole).toString()); });
    connect(&context, &ViewContext::placeChanged, this, [this, &context] {
        for (int row = 0; row < count(); ++row) {
            if (item(row)->data(idRole) == context.place().view) {
                setCurrentRow(row);
            }
        }
    });
}

} // namespace syntagma::ui
