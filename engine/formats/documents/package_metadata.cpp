#include "engine/formats/documents/package_metadata.h"

#include "engine/formats/input/scanning.h"

namespace syntagma {

void addPackageMetadata(const ZipPackage& package, const QString& member, MetadataElements elements,
                        DocumentDraft& document)
{
    if (!package.contains(member)) {
        return;
    }
    std::string value;
    const auto close = [&](std::string_view name) {
        if (name == elements.author) {
            document.addField("author", value);
        } else if (name == elements.date) {
            document.addField("date", value.substr(0, value.find('T')));
        } else if (scanning::isAmong(name, "keyword keywords")) {
            document.addField("keywords", value);
        } else if (scanning::isAmong(name, "title language publisher subject")) {
            document.addField(name, value);
        }
    };
    // A fault here costs no text.
    package.readXml(member, {.open = [&](const XmlElement&) { value.clear(); },
                             .close = close,
                             .text = [&](std::string_view text) { value += text; },
                             .problems =
                                 [](const Problem&) {
                                 }});
}

} // namespace syntagma
