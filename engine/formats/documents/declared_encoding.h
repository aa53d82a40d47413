// The encoding that XML or HTML names in its own first lines.
#pragma once

#include "engine/formats/input/byte_source.h"

namespace syntagma {

/// Empty where none is named, where it is unknown, and where the bytes belie it, so that it is detected.
QString declaredEncoding(ByteSource& source);

} // namespace syntagma
