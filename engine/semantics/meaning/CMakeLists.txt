target_sources(syntagma_engine PRIVATE
    interpretation.cpp
    meaning.cpp
    meaning_json.cpp)
