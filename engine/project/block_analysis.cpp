#include "engine/project/block_analysis.h"

#include "engine/core/progress.h"

namespace syntagma {

void BlockAnalyzer::operator()(BlockUnderWay& work)
{
    BlockEncoder encoder;
    std::int64_t number = 0;
    for (AnnotatedPassage& annotated : work.passages) {
        progress.check();
        analyzer.annotate(annotated.passage);
        annotated.pairs.clear();
        for (Sentence& sentence : annotated.passage.sentences) {
            progress.check();
            if (const auto own = work.corrections.find(number++); own != work.corrections.end()) {
                own->second = applyCorrections(sentence, own->second);
            }
            annotated.pairs.push_back(sentence.runningText ? analyzer.pairs(sentence) : std::vector<Pair>());
        }
        encoder.add(std::move(annotated));
    }
    work.block = encoder.finish();
}

} // namespace syntagma
