"""Trains word2vec with gensim: word2vec_baseline.py SCRATCH_FILE TEXT.xz..."""

import lzma
import re
import sys

from gensim.models import Word2Vec


def write_words(texts: list[str], path: str) -> None:
    """A paragraph a line, in lower case: the form that gensim reads fastest."""
    with open(path, "w", encoding="utf-8") as output:
        for text in texts:
            with lzma.open(text, "rt", encoding="utf-8") as lines:
                for line in lines:
                    print(*re.findall(r"\w+", line.lower()), file=output)


if __name__ == "__main__":
    write_words(sys.argv[2:], sys.argv[1])
    Word2Vec(corpus_file=sys.argv[1], vector_size=200, workers=1)
