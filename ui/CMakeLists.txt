roundhouse_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(roundhouse_ui STATIC ${sources})
set_target_properties(roundhouse_ui PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_link_libraries(roundhouse_ui PUBLIC roundhouse_core Qt6::Widgets Qt6::PrintSupport Qt6::Charts $<TARGET_NAME_IF_EXISTS:Qt6::Svg> QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(roundhouse_ui PUBLIC QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_KEYWORDS)
# The time goes in Qt and the core, so this layer is compiled for a quick build.
target_compile_options(roundhouse_ui PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
target_precompile_headers(roundhouse_ui PRIVATE <QtWidgets> <functional> <map> <optional> <span> <stop_token> <thread> <variant>)

if(NOT ROUNDHOUSE_ICONS AND NOT TARGET Qt6::Svg)
  message(FATAL_ERROR "Install Qt Svg, or set ROUNDHOUSE_ICONS")
elseif(NOT ROUNDHOUSE_ICONS)
  set(ROUNDHOUSE_ICONS "${PROJECT_SOURCE_DIR}/resources/icons")
endif()
file(GLOB icons CONFIGURE_DEPENDS "${ROUNDHOUSE_ICONS}/*")
qt_add_resources(roundhouse_ui icons PREFIX "/icons" BASE "${ROUNDHOUSE_ICONS}" FILES ${icons})

file(GLOB resources CONFIGURE_DEPENDS  "${PROJECT_SOURCE_DIR}/resources/examples/*")
qt_add_resources(roundhouse_ui resources PREFIX "/" BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})

file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/translations/*/*.md")
qt_add_resources(roundhouse_ui manual PREFIX "/" BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
qt_add_lrelease(roundhouse_ui TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(roundhouse_ui translations PREFIX "/translations" BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
