# Built only when the benchmark "stalls" asks for it.
add_executable(window_stalls EXCLUDE_FROM_ALL window_stalls.cpp)
target_link_libraries(window_stalls PRIVATE syntagma_ui Qt6::Test)
set_target_properties(window_stalls PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
if(TARGET syntagma_allocator)
    target_link_libraries(window_stalls PRIVATE syntagma_allocator)
endif()
