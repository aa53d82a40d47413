#include "engine/formats/input/file_kind.h"

#include <QObject>
#include <QStringList>

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

using namespace std::string_view_literals;

QString lastSuffix(const QString& name)
{
    const qsizetype dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.mid(dot + 1).toLower() : QString();
}

} // namespace

QString uncompressedName(const QString& name)
{
    static const QStringList compressions = {"gz", "xz", "bz2", "zst", "dz"};
    return compressions.contains(lastSuffix(name)) ? name.left(name.lastIndexOf('.')) : name;
}

QString suffixOf(const QString& name)
{
    return lastSuffix(uncompressedName(name));
}

bool isLitter(QStringView fileName)
{
    static const QStringList names = {"Thumbs.db", "desktop.ini", "__MACOSX", "$RECYCLE.BIN", "Icon\r"};
    const bool isHidden = fileName.startsWith('.') && fileName != u"..";
    return isHidden || fileName.startsWith(u"~$") || fileName.endsWith('~') ||
           names.contains(fileName, Qt::CaseInsensitive);
}

QString packageKind(ByteSource& source)
{
    struct Sign {
        const char* kind;
        std::string_view mark;
    };
    // The first member of these is stored unpacked, and names their type.
    constexpr std::array<Sign, 4> declared = {{{"epub", "application/epub+zip"},
                                               {"odt", "opendocument.text"},
                                               {"ods", "opendocument.spreadsheet"},
                                               {"odp", "opendocument.presentation"}}};
    constexpr std::array<Sign, 3> officeFolders = {{{"docx", "word/"}, {"xlsx", "xl/"}, {"pptx", "ppt/"}}};
    static const QStringList suffixes = {"docx", "xlsx", "pptx", "odt", "ods", "odp", "epub"};
    constexpr std::size_t nameOffset = 30;
    constexpr std::size_t declarationSize = 100;

    if (!source.peek(2).starts_with("PK")) {
        return {};
    }
    const std::string_view head = source.peek(ByteSource::blockSize).substr(0, ByteSource::blockSize);
    const std::string_view first = head.substr(std::min(nameOffset, head.size()), declarationSize);
    for (const Sign& sign : declared) {
        if (first.starts_with("mimetype") && first.find(sign.mark) != std::string_view::npos) {
            return sign.kind;
        }
    }
    if (QString suffix = suffixOf(source.name()); suffixes.contains(suffix)) {
        return suffix;
    }
    const bool isOffice = first.starts_with("[Content_Types].xml") || first.starts_with("_rels/.rels");
    for (const Sign& sign : officeFolders) {
        if (isOffice && head.find(sign.mark) != std::string_view::npos) {
            return sign.kind;
        }
    }
    return {};
}

QString notSupported(const QString& format)
{
    return QObject::tr("%1 files are not supported yet; save it as plain text or CSV").arg(format);
}

QString foreignKind(ByteSource& source)
{
    static const QStringList pictures = {"bmp", "webp", "heic", "svg", "ico", "psd"};
    static const QStringList recordings = {"mp3", "wav", "ogg", "flac", "m4a", "mp4", "mov", "avi", "mkv"};
    constexpr std::size_t longestMark = 16;

    const std::string_view head = source.peek(longestMark);
    const QString suffix = suffixOf(source.name());
    const auto opensWith = [head](std::initializer_list<std::string_view> marks) {
        return std::ranges::any_of(marks, [head](std::string_view mark) { return head.starts_with(mark); });
    };

    if (opensWith({"\x89PNG", "\xFF\xD8\xFF", "GIF87a", "GIF89a", "II*\0"sv, "MM\0*"sv}) ||
        pictures.contains(suffix)) {
        return QObject::tr("is a picture, not text");
    }
    if (recordings.contains(suffix)) {
        return QObject::tr("is sound or video, not text");
    }
    if (opensWith({"SQLite format 3\0"sv})) {
        return QObject::tr("is a project or another database, not text");
    }
    if (opensWith({"7z\xBC\xAF", "Rar!\x1A"})) {
        return QObject::tr("7z and RAR archives are not supported; unpack it first");
    }
    if (opensWith({"%PDF-"})) {
        return notSupported("PDF");
    }
    if (opensWith({"{\\rtf"})) {
        return notSupported("RTF");
    }
    if (opensWith({"\xD0\xCF\x11\xE0"}) && suffix == "docx") {
        return QObject::tr("is encrypted, or in Word's old format; save a copy as DOCX without a password");
    }
    if (opensWith({"\xD0\xCF\x11\xE0"})) {
        return notSupported("Microsoft Office");
    }
    if (const QString kind = packageKind(source); !kind.isEmpty()) {
        return notSupported(kind.toUpper());
    }
    return {};
}

} // namespace syntagma
