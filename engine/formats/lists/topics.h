// The queries of a test collection, in the forms of SMART and TREC or as a table of ids and texts.
#pragma once

#include "engine/core/error.h"

#include <string>
#include <vector>

namespace syntagma {

struct Topic {
    std::string id; ///< SMART and TREC ids of digits alone lose their leading zeros.
    std::string text;

    bool operator==(const Topic&) const = default;
};

/// How much of a TREC topic is its text. One that lacks those fields gives the first that it has.
enum class TopicFields { Title, TitleAndDescription, All };

/// In the order of the file. A topic without text, or with an id that is taken, is skipped as a problem.
/// Raises an Error if no topic is left.
std::vector<Topic> readTopics(const QString& path, const ProblemSink& problems,
                              TopicFields fields = TopicFields::TitleAndDescription,
                              const ProblemSink& notes = {});

/// The spelling in which ids of topics and documents are compared: "007" is "7", and white space, which
/// neither runs nor judgments can hold, is "_".
std::string comparableId(std::string_view id);

} // namespace syntagma
