// Weights in words. They span many powers of ten, so the smallest and largest get an exponent.
#pragma once

#include "engine/semantics/meaning/interpretation.h"

#include <QString>

namespace syntagma::ui {

QString weightText(double weight);

struct WeightFactor {
    QString title;
    QString explanation;
    double value = 1;
};

/// Rowe's four factors, and then the power of `c` that makes `weight` of them.
std::vector<WeightFactor> weightFactors(const semantics::Factors& factors, double weight, double c);

} // namespace syntagma::ui
