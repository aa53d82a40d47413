// Term lists in XML: TBX of 2008 (martif) and of 2019 (tbx), and SKOS in RDF/XML. Nothing outside the file is
// ever loaded.
#pragma once

#include "engine/formats/input/text_stream.h"
#include "engine/formats/lists/term_list.h"

namespace syntagma {

struct ListLanguages {
    QString chosen;
    QStringList all; ///< Codes without their regions, sorted.
};

bool looksLikeXml(std::string_view head);

/// Adds the terms of the language, and those that name none. "en" takes in "en-GB". With no language given
/// it is English if there is any, or else the commonest.
ListLanguages readXmlTerms(TextStream& text, const QString& language, TermListBuilder& terms);

} // namespace syntagma
