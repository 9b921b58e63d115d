/// \file
/// Errors and warnings that name the place, the cause and the remedy.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace longhand {

/// A file that a user wrote, kept so that a message can quote it.
struct SourceFile {
    std::string name;
    std::string text;
};

/// A position in a user's file. Lines and columns count from 1; 0 means "not known".
struct Origin {
    std::shared_ptr<const SourceFile> file;
    int line = 0;
    int column = 0;

    /// A whole file, of which only the name is known.
    static Origin named(std::string name);
};

/// What is wrong, where, and how to mend it.
struct Diagnostic {
    Origin origin;
    std::string cause;
    std::string remedy;
};

/// `file:line:column: severity: cause`, then the offending line and the remedy.
std::string describe(const Diagnostic& diagnostic, std::string_view severity);

/// What to say of an exception: an Error's own message, or that memory ran out, or that the fault is Longhand's.
Diagnostic diagnostic_of(const std::exception& failure);

/// Any failure that Longhand can explain. `what()` is the whole message.
class Error : public std::runtime_error {
public:
    Error(Origin origin, std::string cause, std::string remedy);
    /// The parts of the message.
    const Diagnostic& diagnostic() const { return diagnostic_; }

private:
    Diagnostic diagnostic_;
};

/// Bad input, or a problem with no solution: exit status 2.
class InputError : public Error {
public:
    using Error::Error;
};

/// The machine failed us, as when a disk is full or a tool is missing: exit status 3.
class MachineError : public Error {
public:
    using Error::Error;
};

} // namespace longhand
