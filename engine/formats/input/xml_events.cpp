#include "engine/formats/input/xml_events.h"

#include <QObject>

#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>

#include <algorithm>
#include <mutex>
#include <utility>

namespace syntagma {
namespace {

std::string_view viewOf(const xmlChar* text)
{
    return text == nullptr ? std::string_view() : reinterpret_cast<const char*>(text);
}

const xmlChar* xmlCharsOf(const std::string& text)
{
    return reinterpret_cast<const xmlChar*>(text.c_str());
}

/// One run of libxml2's parser. No exception may pass through the library, so each callback keeps it for
/// the end.
class MarkupParser {
public:
    enum class Language { Xml, Html };

    MarkupParser(const QString& name, const MarkupFeed& feed, const XmlSinks& sinks, Language language)
        : m_name(name),
          m_feed(feed),
          m_sinks(sinks),
          m_language(language),
          m_context(nullptr, xmlFreeParserCtxt)
    {
        static std::once_flag initialized;
        std::call_once(initialized, xmlInitParser);
        m_context.reset(language == Language::Xml ? xmlNewParserCtxt() : htmlNewParserCtxt());
        if (!m_context) {
            throw std::bad_alloc();
        }
        m_context->_private = this;
        xmlSAXHandler& handler = *m_context->sax;
        handler = {};
        handler.characters = handler.ignorableWhitespace = handler.cdataBlock = onText;
        if (language == Language::Html) {
            handler.startElement = onHtmlOpen;
            handler.endElement = [](void* context, const xmlChar* tag) {
                onClose(context, tag, nullptr, nullptr);
            };
            return;
        }
        handler.initialized = XML_SAX2_MAGIC;
        handler.startDocument = xmlSAX2StartDocument;
        handler.internalSubset = xmlSAX2InternalSubset;
        handler.entityDecl = onEntityDeclaration;
        handler.getEntity = onEntity;
        handler.startElementNs = onOpen;
        handler.endElementNs = onClose;
        handler.serror = [](void* context, auto* error) {
            onError(context, *error);
        };
    }

    /// Without an encoding, the declared one holds.
    void parse(const char* encoding)
    {
        const int common = XML_PARSE_NONET | (encoding != nullptr ? XML_PARSE_IGNORE_ENC : 0);
        xmlFreeDoc(
            m_language == Language::Xml
                ? xmlCtxtReadIO(m_context.get(), supply, nullptr, this, nullptr, encoding,
                                common | XML_PARSE_NOENT | XML_PARSE_RECOVER)
                : htmlCtxtReadIO(m_context.get(), supply, nullptr, this, nullptr, encoding,
                                 common | HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING));
        if (m_exception) {
            std::rethrow_exception(m_exception);
        }
    }

private:
    /// An entity is parsed in a context of its own, which inherits the pointer.
    static MarkupParser& of(void* context)
    {
        return *static_cast<MarkupParser*>(static_cast<xmlParserCtxt*>(context)->_private);
    }

    template <typename Step>
    void attempt(const Step& step)
    {
        try {
            if (!m_exception) {
                step();
            }
        } catch (...) {
            m_exception = std::current_exception();
        }
    }

    /// After an exception the parser is given no more input and no entities, so it soon ends.
    template <typename Step>
    static void handle(void* context, const Step& step)
    {
        MarkupParser& self = of(context);
        self.attempt([&] { step(self); });
        // libxml2 resolves entities only while this is set: not even "&amp;" after a fault, but any other
        // even after we have refused it.
        static_cast<xmlParserCtxt*>(context)->wellFormed = self.m_exception ? 0 : 1;
    }

    static int supply(void* parser, char* buffer, int capacity)
    {
        // libxml2 compares each attribute with all before it, and keeps five pointers for each.
        constexpr int mostAttributes = 5000;
        auto& self = *static_cast<MarkupParser*>(parser);
        std::size_t size = 0;
        self.attempt([&] {
            if (self.m_context->maxatts > 2 * 5 * mostAttributes ||
                self.m_context->nsNr > 2 * mostAttributes) {
                self.refuse(QObject::tr("a tag has more than %1 attributes").arg(mostAttributes));
            }
            while (std::cmp_less(size, capacity) && !self.m_hasEnded) {
                self.m_piece = self.m_piece.empty() ? self.m_feed() : self.m_piece;
                self.m_hasEnded = self.m_piece.empty();
                const std::size_t copied = self.m_piece.copy(buffer + size, capacity - size);
                self.m_piece.remove_prefix(copied);
                size += copied;
            }
        });
        self.m_supplied += size;
        return static_cast<int>(size);
    }

