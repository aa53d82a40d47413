// Topics and judgments fitted to each other and to a corpus's documents, so that a score means something.
#pragma once

#include "engine/corpus/selection.h"
#include "engine/corpus/vocabulary.h"
#include "engine/formats/lists/judgments.h"
#include "engine/formats/lists/topics.h"

#include <span>

namespace syntagma {

struct JudgedTopic {
    Topic topic;
    std::map<Id, int> grades;     ///< Of the relevant documents, by number.
    std::vector<int> idealGrades; ///< Falling; also of the relevant documents that the corpus lacks.
};

struct TestCollection {
    std::vector<JudgedTopic> topics; ///< Those with a relevant document, in the order of their file.
    std::vector<Problem> warnings;   ///< What did not fit, and what was done about it.
};

/// Judgments of the topics 1 to N, for N topics with other ids, are matched by position, as Cranfield's need.
/// Raises an Error where no topic is judged, or most of the relevant documents are unknown. Documents outside
/// the selection count as not relevant.
TestCollection fitJudgments(std::span<const Topic> topics, const Judgments& judgments,
                            std::span<const std::string> documentNames, const Selection& selection);

} // namespace syntagma
