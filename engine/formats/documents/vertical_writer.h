// Passages as a vertical file that reads back the same.
#pragma once

#include "engine/corpus/passage.h"

namespace syntagma {

class VerticalWriter {
public:
    void append(std::string& out, const Passage& passage);
    /// Closes what is open.
    void finish(std::string& out);

private:
    std::optional<DocumentHeading> m_heading; ///< Waits for its first sentence.
    bool m_hasDocument = false;
};

} // namespace syntagma
