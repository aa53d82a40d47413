// The named members of a document that is a zip file, such as DOCX, XLSX, ODT or EPUB. The file is held in
// memory as it is stored, and a member is unpacked as it is read, within the limits of any archive.
#pragma once

#include "engine/formats/input/xml_events.h"

#include <QSet>
#include <QStringList>

#include <map>

namespace syntagma {

/// Of a PDF or a zip package, as stored.
constexpr std::size_t largestWholeFile = std::size_t{1} << 30;

/// All bytes of a file that cannot be read as a stream. Raises UnreadableInput where there are too many.
std::string takeWhole(ByteSource& source);

/// Members go by their paths without a leading "/", in any letter case. All functions raise UnreadableInput
/// where the package or the member is damaged, missing or past a limit.
class ZipPackage {
public:
    /// The source must outlive the package.
    explicit ZipPackage(ByteSource& source);

    [[nodiscard]] const QString& name() const { return m_source.name(); }
    [[nodiscard]] bool contains(const QString& member) const { return m_members.contains(member.toLower()); }

    void readXml(const QString& member, const XmlSinks& sinks) const;
    /// The bytes of several members, in one pass. Those that are missing are left out.
    [[nodiscard]] std::map<QString, std::string> take(const QStringList& members) const;

    /// The member that a link in the member `base` points to: "xl/a.xml" and "../b%20c.xml#d" give "b c.xml".
    static QString resolve(const QString& base, std::string_view link);

private:
    [[nodiscard]] QString keyOf(const ByteSource& member) const;

    ByteSource& m_source;
    std::string m_bytes;
    std::shared_ptr<Expansion> m_expansion;
    QSet<QString> m_members; ///< In lower case.
};

/// Raises UnreadableInput for an ODT or ODS file that has a password.
void refuseEncryptedOpenDocument(const ZipPackage& package);

} // namespace syntagma
