// What the user teaches the chart search, as edits that Undo takes back.
#pragma once

#include "engine/project/stored_experience.h"
#include "ui/state/edit_history.h"

namespace syntagma::ui {

Edit acceptanceEdit(const Acceptance& acceptance);
/// Takes back the acceptances of these wordings.
Edit forgettingEdit(const QStringList& sentences);
/// Replaces the bootstrapped counts; empty ones remove them.
Edit bootstrapEdit(const std::string& counts);

} // namespace syntagma::ui
