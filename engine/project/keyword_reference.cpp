#include "engine/project/keyword_reference.h"

#include "engine/core/error.h"
#include "engine/project/corpus_name.h"
#include "engine/statistics/reference_list.h"

#include <QObject>

namespace syntagma {
namespace {

ListedCounts listedCounts(const KeywordReference& reference, const QString& language)
{
    const std::optional<ReferenceList> list = reference.kind == KeywordReference::Kind::List
                                                  ? ReferenceList::read(reference.name)
                                                  : ReferenceList::general(language);
    if (!list) {
        throw Error(
            QObject::tr("no general frequency list ships for the language \"%1\"; compare with a corpus "
                        "or a subcorpus instead")
                .arg(language));
    }
    return {list->counts(), list->total(), list->floor() - 1};
}

std::shared_ptr<const Corpus> restOf(Project& project, const QString& name, const Corpus& focus,
                                     Progress& progress)
{
    Selection rest = focus.selection().complement(focus.extent());
    if (rest.stretches().empty()) {
        throw Error(
            QObject::tr("\"%1\" has every document, so there is no rest; choose a subcorpus").arg(name));
    }
    return std::make_shared<Corpus>(project.corpus(CorpusName::split(name).corpus), std::move(rest),
                                    progress);
}

} // namespace

void listKeywords(Project& project, const QString& corpus, const KeywordReference& reference,
                  const KeywordOptions& options, const ItemRowSink& rows, Progress& progress)
{
    using Kind = KeywordReference::Kind;
    const auto focus = project.corpus(corpus, progress);
    const CorpusInfo info = project.info(corpus);
    if (reference.kind == Kind::General || reference.kind == Kind::List) {
        const ListedCounts counts = listedCounts(reference, info.language);
        listKeywords(*focus, &counts, options, rows, progress);
        return;
    }
    const auto other = reference.kind == Kind::Rest ? restOf(project, info.name, *focus, progress)
                                                    : project.corpus(reference.name, progress);
    if (other == focus) {
        throw Error(QObject::tr("the corpus \"%1\" cannot be its own reference").arg(info.name));
    }
    listKeywords(*focus, other.get(), options, rows, progress);
}

} // namespace syntagma
