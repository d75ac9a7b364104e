#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/schema/problem.h"

namespace roundhouse {

/// The path as UTF-8, for messages.
std::string nameOf(const std::filesystem::path& path);
inline Place placeOfFile(std::string name) {
  return {.area = Area::File, .id = std::move(name)};
}

/// Throws BadInput if the file cannot be read, or is larger than `mostBytes`.
std::string readFile(const std::filesystem::path& path, std::size_t mostBytes);

/// Throws BadInput if the output is one of these files, by whatever name. Empty paths are passed over.
void refuseToOverwrite(const std::filesystem::path& output, const std::vector<std::filesystem::path>& inputs);

/// Writes beside the file, syncs and then renames, so that a failure or a kill leaves the old file whole. The file
/// keeps its permissions, its group and its symbolic links; another hard link keeps the old contents. Throws BadInput.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace roundhouse
