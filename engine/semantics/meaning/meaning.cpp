#include "engine/semantics/meaning/meaning.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace syntagma::semantics {
namespace {

std::string variable(int instance)
{
    return 'v' + std::to_string(instance + 1);
}

bool isQuality(const Instance& instance)
{
    return instance.reading.wordClass == WordClass::Adjective ||
           instance.reading.wordClass == WordClass::Adverb;
}

/// An adjective that only describes something is written as that thing's property, with no variable.
bool isPlainProperty(const Meaning& meaning, int instance)
{
    bool isUsed = false;
    for (const Relation& relation : meaning.relations) {
        if (relation.from == instance || (relation.to == instance && relation.name != "property")) {
            return false;
        }
        isUsed = isUsed || relation.to == instance;
    }
    return isUsed && isQuality(meaning.instances[instance]) &&
           meaning.instances[instance].reading.attributes.empty();
}

bool hasQuantification(const Instance& instance, std::initializer_list<std::string_view> values)
{
    return std::ranges::any_of(instance.reading.attributes, [&values](const Attribute& attribute) {
        return attribute.name == "quantification" && std::ranges::count(values, attribute.value) > 0;
    });
}

class Antecedents {
public:
    explicit Antecedents(const SenseLexicon& lexicon)
        : m_lexicon(lexicon), m_person(lexicon.findConcept("person-1").value_or(noConcept))
    {
    }

    /// Of the nearest sentence that has one, the first: that is most often its subject. -1 for none.
    [[nodiscard]] int find(const Instance& anaphor, std::span<const Instance> earlier) const
    {
        int found = -1;
        for (int candidate = 0; candidate < std::ssize(earlier); ++candidate) {
            const Instance& instance = earlier[candidate];
            if ((found < 0 || instance.sentence > earlier[found].sentence) &&
                instance.reading.wordClass == WordClass::Noun && instance.reading.conceptId != noConcept &&
                mayReferTo(anaphor, instance)) {
                found = candidate;
            }
        }
        return found;
    }

private:
    [[nodiscard]] bool mayReferTo(const Instance& anaphor, const Instance& noun) const
    {
        const bool isPlural = hasQuantification(noun, {"plural"});
        const Reading& reading = anaphor.reading;
        if (reading.coverage != Coverage::FunctionWord) {
            return anaphor.sentence > noun.sentence && reading.conceptId != noConcept &&
                   hasQuantification(anaphor, {"the", "this", "these", "that", "those"}) &&
                   hasQuantification(anaphor, {"plural"}) == isPlural &&
                   (reading.key.empty() ? reading.lemma == noun.reading.lemma
                                        : m_lexicon.isKindOf(noun.reading.conceptId, reading.conceptId));
        }
        const auto isOneOf = [&reading](std::initializer_list<std::string_view> words) {
            return std::ranges::count(words, reading.lemma) > 0;
        };
        const bool isPerson = m_lexicon.isKindOf(noun.reading.conceptId, m_person);
        if (isOneOf({"he", "him", "his", "himself", "she", "her", "herself"})) {
            return isPerson && !isPlural;
        }
        if (isOneOf({"it", "its", "itself"})) {
            return !isPerson && !isPlural;
        }
        return isOneOf({"they", "them", "their", "themselves"}) && isPlural;
    }

    const SenseLexicon& m_lexicon;
    ConceptId m_person;
};

} // namespace

std::vector<Predicate> predicates(const Meaning& meaning)
{
    std::vector<Predicate> list;
    for (int number = 0; number < std::ssize(meaning.instances); ++number) {
        if (isPlainProperty(meaning, number)) {
            continue;
        }
        const Instance& instance = meaning.instances[number];
        const auto add = [&](const std::string& name, const std::string& value, int relation) {
            list.push_back({name + '(' + variable(number) + ',' + value + ')', number, relation});
        };
        add(instance.reading.coverage == Coverage::FunctionWord ? "word" : "a_kind_of", instance.label, -1);
        for (const Attribute& attribute : instance.reading.attributes) {
            add(attribute.name, attribute.value, -1);
        }
        for (int place = 0; place < std::ssize(meaning.relations); ++place) {
            if (const Relation& relation = meaning.relations[place]; relation.from == number) {
                add(relation.name,
                    isPlainProperty(meaning, relation.to) ? meaning.instances[relation.to].label
                                                          : variable(relation.to),
                    place);
            }
        }
    }
    return list;
}

std::string meaningList(const Meaning& meaning)
{
    std::string text = "[";
    for (const Predicate& predicate : predicates(meaning)) {
        text.append(text.size() > 1 ? ", " : "").append(predicate.text);
    }
    return text + ']';
}

Meaning resolveReferences(std::span<const Meaning> sentences, const SenseLexicon& lexicon)
{
    const Antecedents antecedents(lexicon);
    Meaning whole;
    for (int sentence = 0; sentence < std::ssize(sentences); ++sentence) {
        std::vector<int> places;
        for (Instance instance : sentences[sentence].instances) {
            instance.sentence = sentence;
            const int antecedent = antecedents.find(instance, whole.instances);
            places.push_back(antecedent >= 0 ? antecedent : static_cast<int>(whole.instances.size()));
            if (antecedent < 0) {
                whole.instances.push_back(std::move(instance));
            }
        }
        for (const Relation& relation : sentences[sentence].relations) {
            const Relation moved{relation.name, places[relation.from], places[relation.to]};
            if (moved.from != moved.to && std::ranges::count(whole.relations, moved) == 0) {
                whole.relations.push_back(moved);
            }
        }
    }
    return whole;
}

} // namespace syntagma::semantics
