find_package(rapidcheck REQUIRED)

# Makes the program NAME_test a test.
function(syntagma_register_test name)
    add_test(NAME ${name} COMMAND ${name}_test)
    # A fixed seed for property tests, no display, and none of the user's own settings or resources.
    set(home ${PROJECT_BINARY_DIR}/test-home/${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT
        "RC_PARAMS=seed=1991;QT_QPA_PLATFORM=offscreen;SYNTAGMA_RESOURCES=;XDG_DATA_HOME=${home};XDG_CONFIG_HOME=${home};XDG_CACHE_HOME=${home}")
endfunction()

# syntagma_test(NAME [libraries...]) builds NAME_test.cpp of the calling folder and registers it.
function(syntagma_test name)
    add_executable(${name}_test ${name}_test.cpp)
    target_link_libraries(${name}_test PRIVATE syntagma_engine Qt6::Test rapidcheck ${ARGN})
    target_compile_definitions(${name}_test PRIVATE SYNTAGMA_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
    target_compile_options(${name}_test PRIVATE -O0) # Test code is long and runs once.
    set_target_properties(${name}_test PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
    syntagma_register_test(${name})
endfunction()

# The same for a test that runs the command line, through support/program.h.
function(syntagma_cli_test name)
    syntagma_test(${name} ${ARGN})
    add_dependencies(${name}_test syntagma-cli)
    target_compile_definitions(${name}_test PRIVATE SYNTAGMA_CLI="$<TARGET_FILE:syntagma-cli>")
endfunction()

# Preloaded into the command line, ahead of any sanitizer.
add_library(disk_faults MODULE support/disk_faults.cpp)
target_compile_options(disk_faults PRIVATE -fno-sanitize=all)
target_link_options(disk_faults PRIVATE -fno-sanitize=all)
target_link_libraries(disk_faults PRIVATE ${CMAKE_DL_LIBS})

foreach(folder core corpus formats wordnet vectors text syntax statistics query retrieval semantics terms project)
    add_subdirectory(engine/${folder})
endforeach()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(fuzz)
add_subdirectory(benchmarks)
