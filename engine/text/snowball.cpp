#include "engine/text/snowball.h"

#include "engine/core/language.h"

#include <libstemmer.h>

namespace syntagma {

Snowball::Snowball(const QString& language)
    : m_stemmer(sb_stemmer_new(qPrintable(baseLanguage(language)), "UTF_8"), sb_stemmer_delete)
{
}

std::string Snowball::stemOf(std::string_view word)
{
    if (!m_stemmer) {
        return std::string(word);
    }
    const sb_symbol* stem = sb_stemmer_stem(m_stemmer.get(), reinterpret_cast<const sb_symbol*>(word.data()),
                                            static_cast<int>(word.size()));
    if (stem == nullptr) {
        throw std::bad_alloc();
    }
    return {stem, stem + sb_stemmer_length(m_stemmer.get())};
}

} // namespace syntagma
