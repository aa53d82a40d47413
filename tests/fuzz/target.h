// What a family of parsers offers to libFuzzer, and to the test that replays its inputs. An input is the name
// of one of the family's parsers, a line break, and the bytes for that parser.
#pragma once

#include <QString>

#include <functional>
#include <string>
#include <vector>

namespace syntagma::fuzz {

struct Parser {
    std::string name;
    /// Inputs that it accepts.
    std::function<std::vector<std::string>()> seeds;
    /// Parses the bytes and uses the result. It may raise an Error, and nothing else.
    std::function<void(std::string_view)> run;
};

// Each family's file defines these two.
extern const char* const family;
std::vector<Parser> parsers();

/// Those of all the parsers, as inputs.
std::vector<std::string> seedInputs();
/// Raises an Error where the input is refused, or names no parser.
void runInput(std::string_view input);

/// For a parser that takes a path: writes a file in a folder that lasts as long as the program.
QString scratchFile(const QString& name, std::string_view bytes);

/// Several strings as one input, with a mark between them and no lengths, so that each can grow or shrink.
std::string joinPieces(const std::vector<std::string>& pieces);
std::vector<std::string_view> splitPieces(std::string_view bytes);

} // namespace syntagma::fuzz
