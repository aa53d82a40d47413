// Archives and compressed files, made in memory.
#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <string>
#include <vector>

namespace syntagma {

struct Member {
    const char* name;
    std::string bytes;
};

inline std::string packed(int format, int filter, const std::vector<Member>& members)
{
    std::string bytes(1 << 20, '\0');
    std::size_t size = 0;
    archive* writer = archive_write_new();
    archive_write_set_format(writer, format);
    archive_write_add_filter(writer, filter);
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &size);
    for (const Member& member : members) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, member.name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(member.bytes));
        archive_write_header(writer, entry);
        archive_write_data(writer, member.bytes.data(), member.bytes.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes.substr(0, size);
}

inline std::string zipped(const std::vector<Member>& members)
{
    return packed(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, members);
}

inline std::string compressed(int filter, const std::string& bytes)
{
    return packed(ARCHIVE_FORMAT_RAW, filter, {{"data", bytes}});
}

} // namespace syntagma
