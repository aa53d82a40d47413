#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/stored_lexicon.h"
#include "engine/semantics/lexicon/sense_table.h"

namespace syntagma::cli {

Action declareWordNet(Usage& usage)
{
    const auto words = std::make_shared<QStringList>();
    const auto path = std::make_shared<QString>();
    usage.arguments("WORD", *words, QObject::tr("A word or phrase in any form, or a sense's label or key"));
    usage.text("--project", "PROJECT", *path, QObject::tr("Also look in this project's domain lexicon"));
    return [words, path](Console& console) {
        refuseSubcorpus(console.options);
        semantics::DomainLexicon domain;
        if (!path->isEmpty()) {
            Project project(*path);
            domain = domainLexicon(project);
        }
        const semantics::SenseLexicon lexicon(domain);
        const std::vector<semantics::Reading> senses = lookUpSenses(lexicon, words->join(' '));
        if (senses.empty()) {
            console.tell(QObject::tr("\"%1\" is not in the lexicon").arg(words->join(' ')));
        }
        console.print(senseTable(lexicon, senses));
    };
}

} // namespace syntagma::cli
