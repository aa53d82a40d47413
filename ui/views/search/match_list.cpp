#include "ui/views/search/match_list.h"

#include "ui/theme/flat_style.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/views/search/result_list.h"
#include "ui/views/search/thumbnails.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_export.h"

#include <QAction>
#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QUrl>

namespace syntagma::ui {
namespace {

using semantics::MatchedCaption;

constexpr int tilePadding = 6;
constexpr int narrowestTile = 168;
constexpr int linesUnderPicture = 3;
constexpr int linesInRow = 2;

int pictureHeight(int tileWidth)
{
    return 2 * (tileWidth - 2 * tilePadding) / 3;
}

/// From a word shortly before the first mark, if that would not be seen otherwise.
MatchedText fromFirstMark(MatchedText matched, int visibleCharacters)
{
    if (matched.marks.empty()) {
        return matched;
    }
    const MatchedText::Mark first = std::ranges::min(matched.marks, {}, &MatchedText::Mark::begin);
    if (first.end <= 3 * visibleCharacters / 4 || matched.text.size() <= visibleCharacters) {
        return matched;
    }
    const auto space =
        static_cast<int>(matched.text.indexOf(u' ', std::max(0, first.begin - visibleCharacters / 4)));
    const int cut = std::clamp(space + 1, 0, first.begin);
    matched.text.replace(0, cut, u'…');
    for (MatchedText::Mark& mark : matched.marks) {
        mark.begin += 1 - cut;
        mark.end += 1 - cut;
    }
    return matched;
}

void paintCaption(QPainter& painter, const MatchedText& caption, const QRect& area, int lines)
{
    const int visible = lines * area.width() / painter.fontMetrics().averageCharWidth();
    painter.setPen(themeColors().text);
    paintMatched(painter, fromFirstMark(caption, visible), painter.font(), area, lines);
}

/// Returns its width.
int paintExactBadge(QPainter& painter, const QPoint& corner)
{
    const QString text = MatchModel::tr("exact");
    const QFontMetrics metrics = painter.fontMetrics();
    const QRect badge(corner, QSize(metrics.horizontalAdvance(text) + 2 * tilePadding, metrics.height() + 2));
    drawPanel(painter, badge, themeColors().accent, themeColors().accent, 4);
    painter.setPen(themeColors().onAccent);
    painter.drawText(badge, Qt::AlignCenter, text);
    return badge.width();
}

class MatchDelegate : public QStyledItemDelegate {
public:
    MatchDelegate(const MatchModel& model, Thumbnails& thumbnails, QListView& list)
        : QStyledItemDelegate(&list), m_model(model), m_thumbnails(thumbnails), m_list(list)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        painter->setClipRect(option.rect);
        painter->setFont(option.font);
        drawListItem(*painter, option, m_list.isWrapping() ? std::nullopt : std::optional(tilePadding));
        const QRect area = option.rect.adjusted(tilePadding, tilePadding, -tilePadding, -tilePadding);
        if (const MatchedCaption* matched = m_model.caption(index.row())) {
            if (m_list.isWrapping()) {
                paintTile(*painter, area, *matched);
            } else {
                paintRow(*painter, area, *matched);
            }
        }
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return m_list.isWrapping()
                   ? m_list.gridSize()
                   : QSize(tilePadding, (1 + linesInRow) * option.fontMetrics.height() + 3 * tilePadding);
    }

private:
    void paintTile(QPainter& painter, const QRect& area, const MatchedCaption& matched) const
    {
        const QRect frame(area.topLeft(), QSize(area.width(), pictureHeight(area.width() + 2 * tilePadding)));
        drawPanel(painter, frame, themeColors().window, themeColors().border, 2);
        const Thumbnail none{.fault = MatchModel::tr("No picture")};
        const Thumbnail* thumbnail = matched.picture ? m_thumbnails.find(*matched.picture) : &none;
        if (thumbnail != nullptr && !thumbnail->image.isNull()) {
            QRect picture({}, thumbnail->image.size().scaled(frame.size(), Qt::KeepAspectRatio));
            picture.moveCenter(frame.center());
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            painter.drawImage(picture, thumbnail->image);
        } else if (thumbnail != nullptr) {
            constexpr int iconSize = 28;
            const QRect icon(frame.center() - QPoint(iconSize / 2, iconSize), QSize(iconSize, iconSize));
            themedIcon("picture").paint(&painter, icon, Qt::AlignCenter, QIcon::Disabled);
            painter.setPen(themeColors().mutedText);
            painter.drawText(frame.adjusted(0, frame.height() / 2 + tilePadding, 0, 0), Qt::AlignHCenter,
                             thumbnail->fault);
        }
        if (matched.isExact) {
            paintExactBadge(painter, frame.topLeft() + QPoint(4, 4));
        }
        paintCaption(painter, matched.caption, area.adjusted(0, frame.height() + tilePadding, 0, 0),
                     linesUnderPicture);
    }

