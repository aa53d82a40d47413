#include "engine/semantics/meaning/meaning_json.h"

#include "engine/core/error.h"
#include "engine/formats/input/scanning.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QObject>

#include <map>

namespace syntagma::semantics {
namespace {

const std::map<WordClass, QString> storedClasses = {
    {WordClass::Noun, "noun"},
    {WordClass::Verb, "verb"},
    {WordClass::Adjective, "adjective"},
    {WordClass::Adverb, "adverb"},
};
const std::map<Coverage, QString> storedCoverages = {
    {Coverage::FunctionWord, "function"},
    {Coverage::WordNet, "wordnet"},
    {Coverage::Inflection, "inflection"},
    {Coverage::Domain, "domain"},
    {Coverage::Alias, "alias"},
    {Coverage::Misspelling, "misspelling"},
    {Coverage::Abbreviation, "abbreviation"},
    {Coverage::Number, "number"},
    {Coverage::Code, "code"},
    {Coverage::Format, "format"},
    {Coverage::Name, "name"},
    {Coverage::Unknown, "unknown"},
};

template <typename Value>
Value storedAs(const std::map<Value, QString>& names, const QJsonValue& name)
{
    const auto found =
        std::ranges::find_if(names, [&name](const auto& pair) { return pair.second == name.toString(); });
    return (found == names.end() ? names.begin() : found)->first;
}

std::string storedText(const QJsonValue& value)
{
    return value.toString().toStdString();
}

Instance storedInstance(const QJsonValue& stored, const SenseLexicon& lexicon)
{
    const std::string conceptKey = storedText(stored["concept"]);
    Instance instance{.reading = {.begin = stored["begin"].toInt(),
                                  .end = stored["end"].toInt(),
                                  .wordClass = storedAs(storedClasses, stored["class"]),
                                  .lemma = storedText(stored["lemma"]),
                                  .key = storedText(stored["key"]),
                                  .conceptId = conceptKey.empty()
                                                   ? noConcept
                                                   : lexicon.findConcept(conceptKey).value_or(noConcept),
                                  .coverage = storedAs(storedCoverages, stored["coverage"])},
                      .label = storedText(stored["label"])};
    for (const QJsonValue attribute : stored["attributes"].toArray()) {
        instance.reading.attributes.push_back({storedText(attribute[0]), storedText(attribute[1])});
    }
    return instance;
}

} // namespace

QString meaningAsJson(const Meaning& meaning, const SenseLexicon& lexicon)
{
    QJsonArray instances;
    for (const auto& [sentence, reading, label] : meaning.instances) {
        QJsonArray attributes;
        for (const Attribute& attribute : reading.attributes) {
            attributes.append(
                QJsonArray{scanning::toQString(attribute.name), scanning::toQString(attribute.value)});
        }
        instances.append(QJsonObject{
            {"begin", reading.begin},
            {"end", reading.end},
            {"class", storedClasses.at(reading.wordClass)},
            {"lemma", scanning::toQString(reading.lemma)},
            {"key", scanning::toQString(reading.key)},
            {"concept",
             scanning::toQString(reading.conceptId == noConcept ? "" : lexicon.key(reading.conceptId))},
            {"coverage", storedCoverages.at(reading.coverage)},
            {"label", scanning::toQString(label)},
            {"attributes", attributes},
        });
    }
    QJsonArray relations;
    for (const Relation& relation : meaning.relations) {
        relations.append(QJsonArray{scanning::toQString(relation.name), relation.from, relation.to});
    }
    const QJsonObject object{{"instances", instances}, {"relations", relations}};
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

Meaning meaningFromJson(const QString& json, const SenseLexicon& lexicon, const QString& origin)
{
    const QJsonDocument document = QJsonDocument::fromJson(json.toUtf8());
    Meaning meaning;
    for (const QJsonValue instance : document["instances"].toArray()) {
        meaning.instances.push_back(storedInstance(instance, lexicon));
    }
    for (const QJsonValue relation : document["relations"].toArray()) {
        meaning.relations.push_back({storedText(relation[0]), relation[1].toInt(-1), relation[2].toInt(-1)});
    }
    const auto isLoose = [&meaning](const Relation& relation) {
        return std::min(relation.from, relation.to) < 0 ||
               std::max(relation.from, relation.to) >= std::ssize(meaning.instances);
    };
    if (!document["instances"].isArray() || std::ranges::any_of(meaning.relations, isLoose)) {
        throw Error(origin, QObject::tr("an accepted interpretation is damaged"));
    }
    return meaning;
}

} // namespace syntagma::semantics
