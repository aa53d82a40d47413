#include "ui/views/view_list.h"

#include "ui/views/chart_search/chart_search_view.h"
#include "ui/views/collocations/collocations_view.h"
#include "ui/views/concordance/concordance_view.h"
#include "ui/views/lexicalization/lexicalization_view.h"
#include "ui/views/lexicon/lexicon_page.h"
#include "ui/views/lists/lists_view.h"
#include "ui/views/overview/overview_view.h"
#include "ui/views/parse/parse_view.h"
#include "ui/views/search/search_view.h"
#include "ui/views/terms/terms_view.h"
#include "ui/views/translate/translate_view.h"
#include "ui/views/welcome/welcome_view.h"
#include "ui/views/word/word_view.h"

namespace syntagma::ui {
namespace {

template <typename Page>
View* create(ViewContext& context)
{
    return new Page(context);
}

} // namespace

std::vector<ViewEntry> viewList()
{
    return {
        {views::welcome, QObject::tr("Start"), "home", Needs::Nothing, Pane::Hidden, create<WelcomeView>},
        {views::overview, QObject::tr("Overview"), "overview", Needs::Corpus, Pane::Shown,
         create<OverviewView>},
        {views::concordance, QObject::tr("Concordance"), "concordance", Needs::Corpus, Pane::Shown,
         create<ConcordanceView>},
        {views::lists, QObject::tr("Word lists"), "lists", Needs::Corpus, Pane::Shown, create<ListsView>},
        {views::collocations, QObject::tr("Collocations"), "collocations", Needs::Corpus, Pane::Shown,
         create<CollocationsView>},
        {views::word, QObject::tr("Word profile"), "word", Needs::Corpus, Pane::Shown, create<WordView>},
        {views::parse, QObject::tr("Parse"), "parse", Needs::Nothing, Pane::Hidden, create<ParseView>},
        {views::chartSearch, QObject::tr("Chart search"), "chart-search", Needs::Nothing, Pane::Hidden,
         create<ChartSearchView>},
        {views::lexicon, QObject::tr("Lexicon"), "lexicon", Needs::Corpus, Pane::Shown, create<LexiconPage>},
        {views::terms, QObject::tr("Terms"), "terms", Needs::Corpus, Pane::Shown, create<TermsView>},
        {views::lexicalization, QObject::tr("Lexicalization"), "lexicalization", Needs::Nothing, Pane::Hidden,
         create<LexicalizationView>},
        {views::search, QObject::tr("Search"), "search", Needs::Corpus, Pane::Shown, create<SearchView>},
        {views::translate, QObject::tr("Translate"), "translate", Needs::Corpus, Pane::Hidden,
         create<TranslateView>},
    };
}

} // namespace syntagma::ui
