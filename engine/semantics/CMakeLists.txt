foreach(folder lexicon senses meaning chart matching)
    add_subdirectory(${folder})
endforeach()
target_sources(syntagma_engine PRIVATE
    caption.cpp
    chart_analyzer.cpp
    chart_training.cpp
    interpretation_tables.cpp
    interpreter.cpp
    models.cpp
    sense_task.cpp
    simulated_trainer.cpp)
