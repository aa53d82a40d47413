cmake_minimum_required(VERSION 3.25)
project(Syntagma VERSION 0.1.0 DESCRIPTION "A workbench for parsing and exploring text corpora" LANGUAGES CXX)

option(SYNTAGMA_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(SYNTAGMA_TESTS "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Widgets Charts Svg Test LinguistTools)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(LibArchive REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
pkg_check_modules(exttextcat REQUIRED IMPORTED_TARGET libexttextcat)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(hunspell REQUIRED IMPORTED_TARGET hunspell)
pkg_check_modules(pcre2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(poppler REQUIRED IMPORTED_TARGET poppler-cpp)
find_library(STEMMER_LIBRARY stemmer REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)
# Fused multiply-add would make trained models differ between processors.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                    -Wno-missing-field-initializers -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
    add_compile_options(-Wno-restrict)
endif()
if(SYNTAGMA_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()

include(cmake/unity.cmake)
add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(app)

# The programs look for their resources in ../share/syntagma, in the build tree as when installed.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/resources ${PROJECT_BINARY_DIR}/share/syntagma SYMBOLIC)
install(DIRECTORY resources/ DESTINATION share/syntagma)
add_subdirectory(packaging)

if(SYNTAGMA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
