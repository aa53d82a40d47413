// Phrase trees and regularized structures in one shape, so that one layout draws both.
#pragma once

#include "engine/corpus/phrase.h"
#include "engine/corpus/sentence.h"
#include "engine/syntax/structure.h"
#include "ui/trees/diagram.h"

namespace syntagma::ui {

struct TreeNode {
    Caption caption; ///< Its `node` numbers the nodes that can be folded.
    Caption note;    ///< A word's tag, or a part's role; may be empty.
    bool isWord = false;
    QString summary; ///< Stands for the children while it is folded.
    std::vector<TreeNode> children;
};

TreeNode treeOf(const Phrase& phrase, const Sentence& sentence);
TreeNode treeOf(const Structure& structure);

/// A word of the sentence, with its annotation as a tooltip.
Caption wordCaption(const Sentence& sentence, int token);
Caption tagCaption(const Token& token);

} // namespace syntagma::ui
