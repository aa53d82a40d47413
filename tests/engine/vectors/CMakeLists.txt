syntagma_test(vectors)
