// What the chart search has learned in a project: the interpretations that the user accepted, and counts
// bootstrapped from a corpus. All its corpora share them.
#pragma once

#include "engine/project/project.h"
#include "engine/semantics/meaning/interpretation.h"

namespace syntagma {

/// It belongs to a wording, wherever that occurs.
struct Acceptance {
    QString sentence; ///< Sentence::text().
    QString meaning;  ///< As JSON, like the lesson. Both are empty to take an acceptance back.
    QString lesson;

    bool operator==(const Acceptance&) const = default;
};

Acceptance acceptanceOf(const semantics::Interpretation& interpretation,
                        const semantics::SenseLexicon& lexicon);

/// In the order of their acceptance.
std::vector<Acceptance> acceptances(Project& project);
/// Each replaces an earlier one of its sentence. Stores all or none, and then raises a ProjectError.
void storeAcceptances(Project& project, std::span<const Acceptance> changes, const Progress& progress);

/// Empty, and 0, where there are none.
std::string bootstrappedCounts(Project& project);
std::int64_t bootstrappedFingerprint(Project& project);
/// Replaces them; empty counts remove them.
void storeBootstrappedCounts(Project& project, std::string_view counts, const Progress& progress);

} // namespace syntagma
