// Running heads, running feet and page numbers.
#pragma once

#include "engine/formats/documents/pdf/page.h"

namespace syntagma::pdf {

void removeFurniture(std::vector<Page>& pages);

} // namespace syntagma::pdf
