#include "engine/formats/documents/declared_encoding.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/encoding.h"
#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

namespace syntagma {

QString declaredEncoding(ByteSource& source)
{
    constexpr std::size_t searchedSize = 8192;
    const std::string_view opening = source.peek();
    if (const std::size_t start = opening.find_first_not_of(" \t\r\n");
        start == scanning::nowhere || opening[start] != '<') {
        return {};
    }
    static const QRegularExpression declaration(
        R"(<(?:\?xml\s[^<>]*encoding|meta\s[^<>]*charset)\s*=\s*["']?\s*([\w.:-]+))",
        QRegularExpression::CaseInsensitiveOption);
    // What browsers take for Windows-1252, and the forms of Unicode, which are told by their bytes.
    static const QRegularExpression western(R"(^(iso[-_]?8859[-_]?1|latin-?1)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression detected(R"(^(utf|ucs|unicode|(us-)?ascii))",
                                             QRegularExpression::CaseInsensitiveOption);

    const std::string_view head = source.peek(ByteSource::blockSize);
    const QString name =
        declaration.match(QString::fromLatin1(head.data(), std::ssize(head.substr(0, searchedSize))))
            .captured(1);
    const std::string_view whole = head.substr(0, head.rfind('>'));
    const bool isUtf8 = !isAscii(whole) && QByteArrayView(whole.data(), std::ssize(whole)).isValidUtf8();
    if (name.isEmpty() || isUtf8 || detected.match(name).hasMatch()) {
        return {};
    }
    try {
        const Converter known(name);
    } catch (const Error&) {
        return {};
    }
    return western.match(name).hasMatch() ? QString(westernEncoding) : name;
}

} // namespace syntagma
