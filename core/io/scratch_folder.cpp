#include "core/io/scratch_folder.h"

#include <random>

#include "core/schema/problem.h"

namespace roundhouse {

ScratchFolder::ScratchFolder() {
  try {
    std::random_device dice;
    do {
      path_ = std::filesystem::temp_directory_path() / ("roundhouse-" + std::to_string(dice()));
    } while (!std::filesystem::create_directory(path_));
    std::filesystem::permissions(path_, std::filesystem::perms::owner_all);
  } catch (const std::filesystem::filesystem_error& fault) {
    throw BadInput(
        error("unwritable", {}, say("The folder for temporary files cannot be used: %1", fault.code().message())));
  }
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace roundhouse
