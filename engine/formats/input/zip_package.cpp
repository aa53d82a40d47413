#include "engine/formats/input/zip_package.h"

#include "engine/formats/input/archive.h"

#include <QDir>
#include <QHash>
#include <QObject>

namespace syntagma {

std::string takeWhole(ByteSource& source)
{
    const bool isTooLarge = source.size() > std::int64_t{largestWholeFile};
    std::string bytes = isTooLarge ? std::string() : source.take(largestWholeFile);
    if (!source.peek().empty()) {
        throw UnreadableInput(
            source.name(),
            QObject::tr("is larger than %1 MB, the limit for this format").arg(largestWholeFile >> 20));
    }
    return bytes;
}

ZipPackage::ZipPackage(ByteSource& source)
    : m_source(source), m_bytes(takeWhole(source)), m_expansion(source.expansion())
{
    if (!m_expansion) {
        m_expansion = std::make_shared<Expansion>(Expansion{.stored = std::ssize(m_bytes)});
    }
    Expansion announced = *m_expansion;
    Archive archive(m_source, m_bytes, m_expansion);
    while (const std::unique_ptr<ByteSource> member = archive.nextMember()) {
        constexpr std::int64_t beyondAnyLimit = std::int64_t{1} << 50;
        m_members.insert(keyOf(*member));
        announced.unpacked += std::clamp<std::int64_t>(member->size(), 0, beyondAnyLimit);
        if (announced.isExcessive()) {
            throw UnreadableInput(name(), Expansion::refusal());
        }
    }
    if (!archive.fault().isEmpty()) {
        throw UnreadableInput(name(), archive.fault());
    }
}

void ZipPackage::readXml(const QString& member, const XmlSinks& sinks) const
{
    const QString key = member.toLower();
    Archive archive(m_source, m_bytes, m_expansion);
    while (const std::unique_ptr<ByteSource> found = archive.nextMember()) {
        if (keyOf(*found) == key) {
            syntagma::readXml(*found, sinks);
            return;
        }
    }
    throw UnreadableInput(name(), QObject::tr("is damaged: its part %1 is missing").arg(member));
}

std::map<QString, std::string> ZipPackage::take(const QStringList& members) const
{
    QHash<QString, QString> wanted;
    for (const QString& member : members) {
        wanted.insert(member.toLower(), member);
    }
    std::map<QString, std::string> taken;
    Archive archive(m_source, m_bytes, m_expansion);
    while (const std::unique_ptr<ByteSource> found = archive.nextMember()) {
        if (const auto member = wanted.constFind(keyOf(*found)); member != wanted.constEnd()) {
            taken[*member] = takeWhole(*found);
        }
        if (!found->fault().isEmpty()) {
            throw UnreadableInput(found->name(), found->fault());
        }
    }
    return taken;
}

QString ZipPackage::resolve(const QString& base, std::string_view link)
{
    link = link.substr(0, link.find('#'));
    const QString path =
        QString::fromUtf8(QByteArray::fromPercentEncoding(QByteArray(link.data(), std::ssize(link))));
    return QDir::cleanPath(path.startsWith('/') ? path.mid(1) : base.left(base.lastIndexOf('/') + 1) + path);
}

QString ZipPackage::keyOf(const ByteSource& member) const
{
    return member.name().mid(name().size() + 1).toLower().replace('\\', '/');
}

void refuseEncryptedOpenDocument(const ZipPackage& package)
{
    const QString manifest = "META-INF/manifest.xml";
    const auto open = [&package](const XmlElement& element) {
        if (element.name == "encryption-data") {
            throw UnreadableInput(package.name(),
                                  QObject::tr("is encrypted; save a copy without the password"));
        }
    };
    if (package.contains(manifest)) {
        package.readXml(manifest, {.open = open});
    }
}

} // namespace syntagma
