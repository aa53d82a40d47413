// The options of the subcommands that read a term list.
#pragma once

#include "app/cli/usage.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/terms/lexicalization/lexicalization.h"
#include "engine/terms/spotting/variation.h"

#include <QObject>

namespace syntagma::cli {

inline constexpr auto anchorMethodNames = std::to_array<Named<AnchorMethod>>({
    {"head", AnchorMethod::Head},
    {"jacquemin", AnchorMethod::Jacquemin},
    {"balanced", AnchorMethod::Balanced},
    {"frequency", AnchorMethod::Frequency},
});

inline void declareTermListOptions(Usage& usage, TermListOptions& options)
{
    usage.text("--term-column", "NAME", options.column, QObject::tr("The header of the terms' column"));
    usage.text("--term-language", "CODE", options.language,
               QObject::tr("The language to read from TBX or SKOS"));
}

inline QStringList variationNames()
{
    QStringList names;
    for (const Variation variation : allVariations) {
        names << variationName(variation);
    }
    return names;
}

inline VariationSet variationsNamed(const QString& names)
{
    if (names == "all") {
        return VariationSet::all();
    }
    VariationSet set;
    for (const QString& name : names.split(',')) {
        const std::optional<Variation> variation = variationNamed(name.trimmed());
        if (!variation) {
            throw UsageError(QObject::tr("--variations: \"%1\" is not one of all, %2")
                                 .arg(name, variationNames().join(", ")));
        }
        set.add(*variation);
    }
    return set;
}

inline void declareVariations(Usage& usage, QString& names)
{
    usage.text("--variations", "KINDS", names,
               QObject::tr("The kinds of variation, with commas between them: %1 (default: all)")
                   .arg(variationNames().join(", ")));
    usage.offerList(variationNames() << QStringLiteral("all"));
}

} // namespace syntagma::cli
