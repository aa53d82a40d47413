// The Dublin Core fields that DOCX, ODT and EPUB keep in a part of their own.
#pragma once

#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/input/zip_package.h"

namespace syntagma {

/// The elements that hold a field, which differ in what they call the author and the date.
struct MetadataElements {
    std::string_view author = "creator";
    std::string_view date = "date";
};

/// Adds title, author, date, language, publisher, subject and keywords, if the package has that member.
void addPackageMetadata(const ZipPackage& package, const QString& member, MetadataElements elements,
                        DocumentDraft& document);

} // namespace syntagma
