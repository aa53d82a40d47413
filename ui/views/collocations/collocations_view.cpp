#include "ui/views/collocations/collocations_view.h"

#include "engine/query/collocation/headword.h"
#include "ui/views/collocations/collocate_page.h"
#include "ui/views/collocations/sketch_page.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QSignalBlocker>

namespace syntagma::ui {
namespace {

enum CollocationTab { CollocatesTab, SketchTab, DifferenceTab };
constexpr auto tabOption = "page";
constexpr auto classOption = "class";
constexpr auto otherWordOption = "against";

} // namespace

CollocationsView::CollocationsView(ViewContext& context)
    : View(context),
      m_page(new TabbedPage),
      m_word(new QLineEdit),
      m_collocates(new CollocatePage(context)),
      m_sketch(new SketchPage(context, SketchPage::Kind::Single)),
      m_difference(new SketchPage(context, SketchPage::Kind::Difference))
{
    m_page->setTitle(tr("Collocations"), {});
    m_page->addPage(tr("Collocates"), m_collocates);
    m_page->addPage(tr("Word sketch"), m_sketch);
    m_page->addPage(tr("Sketch difference"), m_difference);
    m_word->setAccessibleName(tr("Word whose company is shown"));
    m_word->setToolTip(
        plainToolTip(tr("A word in any of its forms. For collocates it may be a phrase or a query too.")));
    auto* label = new Label(tr("&Word"), TextRole::Muted);
    label->setBuddy(m_word);
    m_page->addControl(label);
    m_page->addControl(m_word);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_page);

    const auto follow = [this](const QString& word) {
        Place place = m_place;
        place.word = word.trimmed();
        place.options.remove(classOption);
        place.options.remove(otherWordOption);
        this->context().go(place);
    };
    const auto entitle = [this](const QString& title, const QString& subtitle) {
        m_page->setTitle(title, subtitle);
    };
    connect(m_word, &QLineEdit::returnPressed, this, [this, follow] { follow(m_word->text()); });
    connect(m_collocates, &CollocatePage::wordActivated, this, follow);
    connect(m_collocates, &CollocatePage::entitled, this, entitle);
    for (SketchPage* page : {m_sketch, m_difference}) {
        connect(page, &SketchPage::wordActivated, this, follow);
        connect(page, &SketchPage::entitled, this, entitle);
        connect(page, &SketchPage::classChosen, this,
                [this](const QString& name) { goWith(classOption, name); });
    }
    connect(m_difference, &SketchPage::otherWordEntered, this,
            [this](const QString& word) { goWith(otherWordOption, word); });
    connect(m_page, &TabbedPage::pageChanged, this, [this, &context](int page) {
        m_place.options[tabOption] = page;
        context.amend(m_place);
        refresh();
    });
}

void CollocationsView::goWith(const QString& option, const QVariant& value)
{
    Place place = m_place;
    place.options[option] = value;
    context().go(place);
}

void CollocationsView::open(const Place& place)
{
    if (place == m_place) {
        return;
    }
    m_place = place;
    {
        const QSignalBlocker blocker(m_page);
        m_page->setCurrentPage(place.options.value(tabOption).toInt());
    }
    refresh();
}

void CollocationsView::refresh()
{
    m_example = {};
    if (m_place.word.isEmpty()) {
        const auto take = [this](const QString& word) {
            m_place.word = word.isEmpty() ? QStringLiteral("word") : word;
            if (isVisible()) {
                context().amend(m_place);
            }
            refresh();
        };
        m_example = context().lookUp(
            this, [](const Corpus& corpus, Progress& /*progress*/) { return query::exampleHeadword(corpus); },
            unpack(take, [take](const QString& /*shownByThePage*/) { take({}); }));
        return;
    }
    m_word->setText(m_place.word);
    m_page->setTitle(m_place.word, {});
    if (m_page->currentPage() == CollocatesTab) {
        m_collocates->study(m_place.word);
    } else {
        (m_page->currentPage() == SketchTab ? m_sketch : m_difference)
            ->study(m_place.word, m_place.options.value(classOption, query::commonestClass).toString(),
                    m_place.options.value(otherWordOption).toString());
    }
}

} // namespace syntagma::ui
