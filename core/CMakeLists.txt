find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)

# Loading shared libraries takes longer than most studies do, so the command line has these small ones linked in where
# that is possible. A target asks for that with the property ROUNDHOUSE_LEAN.
function(roundhouse_find_small_library name header)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_SHARED NAMES ${name} ${name}lib REQUIRED)
  find_library(${name}_LIBRARY NAMES lib${name}.a ${name} ${name}lib REQUIRED)
  add_library(small::${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(small::${name} INTERFACE "${${name}_INCLUDE_DIR}")
  target_link_libraries(small::${name} INTERFACE
    "$<IF:$<BOOL:$<TARGET_PROPERTY:ROUNDHOUSE_LEAN>>,${${name}_LIBRARY},${${name}_SHARED}>" ${ARGN})
endfunction()
roundhouse_find_small_library(z zlib.h)
roundhouse_find_small_library(minizip minizip/unzip.h small::z)
roundhouse_find_small_library(pugixml pugixml.hpp)
roundhouse_find_small_library(uchardet uchardet/uchardet.h)
roundhouse_find_small_library(utf8proc utf8proc.h)
roundhouse_find_small_library(xlsxwriter xlsxwriter.h)
if(WIN32)
  # There it is an archive, which must come before those that it needs.
  target_link_libraries(small::xlsxwriter INTERFACE "${minizip_LIBRARY}" "${z_LIBRARY}")
  target_compile_definitions(small::utf8proc INTERFACE UTF8PROC_STATIC)
endif()
# nlopt.hpp only wraps the C library, which unlike nlopt_cxx does not load the shared C++ library.
roundhouse_find_small_library(nlopt nlopt.hpp)

file(GLOB vocabulary_files CONFIGURE_DEPENDS text/vocabulary/*.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${vocabulary_files})
foreach(file IN LISTS vocabulary_files)
  file(READ "${file}" words)
  string(APPEND vocabularies "R\"words(${words})words\",\n")
endforeach()
configure_file(text/vocabulary.h.in vocabulary_files.h @ONLY)

roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(roundhouse_core STATIC ${sources})
set_target_properties(roundhouse_core PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_MODE GROUP POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(roundhouse_core PUBLIC "${PROJECT_SOURCE_DIR}" PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(roundhouse_core PUBLIC ROUNDHOUSE_VERSION="${PROJECT_VERSION}")
target_link_libraries(roundhouse_core
  PUBLIC Threads::Threads
  PRIVATE Boost::headers Eigen3::Eigen Iconv::Iconv nlohmann_json::nlohmann_json
    small::minizip small::nlopt small::pugixml small::uchardet small::utf8proc small::xlsxwriter)
target_precompile_headers(roundhouse_core PRIVATE
  <algorithm> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <stop_token> <string>
  <unordered_map> <variant> <vector>)