    static void paintRow(QPainter& painter, const QRect& area, const MatchedCaption& matched)
    {
        const QFontMetrics metrics = painter.fontMetrics();
        QRect heading = area.adjusted(0, 1, 0, 0);
        if (matched.isExact) {
            heading.setLeft(area.left() + paintExactBadge(painter, area.topLeft()) + tilePadding);
        }
        const QString name = elided(matched.name, metrics, area.width() / 3);
        const QString line = matched.reasons.empty() ? name : name + QStringLiteral("  ·  ") + matched.why();
        painter.setPen(themeColors().mutedText);
        painter.drawText(heading, Qt::TextSingleLine,
                         metrics.elidedText(line, Qt::ElideRight, heading.width()));
        paintCaption(painter, matched.caption, area.adjusted(0, metrics.height() + tilePadding, 0, 0),
                     linesInRow);
    }

    const MatchModel& m_model;
    Thumbnails& m_thumbnails;
    const QListView& m_list;
};

} // namespace

MatchList::MatchList(MatchModel& model, Thumbnails& thumbnails, ViewContext& context)
    : m_model(model), m_thumbnails(thumbnails)
{
    setModel(&model);
    setItemDelegate(new MatchDelegate(model, thumbnails, *this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setAccessibleName(MatchModel::tr("Captions"));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&thumbnails, &Thumbnails::arrived, this, [this] { viewport()->update(); });
    addActions(context);
}

void MatchList::addActions(ViewContext& context)
{
    addAction(MatchModel::tr("Open in Chart &Search"), this, [this] { emit activated(currentIndex()); });
    addAction(MatchModel::tr("Open &Picture"), this, [this] {
        const MatchedCaption* matched = m_model.caption(currentIndex().row());
        const Thumbnail* thumbnail =
            matched != nullptr && matched->picture ? m_thumbnails.find(*matched->picture) : nullptr;
        if (thumbnail != nullptr && !thumbnail->image.isNull()) {
            QDesktopServices::openUrl(QUrl::fromLocalFile(thumbnail->file));
        }
    })->setObjectName("picture");
    addAction(MatchModel::tr("&Copy Caption"), this, [this] {
        QGuiApplication::clipboard()->setText(currentIndex().data().toString());
    })->setObjectName("copy");
    const auto exportTo = [this, &context](const QString& path) {
        const auto job = [found = m_model.found()](const Corpus& corpus, Progress& progress) {
            return found.matches ? matchTable(*found.matches, found.archive->index, corpus, progress)
                                 : Table();
        };
        m_export =
            context.lookUp(this, job,
                           unpack([this, path](Table table) { exportTable(this, std::move(table), path); },
                                  [this](const QString& message) { emit m_model.failed(message); }));
    };
    addAction(themedIcon("export"), MatchModel::tr("&Export All Captions…"), this, [this, exportTo] {
        chooseTableFile(this, accessibleName(), exportTo);
    })->setObjectName("export");
}

void MatchList::setGallery(bool isGallery)
{
    setFlow(isGallery ? LeftToRight : TopToBottom);
    setWrapping(isGallery);
    findChild<QAction*>("picture")->setVisible(isGallery);
    fitTiles();
}

void MatchList::fitTiles()
{
    // Room is always left for the scroll bar, whose coming would otherwise change the columns.
    const int room = std::max(narrowestTile, width() - verticalScrollBar()->sizeHint().width() - 2);
    const int tileWidth = room / (room / narrowestTile);
    const int tileHeight =
        pictureHeight(tileWidth) + linesUnderPicture * fontMetrics().height() + 3 * tilePadding;
    setGridSize(isWrapping() ? QSize(tileWidth, tileHeight) : QSize());
}

void MatchList::resizeEvent(QResizeEvent* event)
{
    fitTiles();
    QListView::resizeEvent(event);
}

/// Qt would go through every row, and so fetch every page.
void MatchList::keyboardSearch(const QString& /*search*/) {}

} // namespace syntagma::ui
