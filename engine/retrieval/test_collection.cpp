#include "engine/retrieval/test_collection.h"

#include "engine/core/hash.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <set>

namespace syntagma {
namespace {

bool judgesByPosition(std::span<const Topic> topics, const Judgments& judgments)
{
    if (topics.size() != judgments.topics.size()) {
        return false;
    }
    bool hasOtherIds = false;
    for (std::size_t index = 0; index < topics.size(); ++index) {
        if (!judgments.topics.contains(std::to_string(index + 1))) {
            return false;
        }
        hasOtherIds = hasOtherIds || !judgments.topics.contains(comparableId(topics[index].id));
    }
    return hasOtherIds;
}

class DocumentFinder {
public:
    DocumentFinder(std::span<const std::string> names, const Selection& selection) : m_selection(selection)
    {
        for (Id document = 0; document < names.size(); ++document) {
            m_numbers.try_emplace(comparableId(names[document]), document);
        }
    }

    JudgedTopic judge(const Topic& topic, const Grades& grades)
    {
        JudgedTopic judged{.topic = topic};
        for (const auto& [name, grade] : grades) {
            const auto found = m_numbers.find(name);
            (found == m_numbers.end() ? unknown : known).insert(name);
            if (found == m_numbers.end()) {
                judged.idealGrades.push_back(grade);
            } else if (m_selection.contains(&Extent::documents, found->second)) {
                judged.grades[found->second] = grade;
                judged.idealGrades.push_back(grade);
            } else {
                leftSomeOut = true;
            }
        }
        std::ranges::sort(judged.idealGrades, std::greater());
        return judged;
    }

    std::set<std::string> known;
    std::set<std::string> unknown;
    bool leftSomeOut = false;

private:
    TextMap<Id> m_numbers;
    const Selection& m_selection;
};

void checkJudgedDocuments(const DocumentFinder& documents, std::span<const std::string> names,
                          const QString& file, std::vector<Problem>& warnings)
{
    if (!documents.unknown.empty()) {
        const QString lack = QObject::tr("the corpus lacks %1 of the %2 relevant documents, such as %3")
                                 .arg(documents.unknown.size())
                                 .arg(documents.unknown.size() + documents.known.size())
                                 .arg(scanning::excerpt(*documents.unknown.begin()));
        if (documents.unknown.size() > documents.known.size()) {
            throw Error(file, QObject::tr("%1, so nothing was scored; its own have names such as %2")
                                  .arg(lack, scanning::excerpt(names.empty() ? "" : names.front())));
        }
        warnings.push_back({file, 0, QObject::tr("%1; they count as not found").arg(lack)});
    }
    if (documents.leftSomeOut) {
        warnings.push_back({file, 0, QObject::tr("documents outside the subcorpus count as not relevant")});
    }
}

} // namespace

TestCollection fitJudgments(std::span<const Topic> topics, const Judgments& judgments,
                            std::span<const std::string> documentNames, const Selection& selection)
{
    TestCollection collection;
    const auto warn = [&](const QString& cause) {
        collection.warnings.push_back({judgments.file, 0, cause});
    };
    const bool byPosition = judgesByPosition(topics, judgments);
    if (byPosition) {
        warn(QObject::tr("the judgments number the topics from 1 to %1, but the topics have other ids, so "
                         "they were matched by position")
                 .arg(topics.size()));
    }
    DocumentFinder documents(documentNames, selection);
    std::map<std::string, Grades> unused = judgments.topics;
    for (std::size_t index = 0; index < topics.size(); ++index) {
        const std::string id = byPosition ? std::to_string(index + 1) : comparableId(topics[index].id);
        if (const auto grades = unused.extract(id)) {
            collection.topics.push_back(documents.judge(topics[index], grades.mapped()));
        }
    }
    if (collection.topics.empty()) {
        throw Error(judgments.file,
                    QObject::tr("none of the topics is judged: they have ids such as %1, and the judgments "
                                "such as %2")
                        .arg(scanning::excerpt(topics.empty() ? "" : topics.front().id),
                             scanning::excerpt(unused.empty() ? "" : unused.begin()->first)));
    }
    if (!unused.empty()) {
        warn(QObject::tr("the topics lack %1 of the %2 that are judged, such as %3; if the two files number "
                         "them differently, the scores are wrong")
                 .arg(unused.size())
                 .arg(judgments.topics.size())
                 .arg(scanning::excerpt(unused.begin()->first)));
    }
    checkJudgedDocuments(documents, documentNames, judgments.file, collection.warnings);
    std::erase_if(collection.topics, [](const JudgedTopic& topic) { return topic.idealGrades.empty(); });
    if (collection.topics.empty()) {
        throw Error(judgments.file, QObject::tr("no relevant document is in the subcorpus"));
    }
    if (collection.topics.size() < topics.size()) {
        warn(QObject::tr("left out for want of a relevant document: %1 of the %2 topics")
                 .arg(topics.size() - collection.topics.size())
                 .arg(topics.size()));
    }
    return collection;
}

} // namespace syntagma
