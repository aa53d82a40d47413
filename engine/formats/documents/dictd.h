// Dictionaries of the dictd server: an index of headwords, and a data file that it points into.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

#include <map>

namespace syntagma {

struct DictdIndex {
    struct Entry {
        std::size_t size = 0;
        std::vector<std::string> headwords;
    };

    QString name;
    std::map<std::size_t, Entry> entries; ///< By their offsets in the data.
};

bool looksLikeDictdIndex(std::string_view head);
DictdIndex readDictdIndex(TextStream& text);
/// In the order of the index, without the entries that describe the database.
void readDictdHeadwords(TextStream& text, const std::function<void(std::string_view)>& receive);

/// Each entry becomes a document, named by its headword, in the order of the data.
void readDictd(const DictdIndex& index, ByteSource& data, Decoder& decoder, PassageBuilder& passages,
               const Progress& progress);

} // namespace syntagma
