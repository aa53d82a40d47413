#include "ui/views/welcome/welcome_view.h"

#include "ui/state/recent_projects.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/picture.h"
#include "ui/widgets/tile_button.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace syntagma::ui {
namespace {

QLayout* makeHeading()
{
    auto* heading = new QGridLayout;
    heading->setHorizontalSpacing(18);
    heading->setVerticalSpacing(0);
    heading->addWidget(new Picture("syntagma", 68), 0, 0, 2, 1);
    heading->addWidget(new Label(QStringLiteral("Syntagma"), TextRole::Display), 0, 1, Qt::AlignBottom);
    heading->addWidget(
        new Label(WelcomeView::tr("Parse your texts, and see how their words go together."), TextRole::Muted),
        1, 1, Qt::AlignTop);
    return heading;
}

} // namespace

WelcomeView::WelcomeView(ViewContext& context) : View(context), m_recent(new QVBoxLayout)
{
    constexpr int pageWidth = 760;
    constexpr int sectionSpacing = 18;
    auto* dropHint = new Label(tr("You can also drop files, folders or a project anywhere on this window."),
                               TextRole::Muted);
    m_recent->setSpacing(0);

    auto* page = new QWidget;
    page->setMaximumWidth(pageWidth);
    auto* column = new QVBoxLayout(page);
    column->setSpacing(8);
    column->addStretch(2);
    column->addLayout(makeHeading());
    column->addSpacing(sectionSpacing);
    column->addLayout(makeTiles());
    column->addWidget(dropHint);
    column->addSpacing(sectionSpacing);
    column->addWidget(new Label(tr("Try a sentence"), TextRole::Heading));
    column->addLayout(makeSentenceBox());
    column->addSpacing(sectionSpacing);
    column->addLayout(m_recent);
    column->addStretch(3);
    auto* centred = new QHBoxLayout(this);
    centred->addWidget(page);
}

QLayout* WelcomeView::makeTiles()
{
    auto* tiles = new QGridLayout;
    tiles->setSpacing(cardSpacing);
    const auto add = [this, tiles](Task task, const QString& icon, const QString& title,
                                   const QString& detail, int columns = 1) {
        auto* tile = new TileButton(TileButton::Look::Card, icon, title, detail);
        connect(tile, &TileButton::clicked, this, [this, task] { context().begin(task); });
        tiles->addWidget(tile, tiles->count() / 2, tiles->count() % 2, 1, columns);
    };
    add(Task::ImportFiles, "file", tr("Import files"), tr("Text, PDF, Word, web pages, tables"));
    add(Task::ImportFolder, "folder", tr("Import a folder"), tr("All its texts become one corpus"));
    add(Task::OpenProject, "project", tr("Open a project"), tr("Texts that you imported before"));
    add(Task::OpenSample, "sample", tr("Explore the sample"), tr("FOLDOC, a dictionary of computing"));
    add(Task::OpenCaptionSample, "picture", tr("Find pictures by meaning"),
        tr("A small sample of technical pictures with captions"), 2);
    return tiles;
}

QLayout* WelcomeView::makeSentenceBox()
{
    auto* sentence = new QLineEdit;
    sentence->setAccessibleName(tr("A sentence to parse"));
    // Not translated, since the parser reads English.
    sentence->setPlaceholderText(
        QStringLiteral("The records are sorted by a program that uses little memory."));
    auto* parse = new QPushButton(tr("Parse", "button"));
    connect(sentence, &QLineEdit::returnPressed, parse, &QPushButton::click);
    connect(parse, &QPushButton::clicked, this, [this, sentence] {
        const QString typed = sentence->text().trimmed();
        context().go({.view = views::parse, .text = typed.isEmpty() ? sentence->placeholderText() : typed});
    });
    auto* row = new QHBoxLayout;
    row->addWidget(sentence, 1);
    row->addWidget(parse);
    return row;
}

void WelcomeView::open(const Place& /*place*/)
{
    constexpr int mostListed = 5;
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList projects = recentProjects().mid(0, mostListed);
    if (!projects.isEmpty()) {
        auto* heading = new Label(tr("Recent projects"), TextRole::Heading);
        heading->setContentsMargins(0, 0, 0, 4);
        m_recent->addWidget(heading);
    }
    for (const QString& path : projects) {
        const QFileInfo file(path);
        auto* row =
            new TileButton(TileButton::Look::Row, "project", file.completeBaseName(), shortPath(file.path()));
        connect(row, &TileButton::clicked, this, [this, path] { context().openPaths({path}); });
        m_recent->addWidget(row);
    }
}

} // namespace syntagma::ui
