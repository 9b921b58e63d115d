#include "longhand/input/gmsh/gmsh_scanner.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <fmt/format.h>

namespace longhand {

void GmshScanner::skip_space() {
    while (at_ < bytes_.size() && is_space(bytes_[at_])) {
        ++at_;
    }
}

std::string GmshScanner::begin_section() {
    skip_space();
    if (at_ == bytes_.size()) {
        return "";
    }
    const std::string_view heading = word();
    if (heading.size() < 2 || heading[0] != '$' || heading.size() > 60) {
        refuse_word(heading, "a section such as $Nodes");
    }
    section_ = heading.substr(1);
    return section_;
}

void GmshScanner::end_section() {
    in_binary_ = false;
    const std::string end = "$End" + section_;
    if (const std::string_view found = word(); found != end) {
        at_ == bytes_.size() ? refuse_truncation() : refuse_word(found, end + ", by the section's own count,");
    }
}

void GmshScanner::skip_section() {
    at_ = std::min(bytes_.find("$End" + section_, at_), bytes_.size());
    end_section();
}

void GmshScanner::start_binary(int size_bytes) {
    size_bytes_ = size_bytes;
    begin_data();
    const int one = integer();
    swapped_ = one == 1 << 24;
    if (one != 1 && !swapped_) {
        refuse_damage("the file says that it is binary, but it is not");
    }
}

void GmshScanner::begin_data() {
    if (is_binary()) {
        rest_of_line();
        at_ = std::min(at_ + 1, bytes_.size());
        in_binary_ = true;
    }
}

std::string_view GmshScanner::word() {
    skip_space();
    const std::size_t first = at_;
    while (at_ < bytes_.size() && !is_space(bytes_[at_])) {
        ++at_;
    }
    if (at_ == first) {
        refuse_truncation();
    }
    return bytes_.substr(first, at_ - first);
}

std::string_view GmshScanner::rest_of_line() {
    const std::size_t first = at_;
    at_ = std::min(bytes_.find('\n', at_), bytes_.size());
    return bytes_.substr(first, at_ - first);
}

template <typename Number> Number GmshScanner::binary_number() {
    if (bytes_.size() - at_ < sizeof(Number)) {
        refuse_truncation();
    }
    std::array<char, sizeof(Number)> raw{};
    at_ += bytes_.copy(raw.data(), raw.size(), at_);
    if (swapped_) {
        std::ranges::reverse(raw);
    }
    Number number{};
    std::memcpy(&number, raw.data(), raw.size());
    return number;
}

long long GmshScanner::whole_number() {
    const std::string_view text = word();
    long long number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc::result_out_of_range) {
        return LLONG_MAX;
    }
    if (error != std::errc() || end != text.data() + text.size()) {
        refuse_word(text, "a whole number");
    }
    return number;
}

int GmshScanner::integer() {
    const long long number = in_binary_ ? binary_number<std::int32_t>() : whole_number();
    if (number > INT_MAX || number < -INT_MAX) {
        refuse_damage(fmt::format("${} holds an impossible count or tag, past {}", section_, INT_MAX));
    }
    return static_cast<int>(number);
}

int GmshScanner::size() {
    const long long number = in_binary_ && size_bytes_ == 8 ? binary_number<std::int64_t>() : integer();
    if (number < 0 || number > INT_MAX) {
        refuse_damage(fmt::format("${} holds an impossible count or tag, {}", section_, number));
    }
    return static_cast<int>(number);
}

double GmshScanner::real() {
    if (in_binary_) {
        return binary_number<double>();
    }
    const std::string_view text = word();
    std::array<char, 64> digits{}; // strtod needs a terminating zero.
    text.copy(digits.data(), digits.size() - 1);
    char* end = nullptr;
    const double number = std::strtod(digits.data(), &end);
    if (static_cast<std::size_t>(end - digits.data()) != text.size()) {
        refuse_word(text, "a number");
    }
    return number;
}

int GmshScanner::possible(int number, std::string_view things, long long limit) const {
    if (number < 0 || static_cast<std::size_t>(number) > (bytes_.size() - at_) / 2) {
        refuse_damage(fmt::format("the count of {} {} is impossible, or the file is truncated: only {} bytes follow",
                                  number, things, bytes_.size() - at_));
    }
    if (number > limit) {
        refuse(fmt::format("the mesh has more {} than the limit allows", things), "use a coarser mesh");
    }
    return number;
}

void GmshScanner::refuse(const std::string& cause, const std::string& remedy) const {
    Origin origin = Origin::named(name_);
    const std::string_view read = bytes_.substr(0, at_);
    if (!is_binary() && at_ > 0) {
        origin.line = static_cast<int>(std::ranges::count(read, '\n')) + 1;
        origin.column = static_cast<int>(read.find_last_of(" \t\n") - read.rfind('\n')) + 1;
    }
    throw InputError(origin, is_binary() ? fmt::format("{} (at byte {})", cause, at_) : cause, remedy);
}

void GmshScanner::refuse_damage(const std::string& cause) const {
    refuse(cause, "the file is damaged: save the mesh again from Gmsh");
}

void GmshScanner::refuse_truncation() const {
    refuse_damage(fmt::format("the file is truncated: it ends in or just after ${}", section_));
}

void GmshScanner::refuse_word(std::string_view found, std::string_view expected) const {
    if (at_ == bytes_.size() && (found.starts_with('-') || found == "$")) {
        refuse_truncation();
    }
    refuse_damage(fmt::format("{} should stand here, not \"{}\"{}", expected, found.substr(0, 30),
                              found.starts_with("$End") ? ": the section holds less than its count says" : ""));
}

} // namespace longhand
