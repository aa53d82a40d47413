#include "engine/formats/documents/epub.h"

#include "engine/formats/documents/declared_encoding.h"
#include "engine/formats/documents/html.h"
#include "engine/formats/documents/package_metadata.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

namespace syntagma {
namespace {

QString contentsPart(const ZipPackage& package)
{
    QString part;
    const auto open = [&part](const XmlElement& element) {
        if (element.name == "rootfile" && part.isEmpty()) {
            part = ZipPackage::resolve({}, element.attribute("full-path"));
        }
    };
    package.readXml("META-INF/container.xml", {.open = open});
    return part;
}

/// Each once, and without the table of contents.
QStringList spineOf(const ZipPackage& package, const QString& contents, const ProblemSink& problems)
{
    std::map<std::string, QString> pages;
    std::vector<std::string> order;
    const auto open = [&](const XmlElement& element) {
        if (element.name == "item" && !scanning::isAmong("nav", element.attribute("properties")) &&
            !element.attribute("media-type").starts_with("image/")) {
            pages.emplace(element.attribute("id"), ZipPackage::resolve(contents, element.attribute("href")));
        } else if (element.name == "itemref") {
            order.emplace_back(element.attribute("idref"));
        }
    };
    package.readXml(contents, {.open = open, .problems = problems});
    QStringList spine;
    for (const std::string& id : order) {
        if (const auto page = pages.find(id); page != pages.end()) {
            spine.append(page->second);
        }
    }
    spine.removeDuplicates();
    return spine;
}

/// Fonts alone may be encrypted in a book that is free to read.
bool hasEncryptedPage(const ZipPackage& package, const QStringList& spine)
{
    const QString list = "META-INF/encryption.xml";
    QSet<QString> encrypted;
    const auto open = [&encrypted](const XmlElement& element) {
        if (element.name == "CipherReference") {
            encrypted.insert(ZipPackage::resolve({}, element.attribute("URI")));
        }
    };
    if (package.contains(list)) {
        package.readXml(list, {.open = open});
    }
    return std::ranges::any_of(spine, [&encrypted](const QString& page) { return encrypted.contains(page); });
}

} // namespace

void readEpub(ByteSource& source, const ReadSinks& sinks, const Progress& progress, PassageBuilder& passages)
{
    const ZipPackage package(source);
    const QString contents = contentsPart(package);
    const QStringList spine = spineOf(package, contents, sinks.problems);
    if (hasEncryptedPage(package, spine)) {
        throw UnreadableInput(source.name(), QObject::tr("is encrypted against copying (DRM)"));
    }
    DocumentDraft document(passages, source.name().toStdString());
    addPackageMetadata(package, contents, {}, document);
    std::map<QString, std::string> chapters = package.take(spine);
    for (const QString& member : spine) {
        try {
            const auto chapter = chapters.find(member);
            if (chapter == chapters.end()) {
                throw UnreadableInput(source.name(),
                                      QObject::tr("is damaged: its part %1 is missing").arg(member));
            }
            MemorySource bytes(source.name() + '/' + member, std::move(chapter->second));
            TextStream text(bytes, declaredEncoding(bytes), sinks, progress);
            for (const DocumentParagraph& paragraph : readHtmlPage(text).paragraphs) {
                document.add(paragraph);
            }
        } catch (const UnreadableInput& error) {
            sinks.problems(error.problem());
        }
    }
}

} // namespace syntagma
