#include "ui/state/view_context.h"

#include "ui/state/edit_history.h"
#include "ui/state/loaded_terms.h"
#include "ui/state/subcorpus_list.h"

#include <algorithm>

namespace syntagma::ui {

ViewContext::ViewContext(QObject* parent)
    : QObject(parent),
      m_edits(new EditHistory(m_engine, this)),
      m_terms(new LoadedTerms(this)),
      m_subcorpora(new SubcorpusList(*this)),
      m_history{Place{.view = views::welcome}}
{
    connect(m_subcorpora, &SubcorpusList::presentChanged, this, [this] {
        emit corpusChanged();
        emit placeChanged();
    });
}

const CorpusInfo* ViewContext::corpus() const
{
    const auto found = std::ranges::find(m_corpora, place().corpus, &CorpusInfo::name);
    return found == m_corpora.end() ? m_subcorpora->counted(place().corpus) : &*found;
}

void ViewContext::setProject(const QString& path, std::vector<CorpusInfo> corpora, Place start)
{
    if (start.corpus.isEmpty() && !corpora.empty()) {
        start.corpus = corpora.front().name;
    }
    if (path != projectPath() || m_corpora.empty()) {
        m_history = {start};
        m_position = 0;
        m_edits->forget();
    }
    m_engine.setProjectPath(path);
    m_corpora = std::move(corpora);
    append(std::move(start));
    m_subcorpora->followProject();
    emit corpusChanged();
    emit placeChanged();
}

void ViewContext::go(Place place)
{
    const QString before = this->place().corpus;
    if (place.corpus.isEmpty()) {
        place.corpus = before;
    }
    append(std::move(place));
    announce(before);
}

void ViewContext::goToView(const QString& view)
{
    const auto last = std::find_if(m_history.rbegin(), m_history.rend(), [&](const Place& earlier) {
        return earlier.view == view && earlier.corpus == place().corpus;
    });
    if (view != place().view) {
        go(last != m_history.rend() ? *last : Place{.view = view});
    }
}

void ViewContext::amend(Place place)
{
    // A view's late answer must not rewrite the place of the view that followed it.
    if (place.view == this->place().view) {
        place.corpus = this->place().corpus;
        m_history[m_position] = std::move(place);
    }
}

void ViewContext::goBack()
{
    if (canGoBack()) {
        moveTo(m_position - 1);
    }
}

void ViewContext::goForward()
{
    if (canGoForward()) {
        moveTo(m_position + 1);
    }
}

void ViewContext::append(Place place)
{
    if (place != this->place()) {
        m_history.resize(++m_position);
        m_history.push_back(std::move(place));
    }
}

void ViewContext::moveTo(std::size_t position)
{
    const QString before = place().corpus;
    m_position = position;
    announce(before);
}

void ViewContext::announce(const QString& corpusBefore)
{
    if (place().corpus != corpusBefore) {
        m_subcorpora->followPlace();
        emit corpusChanged();
    }
    emit placeChanged();
}

} // namespace syntagma::ui
