#pragma once

#include <filesystem>

#include "core/io/migration.h"
#include "core/model/project.h"

namespace roundhouse {

inline constexpr std::size_t kLargestProjectFile = 1'500'000'000;

/// Throws BadInput for any error. A project that is merely unfinished is read. An older format is migrated.
Project parseProject(std::string bytes, const std::string& fileName, Problems* lesser = nullptr);
/// `lesser` gets the faults and warnings that did not keep it from being read.
Project readProject(const std::filesystem::path& path, Problems* lesser = nullptr);

/// The file's text. The same project always gives the same bytes.
std::string projectText(const Project& project);
/// The same, but it throws BadInput for a project that could not be opened again.
std::string textToSave(const Project& project);

}  // namespace roundhouse
