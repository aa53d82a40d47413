syntagma_test(engine)
syntagma_test(format)
syntagma_test(project)
