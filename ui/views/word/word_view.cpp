#include "ui/views/word/word_view.h"

#include "ui/views/word/cluster_page.h"
#include "ui/views/word/matrix_page.h"
#include "ui/views/word/profile_page.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>
#include <QComboBox>

namespace syntagma::ui {
namespace {

constexpr auto pageOption = "page";
constexpr auto comparisonOption = "comparison";
constexpr auto matrixOption = "matrix";

QString withNearest(const WordProfile& profile)
{
    constexpr int matrixSize = 10;
    QStringList words = {profile.term};
    for (const Row& row : profile.similar.rows) {
        if (words.size() < matrixSize) {
            words << std::get<QString>(row.front());
        }
    }
    return words.join(", ");
}

QString summaryOf(const WordProfile& profile)
{
    std::int64_t occurrences = 0;
    std::int64_t distinct = 0;
    for (const Relation& relation : profile.relations) {
        occurrences += relation.occurrences;
        distinct += std::ssize(relation.pairs.rows);
    }
    if (occurrences == 0) {
        return {};
    }
    return counted(occurrences, WordView::tr("in %1 pair"), WordView::tr("in %1 pairs")) +
           WordView::tr(", %1 distinct").arg(formatCount(distinct));
}

} // namespace

WordView::WordView(ViewContext& context)
    : View(context),
      m_page(new TabbedPage),
      m_slot(new Slot(m_page)),
      m_profile(new ProfilePage(context)),
      m_matrix(new MatrixPage(context)),
      m_clusters(new ClusterPage(context)),
      m_comparison(new QComboBox)
{
    m_page->addPage(tr("Profile"), m_profile);
    m_page->addPage(tr("Similarity matrix"), m_matrix);
    m_page->addPage(tr("Clusters"), m_clusters);
    addComparisonBox();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_slot);
    m_slot->showNotice({});

    connect(m_page, &TabbedPage::pageChanged, this, [this, &context](int page) {
        m_place.options[pageOption] = page;
        context.amend(m_place);
    });
    connect(m_profile, &ProfilePage::wordActivated, this, [this, &context](const QString& word) {
        context.go({.view = views::word,
                    .word = word,
                    .options = {{comparisonOption, m_comparison->currentData()}}});
    });
    connect(m_matrix, &MatrixPage::wordsEntered, this,
            [this](const QString& words) { goWithOption(matrixOption, words); });
}

void WordView::addComparisonBox()
{
    const auto add = [this](const QString& title, Comparison comparison) {
        m_comparison->addItem(title, static_cast<int>(comparison));
    };
    add(tr("automatically"), Comparison::Automatic);
    add(tr("as modifiers"), Comparison::AsModifiers);
    add(tr("as heads"), Comparison::AsHeads);
    add(tr("in both positions"), Comparison::Both);
    m_comparison->setAccessibleName(tr("Position in which words are compared"));
    m_comparison->setToolTip(plainToolTip(tr(
        "Words are similar if they have the same partners in pairs. As modifiers, they share heads "
        "(“allocate "
        "memory”, “allocate storage”); as heads, modifiers. The automatic choice compares verbs as heads and "
        "other words as modifiers.")));
    auto* label = new Label(tr("Compare &words"), TextRole::Muted);
    label->setBuddy(m_comparison);
    m_page->addControl(label);
    m_page->addControl(m_comparison);
    connect(m_comparison, &QComboBox::activated, this,
            [this] { goWithOption(comparisonOption, m_comparison->currentData()); });
}

void WordView::goWithOption(const QString& option, const QVariant& value)
{
    Place place = m_place;
    place.options[option] = value;
    context().go(place);
}

void WordView::open(const Place& place)
{
    // Coming back from a sentence's tree finds the tables and the evidence as they were left.
    if (place == m_place) {
        return;
    }
    m_place = place;
    const int comparison = place.options.value(comparisonOption).toInt();
    m_comparison->setCurrentIndex(m_comparison->findData(comparison));
    m_page->setCurrentPage(place.options.value(pageOption).toInt());
    m_request = context().lookUp(
        this,
        [word = place.word, comparison](const Corpus& corpus, Progress& progress) {
            return profileOf(corpus, word, static_cast<Comparison>(comparison), progress);
        },
        unpack([this](WordProfile profile) { present(std::move(profile)); },
               [this](const QString& message) { presentFailure(m_place.word, message); }));
}

void WordView::present(WordProfile profile)
{
    m_page->setTitle(profile.term, summaryOf(profile));
    const QString chosen = m_place.options.value(matrixOption).toString();
    m_matrix->compare(chosen.trimmed().isEmpty() ? withNearest(profile) : chosen, profile.comparison);
    m_clusters->study(profile.term, profile.comparison);
    if (isVisible()) {
        context().showEvidence(profile.term, profile.relations.empty()
                                                 ? Criterion(criteria::WithLemmas{{profile.term}})
                                                 : criteria::WithTerm{profile.term});
    }
    m_profile->setProfile(std::move(profile));
    m_slot->showContent();
}

void WordView::presentFailure(const QString& word, const QString& message)
{
    m_slot->showNotice(
        {"search", tr("No profile for “%1”").arg(word), message, tr("Show the Most Frequent Noun"), [this] {
             context().go({.view = views::word});
         }});
    context().showEvidence(word, criteria::WithWord{word});
}

} // namespace syntagma::ui
