#include "ui/widgets/tabbed_page.h"

#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace syntagma::ui {

TabbedPage::TabbedPage(QWidget* parent)
    : QWidget(parent),
      m_title(new Label({}, TextRole::Title)),
      m_subtitle(new Label({}, TextRole::Muted)),
      m_tabs(new QTabBar),
      m_tabRow(new QHBoxLayout),
      m_pages(new QStackedWidget)
{
    m_title->setObjectName("title");
    m_subtitle->setContentsMargins(0, 0, 0, 3);
    m_subtitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_subtitle->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
    m_title->hide();
    m_subtitle->hide();
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setAccessibleName(tr("Pages"));
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(6, 0, 0, 0);
    heading->setSpacing(cardSpacing);
    heading->addWidget(m_title);
    heading->addWidget(m_subtitle, 1);
    m_tabRow->addWidget(m_tabs);
    m_tabRow->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addLayout(m_tabRow);
    layout->addSpacing(4);
    layout->addWidget(m_pages, 1);
    connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedWidget::setCurrentIndex);
    connect(m_tabs, &QTabBar::currentChanged, this, &TabbedPage::pageChanged);
}

void TabbedPage::setTitle(const QString& title, const QString& subtitle)
{
    m_title->setText(title);
    m_subtitle->setText(subtitle);
    m_title->show();
    m_subtitle->show();
}

void TabbedPage::addPage(const QString& title, QWidget* page)
{
    m_pages->addWidget(page);
    m_tabs->addTab(title);
    m_tabs->updateGeometry(); // A hidden tab bar does not tell its layout that it grew.
}

void TabbedPage::addControl(QWidget* control)
{
    m_tabRow->addWidget(control);
}

int TabbedPage::currentPage() const
{
    return m_tabs->currentIndex();
}

void TabbedPage::setCurrentPage(int page)
{
    m_tabs->setCurrentIndex(page);
}

} // namespace syntagma::ui
