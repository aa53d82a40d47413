// What the Concordance view is asked for, as a place records it, and what the engine answers.
#pragma once

#include "engine/query/query_error.h"
#include "engine/query/refinement.h"
#include "ui/state/place.h"

#include <memory>

namespace syntagma::ui {

struct Inquiry {
    QString query;
    query::SearchOptions options;
    query::Refinement refinement;

    static Inquiry at(const Place& place);
    /// Leaves the place's other options as they are.
    void recordIn(Place& place) const;

    bool operator==(const Inquiry&) const = default;
};

using SharedHits = std::shared_ptr<const query::Hits>;

struct Findings {
    Inquiry inquiry;
    SharedHits all;                         ///< Of the query alone.
    SharedHits shown;                       ///< After the refinement.
    std::int64_t tokens = 0;                ///< That were searched.
    std::int64_t documents = 0;             ///< That have a shown hit.
    std::optional<query::QueryFault> fault; ///< There are no hits then.
};

/// An empty query becomes one of the corpus's frequent words. The earlier findings spare a second search.
Findings inquire(const Corpus& corpus, Inquiry inquiry, const Findings& earlier, Progress& progress);

} // namespace syntagma::ui
