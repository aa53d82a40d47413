// The options that say what `frequencies` and `keywords` count and show.
#pragma once

#include "app/cli/usage.h"
#include "engine/statistics/items.h"

namespace syntagma::cli {

struct ItemArguments {
    ItemKind kind;
    QString pattern;
    std::optional<int> minCount;
    bool dropsStopWords = false;
    QString stopFile;

    /// Reads the stop lists.
    [[nodiscard]] ItemFilter filter(const QString& language, int defaultMinCount,
                                    const ProblemSink& notes) const;
};

void declareItemOptions(Usage& usage, ItemArguments& given);

} // namespace syntagma::cli
