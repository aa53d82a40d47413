// How the number formats of an Excel workbook turn its stored numbers into text.
#pragma once

#include <string>

namespace syntagma {

/// Only what changes a number's meaning is kept; currencies, thousands and decimals are not.
struct NumberFormat {
    bool showsDate = false;
    bool showsTime = false;
    int leastDigits = 0; ///< Of a format such as "000", which ids have.

    static NumberFormat builtIn(int id);
    static NumberFormat ofCode(std::string_view code);

    /// Dates are written as in ISO 8601. Their days count from 1900, or in old files of the Mac from 1904.
    [[nodiscard]] std::string text(std::string_view stored, bool countsFrom1904) const;
};

} // namespace syntagma
