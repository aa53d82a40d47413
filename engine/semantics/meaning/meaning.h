// What a caption says: instances of concepts, and the relations between them. Written out, it is Rowe's
// meaning list.
#pragma once

#include "engine/semantics/lexicon/sense_lexicon.h"

namespace syntagma::semantics {

/// A noun or verb stands for an instance of its concept; an adjective or adverb is the value of a "property".
struct Instance {
    int sentence = 0; ///< Of the caption.
    /// Its attributes also hold "quantification" (plural, all, no and so on), "quantity", "tense",
    /// "negation".
    Reading reading;
    std::string label; ///< SenseLexicon::label() of the reading.
};

/// As "name(from, to)": agent(load, crewman), part_of(wing, aircraft), on(pod, aircraft).
struct Relation {
    std::string name;
    int from = 0; ///< Of the instances.
    int to = 0;

    auto operator<=>(const Relation&) const = default;
};

struct Meaning {
    std::vector<Instance> instances; ///< In the order of their words.
    std::vector<Relation> relations;
};

struct Predicate {
    std::string text;  ///< "on(v1,v3)"
    int instance = 0;  ///< The one that it is about.
    int relation = -1; ///< Of the meaning's, if it states one.
};

/// The variable of an instance is "v" and its place from 1.
std::vector<Predicate> predicates(const Meaning& meaning);
/// "[a_kind_of(v1,pod-3), on(v1,v2), a_kind_of(v2,f-4-0)]"
std::string meaningList(const Meaning& meaning);

/// The meanings of a caption's sentences as one, in which a pronoun, or a definite noun that repeats or
/// generalizes an earlier one, is that earlier instance.
Meaning resolveReferences(std::span<const Meaning> sentences, const SenseLexicon& lexicon);

} // namespace syntagma::semantics
