# What is installed beside the programs and their resources, and the Debian package of it all.

# The time of the sources: SOURCE_DATE_EPOCH, else that of the last commit, else the present.
if(NOT DEFINED ENV{SOURCE_DATE_EPOCH})
    execute_process(COMMAND git log -1 --format=%ct WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                    OUTPUT_VARIABLE source_time OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(NOT source_time)
    string(TIMESTAMP source_time %s UTC)
endif()

configure_file(desktop/metainfo.xml.in invalid.syntagma.syntagma.metainfo.xml @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/invalid.syntagma.syntagma.metainfo.xml DESTINATION share/metainfo)
install(FILES desktop/syntagma.desktop DESTINATION share/applications)
install(FILES desktop/syntagma.xml DESTINATION share/mime/packages)

find_program(RSVG_CONVERT rsvg-convert REQUIRED)
set(icon ${PROJECT_SOURCE_DIR}/resources/icons/syntagma.svg)
install(FILES ${icon} DESTINATION share/icons/hicolor/scalable/apps)
foreach(size 16 22 24 32 48 64 128 256)
    set(picture ${CMAKE_CURRENT_BINARY_DIR}/syntagma-${size}.png)
    add_custom_command(OUTPUT ${picture} DEPENDS ${icon} VERBATIM
                       COMMAND ${RSVG_CONVERT} --width ${size} --height ${size} --output ${picture} ${icon})
    install(FILES ${picture} DESTINATION share/icons/hicolor/${size}x${size}/apps RENAME syntagma.png)
    list(APPEND pictures ${picture})
endforeach()
add_custom_target(syntagma_icons DEPENDS ${pictures})
add_dependencies(syntagma syntagma_icons)

# The command line writes its own page as it is built.
configure_file(syntagma.1.in syntagma.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/syntagma.1 ${PROJECT_BINARY_DIR}/syntagma-cli.1 DESTINATION share/man/man1)

foreach(program syntagma syntagma-cli)
    install(FILES completion/syntagma.bash DESTINATION share/bash-completion/completions RENAME ${program})
    install(FILES completion/${program}.fish DESTINATION share/fish/vendor_completions.d)
endforeach()
install(FILES completion/_syntagma DESTINATION share/zsh/site-functions)

# As in the sources, so that the links between the pages hold.
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/syntagma)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/syntagma)
file(CREATE_LINK ../../syntagma ${CMAKE_CURRENT_BINARY_DIR}/resources SYMBOLIC)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/resources DESTINATION share/doc/syntagma)

include(debian/package.cmake)
