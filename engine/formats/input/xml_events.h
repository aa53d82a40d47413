// XML and HTML as a stream of tags and text, through libxml2. Nothing outside the input is ever loaded, and
// nesting and the expansion of entities are bounded.
#pragma once

#include "engine/formats/input/byte_source.h"

#include <optional>
#include <vector>

namespace syntagma {

constexpr int deepestXml = 250;
/// Tags that are never closed pile up.
constexpr int deepestHtml = 5000;

/// Its views last for the call that it is passed to.
struct XmlElement {
    struct Attribute {
        std::string_view name; ///< Without its prefix.
        std::string_view value;
    };

    std::string_view name; ///< Without its prefix; in HTML, in lower case.
    std::string_view prefix;
    std::vector<Attribute> attributes;
    std::int64_t line = 0;

    /// Nothing where the element has no such attribute.
    [[nodiscard]] std::optional<std::string_view> find(std::string_view attributeName) const;
    /// Empty where the element has no such attribute.
    [[nodiscard]] std::string_view attribute(std::string_view attributeName) const
    {
        return find(attributeName).value_or("");
    }
};

/// Any may be empty. What they throw ends the reading and reaches its caller.
struct XmlSinks {
    std::function<void(const XmlElement&)> open;
    std::function<void(std::string_view name)> close;
    /// UTF-8 with its entities resolved. One stretch of text may come in several pieces.
    std::function<void(std::string_view)> text;
    /// Faulty XML is read as far as it can be. Without this sink, its first fault raises UnreadableInput.
    ProblemSink problems;
};

/// Hands over UTF-8 piece by piece, whatever encoding the markup declares; an empty piece is the end.
using MarkupFeed = std::function<std::string_view()>;

// All raise UnreadableInput past a limit.

/// In the encoding that it declares.
void readXml(ByteSource& source, const XmlSinks& sinks);
void readXml(const QString& name, const MarkupFeed& feed, const XmlSinks& sinks);
/// Tags that are left out are supplied, and no fault is reported.
void readHtml(const QString& name, const MarkupFeed& feed, const XmlSinks& sinks);

} // namespace syntagma
