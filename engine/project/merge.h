// Joins projects that were imported apart, on other machines perhaps, without analysing their text again.
#pragma once

#include "engine/project/project.h"

namespace syntagma {

struct MergeRequest {
    QString projectPath; ///< Created where missing, and else added to.
    QStringList parts;   ///< Only read.
    QString corpus;      ///< Empty for all.
    int threads = 0;
};

/// Each corpus of a part is added to the one of that name, in the order of the parts, with the results of
/// importing their texts in that order. What the user made in the parts comes along. Where parts clash, an
/// Error lists how, and nothing is changed. Returns the corpora that grew.
std::vector<CorpusInfo> mergeProjects(const MergeRequest& request, Progress& progress);

} // namespace syntagma