    static void onOpen(void* context, const xmlChar* name, const xmlChar* prefix, const xmlChar* /*uri*/,
                       int /*namespaceCount*/, const xmlChar** /*namespaces*/, int count, int /*defaulted*/,
                       const xmlChar** attributes)
    {
        enum Part { Name, Prefix, Uri, Value, ValueEnd, PartCount };
        handle(context, [&](MarkupParser& self) {
            self.m_element.attributes.clear();
            for (int index = 0; index < count; ++index, attributes += PartCount) {
                self.m_element.attributes.push_back({viewOf(attributes[Name]),
                                                     {reinterpret_cast<const char*>(attributes[Value]),
                                                      reinterpret_cast<const char*>(attributes[ValueEnd])}});
            }
            self.open(viewOf(name), viewOf(prefix), deepestXml);
        });
    }

    static void onHtmlOpen(void* context, const xmlChar* name, const xmlChar** attributes)
    {
        handle(context, [&](MarkupParser& self) {
            self.m_element.attributes.clear();
            for (; attributes != nullptr && attributes[0] != nullptr; attributes += 2) {
                self.m_element.attributes.push_back({viewOf(attributes[0]), viewOf(attributes[1])});
            }
            self.open(viewOf(name), {}, deepestHtml);
        });
    }

    static void onClose(void* context, const xmlChar* name, const xmlChar* /*prefix*/, const xmlChar* /*uri*/)
    {
        handle(context, [&](MarkupParser& self) {
            if (self.m_depth > 0) {
                --self.m_depth;
                if (self.m_sinks.close) {
                    self.m_sinks.close(viewOf(name));
                }
            }
        });
    }

    static void onText(void* context, const xmlChar* text, int size)
    {
        handle(context, [&](MarkupParser& self) {
            if (self.m_sinks.text) {
                self.m_sinks.text({reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)});
            }
        });
    }

    /// Only entities that hold their own text are ever declared, so libxml2 knows of nothing to load.
    static void onEntityDeclaration(void* context, const xmlChar* name, int type, const xmlChar* /*publicId*/,
                                    const xmlChar* /*systemId*/, xmlChar* content)
    {
        if (type == XML_INTERNAL_GENERAL_ENTITY) {
            xmlSAX2EntityDecl(context, name, type, nullptr, nullptr, content);
        }
    }

    static xmlEntity* onEntity(void* context, const xmlChar* name)
    {
        xmlEntity* entity = nullptr;
        const bool isInDoctype = static_cast<xmlParserCtxt*>(context)->inSubset != 0;
        handle(context, [&](MarkupParser& self) {
            entity = isInDoctype ? xmlGetDocEntity(self.m_context->myDoc, name) : self.entityNamed(name);
        });
        return entity;
    }

    static void onError(void* context, const xmlError& error)
    {
        handle(context, [&](MarkupParser& self) {
            if (error.code == XML_ERR_ENTITY_LOOP) {
                self.refuseEntities();
            } else if (error.level == XML_ERR_FATAL && self.m_context->inSubset == 0) {
                self.report(
                    QObject::tr("the XML is faulty: %1").arg(QString::fromUtf8(error.message).simplified()));
            } else if (error.level == XML_ERR_FATAL && error.code != XML_ERR_UNDECLARED_ENTITY) {
                self.refuse(QObject::tr("the DOCTYPE is faulty: %1")
                                .arg(QString::fromUtf8(error.message).simplified()));
            }
        });
    }

    void open(std::string_view name, std::string_view prefix, int deepest)
    {
        if (++m_depth > deepest) {
            refuse(QObject::tr("elements are nested more than %1 deep").arg(deepest));
        }
        m_element.name = name;
        m_element.prefix = prefix;
        m_element.line = line();
        if (m_sinks.open) {
            m_sinks.open(m_element);
        }
    }

