#include "ui/shell/view_list.h"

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
        {views::welcome, QObject::tr("Start"), QObject::tr("Import texts, or open a project or a sample."),
         "home", Needs::Nothing, Pane::Hidden, create<WelcomeView>},
        {views::overview, QObject::tr("Overview"),
         QObject::tr("The size of the corpus, its charts and its documents."), "overview", Needs::Corpus,
         Pane::Shown, create<OverviewView>, true},
        {views::concordance, QObject::tr("Concordance"),
         QObject::tr("Every hit of a word, phrase or query, in its context."), "concordance", Needs::Corpus,
         Pane::Shown, create<ConcordanceView>},
        {views::lists, QObject::tr("Word lists"),
         QObject::tr("The frequencies of words and n-grams, and the keywords of a corpus."), "lists",
         Needs::Corpus, Pane::Shown, create<ListsView>},
        {views::collocations, QObject::tr("Collocations"),
         QObject::tr("The words that go with a word, nearby or by grammar."), "collocations", Needs::Corpus,
         Pane::Shown, create<CollocationsView>},
        {views::word, QObject::tr("Word profile"),
         QObject::tr("The words that are used like a word, and the pairs that it is in."), "word",
         Needs::Corpus, Pane::Shown, create<WordView>},
        {views::parse, QObject::tr("Parse"), QObject::tr("The tree of any sentence, to study or correct."),
         "parse", Needs::Nothing, Pane::Hidden, create<ParseView>},
        {views::terms, QObject::tr("Terms"),
         QObject::tr("The terms of a corpus: new ones, or those of your list with their variants."), "terms",
         Needs::Corpus, Pane::Shown, create<TermsView>, true},
        {views::search, QObject::tr("Search"),
         QObject::tr("Documents ranked for a query, and captions found by their meaning."), "search",
         Needs::Corpus, Pane::Shown, create<SearchView>},
        {views::translate, QObject::tr("Translate"),
         QObject::tr("Equivalents of a word, from two corpora in different languages."), "translate",
         Needs::Corpus, Pane::Hidden, create<TranslateView>},
        {views::chartSearch, QObject::tr("Chart search"),
         QObject::tr("What a caption means, in the senses of WordNet."), "chart-search", Needs::Nothing,
         Pane::Hidden, create<ChartSearchView>, true},
        {views::lexicon, QObject::tr("Lexicon"),
         QObject::tr("How the words of captions are understood, and senses of your own."), "lexicon",
         Needs::Corpus, Pane::Shown, create<LexiconPage>},
        {views::lexicalization, QObject::tr("Lexicalization"),
         QObject::tr("Which word of each term should set off the search for it."), "lexicalization",
         Needs::Nothing, Pane::Hidden, create<LexicalizationView>},
    };
}

} // namespace syntagma::ui
