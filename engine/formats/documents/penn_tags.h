// The tags and escapes that files of tagged text share.
#pragma once

#include <string>
#include <string_view>

namespace syntagma {

bool isPennTag(std::string_view tag);
bool isUniversalTag(std::string_view tag);
/// Undoes the Penn Treebank's escapes, such as "-LRB-".
std::string typedForm(std::string_view form);

} // namespace syntagma
