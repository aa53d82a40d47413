target_sources(syntagma_engine PRIVATE
    delimiter.cpp
    input_table.cpp
    list_file.cpp
    number_format.cpp
    ods.cpp
    sheet.cpp
    table_header.cpp
    table_reader.cpp
    table_row.cpp
    table_writer.cpp
    workbook.cpp
    xlsx.cpp)