    xmlEntity* entityNamed(const xmlChar* name)
    {
        xmlEntity* entity = xmlGetDocEntity(m_context->myDoc, name);
        entity = entity != nullptr ? entity : declareMissing(name);
        constexpr std::size_t costOfReference = 10;
        m_expanded += costOfReference + (entity != nullptr ? entity->length : 0);
        if (m_expanded > entityAllowance + entityRatio * m_supplied) {
            refuseEntities();
        }
        return entity;
    }

    /// The entities of DTDs that are not loaded are mostly those of HTML.
    xmlEntity* declareMissing(const xmlChar* name)
    {
        xmlDoc* document = m_context->myDoc;
        const htmlEntityDesc* known = htmlEntityLookup(name);
        if (known == nullptr) {
            report(QObject::tr("the entity &%1; is not defined within the file, and was left out")
                       .arg(QString::fromUtf8(viewOf(name).data())));
        }
        if (document != nullptr && document->intSubset == nullptr) {
            xmlCreateIntSubset(document, name, nullptr, nullptr);
        }
        const std::string text = known != nullptr ? QString(QChar(known->value)).toStdString() : " ";
        return document == nullptr ? nullptr
                                   : xmlAddDocEntity(document, name, XML_INTERNAL_GENERAL_ENTITY, nullptr,
                                                     nullptr, xmlCharsOf(text));
    }

    [[nodiscard]] std::int64_t line() const
    {
        return m_context->inputNr > 0 ? m_context->inputTab[0]->line : 0;
    }

    void report(const QString& cause)
    {
        constexpr int mostFaultsNamed = 10;
        if (!m_sinks.problems) {
            refuse(cause);
        }
        if (std::exchange(m_lastFaultLine, line()) == line()) {
            return;
        }
        if (++m_faults <= mostFaultsNamed) {
            m_sinks.problems({m_name, line(), cause});
        } else if (m_faults == mostFaultsNamed + 1) {
            m_sinks.problems({m_name, line(), QObject::tr("the XML has further faults from here on")});
        }
    }

    [[noreturn]] void refuse(const QString& cause) const { throw UnreadableInput(m_name, line(), cause); }

    [[noreturn]] void refuseEntities() const
    {
        refuse(QObject::tr("entities refer to themselves, or expand far beyond the size of the file"));
    }

    static constexpr std::size_t entityAllowance = std::size_t{1} << 20;
    static constexpr std::size_t entityRatio = 10;

    const QString& m_name;
    const MarkupFeed& m_feed;
    const XmlSinks& m_sinks;
    Language m_language;
    std::unique_ptr<xmlParserCtxt, void (*)(xmlParserCtxt*)> m_context;
    std::exception_ptr m_exception;
    std::string_view m_piece;
    bool m_hasEnded = false;
    XmlElement m_element;
    int m_depth = 0;
    std::int64_t m_faults = 0;
    std::int64_t m_lastFaultLine = -1;
    std::size_t m_supplied = 0;
    std::size_t m_expanded = 0;
};

} // namespace

std::optional<std::string_view> XmlElement::find(std::string_view attributeName) const
{
    const auto found = std::ranges::find(attributes, attributeName, &Attribute::name);
    return found != attributes.end() ? std::optional(found->value) : std::nullopt;
}

void readXml(ByteSource& source, const XmlSinks& sinks)
{
    const MarkupFeed feed = [&source] {
        const std::string_view bytes = source.peek();
        if (bytes.empty() && !source.fault().isEmpty()) {
            throw UnreadableInput(source.name(), source.fault());
        }
        source.skip(bytes.size());
        return bytes;
    };
    MarkupParser(source.name(), feed, sinks, MarkupParser::Language::Xml).parse(nullptr);
}

void readXml(const QString& name, const MarkupFeed& feed, const XmlSinks& sinks)
{
    MarkupParser(name, feed, sinks, MarkupParser::Language::Xml).parse("UTF-8");
}

void readHtml(const QString& name, const MarkupFeed& feed, const XmlSinks& sinks)
{
    MarkupParser(name, feed, sinks, MarkupParser::Language::Html).parse("UTF-8");
}

} // namespace syntagma
