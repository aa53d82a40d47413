// What a file chooser offers where a list of words or a table is wanted.
#pragma once

#include "ui/widgets/prompts.h"

#include <QObject>

namespace syntagma::ui {

inline FileType listFileType()
{
    return {QObject::tr("Lists and tables"), "txt csv tsv xlsx ods"};
}

} // namespace syntagma::ui
