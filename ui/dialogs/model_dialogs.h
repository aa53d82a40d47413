// The questions before a model is trained, evaluated, or applied to a corpus anew.
#pragma once

#include "engine/syntax/analyzer.h"
#include "engine/syntax/training.h"

class QWidget;

namespace syntagma::ui {

// Each calls back only if the user goes ahead.
void askForTraining(QWidget* parent, const std::function<void(const TrainingOptions&)>& train);
void askForReparse(QWidget* parent, const QString& corpus, const AnalysisOptions& stored,
                   const std::function<void(const AnalysisOptions&)>& reparse);
void askForEvaluation(QWidget* parent,
                      const std::function<void(const QString& treebank, const AnalysisOptions&)>& evaluate);

} // namespace syntagma::ui
