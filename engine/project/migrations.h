// How a project of an older format becomes one of the present format.
#pragma once

#include "engine/project/database.h"

#include <functional>
#include <span>

namespace syntagma {

constexpr int firstFormat = 1;

/// Turns one format into the next, inside a transaction that it must not end.
using MigrationStep = std::function<void(const Database&)>;
/// In order, from the first format on.
using Migrations = std::span<const MigrationStep>;

/// Those of this version.
Migrations migrations();
/// The format at which the steps arrive.
int formatAfter(Migrations steps);

/// Copies the project to NAME.format-N.backup, then takes the steps that it lacks: all of them, or none with
/// an Error. Does nothing if it lacks none.
void migrate(const QString& path, Migrations steps);

} // namespace syntagma
