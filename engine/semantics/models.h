// What the chart search has learned from public data, as two files of a model folder.
#pragma once

#include "engine/semantics/chart/attachment_model.h"
#include "engine/semantics/senses/counts.h"

#include <memory>

namespace syntagma::semantics {

constexpr auto attachmentModelFile = "attachment.model";
constexpr auto senseModelFile = "senses.model";

struct ChartModels {
    std::shared_ptr<const AttachmentModel> attachments;
    std::shared_ptr<const Counts> counts;

    /// A file that the folder lacks is taken from the shipped one. Raises an Error for one that is faulty.
    static ChartModels load(const QString& folder);
};

/// The file in that folder, or else in the shipped one. Raises an Error where the folder is missing.
QString modelPath(const QString& folder, const char* file);
Counts loadCounts(const QString& path);
void saveCounts(const Counts& counts, const QString& path);

} // namespace syntagma::semantics
