find_package(Boost 1.74 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(roundhouse_core STATIC ${sources})
target_include_directories(roundhouse_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(roundhouse_core PUBLIC ROUNDHOUSE_VERSION="${PROJECT_VERSION}")
target_link_libraries(roundhouse_core
  PUBLIC Threads::Threads
  PRIVATE Boost::headers Iconv::Iconv nlohmann_json::nlohmann_json PkgConfig::libzip PkgConfig::uchardet pugixml::pugixml)
target_precompile_headers(roundhouse_core PRIVATE
  <algorithm> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <stop_token> <string>
  <unordered_map> <variant> <vector>)
