find_package(GTest REQUIRED)
include(GoogleTest)

# Tests check; they need not be fast, and they compile in half the time unoptimised.
function(roundhouse_test name folder)
  roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_link_libraries(${name} PRIVATE roundhouse_test_support ${ARGN})
  target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/support")
add_library(roundhouse_test_support STATIC ${sources})
set_target_properties(roundhouse_test_support PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_link_libraries(roundhouse_test_support PUBLIC roundhouse_core PRIVATE small::xlsxwriter)
target_compile_options(roundhouse_test_support PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O1>)
target_compile_definitions(roundhouse_test_support PUBLIC
  ROUNDHOUSE_SOURCE="${PROJECT_SOURCE_DIR}" ROUNDHOUSE_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
roundhouse_test(core-tests core GTest::gtest_main GTest::gmock Eigen3::Eigen)
target_precompile_headers(core-tests PRIVATE <gmock/gmock.h> <random> <filesystem>)

roundhouse_test(cli-tests cli GTest::gtest_main GTest::gmock)
add_dependencies(cli-tests roundhouse-cli)

target_sources(core-tests PRIVATE fuzz/targets.cpp)

# What follows uses this machine's own tools and libraries.
if(CMAKE_CROSSCOMPILING)
  return()
endif()

if(ROUNDHOUSE_DESKTOP)
  find_package(Qt6 REQUIRED COMPONENTS Test)
  roundhouse_test(ui-tests ui roundhouse_ui Qt6::Test GTest::gmock)
  target_precompile_headers(ui-tests PRIVATE <gmock/gmock.h> <QtWidgets> <QTest>)
  add_dependencies(ui-tests roundhouse)
endif()

find_package(benchmark REQUIRED)
roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/bench")
if(NOT ROUNDHOUSE_DESKTOP)
  list(FILTER sources EXCLUDE REGEX "/bench/ui_")
endif()
add_executable(benchmarks ${sources})
set_target_properties(benchmarks PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_link_libraries(benchmarks PRIVATE roundhouse_test_support benchmark::benchmark_main $<TARGET_NAME_IF_EXISTS:roundhouse_ui>)

# With Clang these are libFuzzer programs. Elsewhere they are compiled into a test that feeds them seeded mutations.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND ROUNDHOUSE_SANITIZE MATCHES "fuzzer")
  foreach(reader IN ITEMS Table Workbook Project Text)
    string(TOLOWER ${reader} name)
    add_executable(fuzz-${name} fuzz/targets.cpp fuzz/entry.cpp)
    target_compile_definitions(fuzz-${name} PRIVATE FUZZ_TARGET=fuzz${reader})
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(fuzz-${name} PRIVATE roundhouse_core)
  endforeach()
endif()

if(ROUNDHOUSE_SANITIZE)
  set(flags -fsanitize=${ROUNDHOUSE_SANITIZE})
endif()
add_test(NAME Installed.ProgramsAndLibraryWork COMMAND "${CMAKE_COMMAND}"
  "-DBUILD=${PROJECT_BINARY_DIR}" "-DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed" "-DGENERATOR=${CMAKE_GENERATOR}"
  "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DDESKTOP=${ROUNDHOUSE_DESKTOP}" "-DFLAGS=${flags}"
  -P "${CMAKE_CURRENT_SOURCE_DIR}/installed/check.cmake")
# The linter takes its flags from this target.
add_executable(outside EXCLUDE_FROM_ALL installed/outside.cpp)
target_link_libraries(outside PRIVATE Roundhouse::Roundhouse)

if(ROUNDHOUSE_DESKTOP AND UNIX)
  add_test(NAME Translations.AreComplete COMMAND "${PROJECT_SOURCE_DIR}/translations/update" --check)
endif()
