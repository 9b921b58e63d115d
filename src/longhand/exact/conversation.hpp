/// \file
/// How the exact pass is talked to. It runs apart from the program, so that it can be stopped if it takes too long.
///
/// A message is a line of words with tabs between them. The pass first sends all that it finds, and then answers
/// questions, each with one line. An empty word stands for "no closed form".
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace longhand {

class SolvedProblem;

/// The words of one line.
using Message = std::vector<std::string>;

/// The first word of each kind of message.
namespace verbs {
inline constexpr const char* quantity = "quantity";           ///< Step, owner, part, columns, and the entries by rows.
inline constexpr const char* working = "working";             ///< Likewise.
inline constexpr const char* shortfall = "shortfall";         ///< Why something is left out.
inline constexpr const char* finished = "finished";           ///< Nothing more comes unasked.
inline constexpr const char* unavailable = "unavailable";     ///< GiNaC could not be loaded; nothing follows.
inline constexpr const char* simplify = "simplify";           ///< Asks for the closed form of each formula.
inline constexpr const char* common_factor = "common factor"; ///< Asks for what they all share.
inline constexpr const char* coefficients = "coefficients";   ///< Asks for those of 1, x, x², … in one formula.
} // namespace verbs

/// One end of the line.
class Conversation {
public:
    virtual ~Conversation() = default;
    /// Says something.
    virtual void send(const Message& message) = 0;
    /// Waits for what the other end says. Nothing if it has gone, or has run out of time.
    virtual std::optional<Message> receive() = 0;
};

/// Starts the exact pass on a solved problem. Null if it cannot be started.
using ExactPassStarter = std::unique_ptr<Conversation> (*)(const SolvedProblem& solved);
/// From now on, closed forms are sought in this way. Until then there are none.
void offer_exact_pass(ExactPassStarter starter);

} // namespace longhand
