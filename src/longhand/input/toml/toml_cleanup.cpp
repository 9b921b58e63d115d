#include "longhand/input/toml/toml_cleanup.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

constexpr std::u32string_view double_quotes = U"\"“”„‟«»";
constexpr std::u32string_view single_quotes = U"'‘’‚";

bool is_one_of(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }

/// ".3" → "0.3", "3." → "3", "3.e7" → "3e7"; the last typed digit stays the last. Other words come back as they are.
std::string strict_number(std::string word) {
    const std::size_t first = word.find_first_not_of("+-");
    if (first > 1 || word.find_first_not_of("0123456789.eE+-") != std::string::npos ||
        word.find_first_of("0123456789") > first + 1) {
        return word;
    }
    const std::size_t point = word.find('.');
    if (point != std::string::npos && (point + 1 == word.size() || !is_digit(word[point + 1]))) {
        word.erase(point, 1);
    } else if (point == first) {
        word.insert(point, "0");
    }
    const bool past_64_bits = word.size() > 18 && word.find_first_of(".eE") == std::string::npos;
    return past_64_bits ? word + "e0" : word;
}

class TomlCleaner {
public:
    explicit TomlCleaner(const std::shared_ptr<const SourceFile>& file) : file_(file), in_(code_points(file->text)) {}

    std::string run() {
        while (at_ < in_.size()) {
            const char32_t c = in_[at_];
            const bool is_fence = (at_ == 0 || in_[at_ - 1] == '\n') && in_.compare(at_, 3, U"```") == 0;
            if (c == '#' || is_fence) {
                end_word();
                at_ = std::min(in_.find('\n', at_), in_.size());
            } else if (is_one_of(c, double_quotes) || is_one_of(c, single_quotes)) {
                end_word();
                copy_string(is_one_of(c, double_quotes) ? double_quotes : single_quotes);
            } else {
                copy_bare(c);
                ++at_;
            }
        }
        end_word();
        return out_;
    }

private:
    void copy_bare(char32_t c) {
        std::string plain = c < 0x80 ? utf8(c) : plain_arithmetic(utf8(c));
        if (plain.empty()) { // An odd space, or one of no width.
            plain = c == U'\u200B' ? "" : " ";
        } else if (plain != "-") {
            plain = utf8(c);
        }
        depth_ += is_one_of(c, U"[{") ? 1 : is_one_of(c, U"]}") && depth_ > 0 ? -1 : 0;
        dots_ = is_one_of(c, U",=\n") ? 0 : dots_ + (c == '.' ? 1 : 0);
        if (depth_ > limits::nesting || dots_ > limits::nesting) {
            const int line = static_cast<int>(std::ranges::count(out_, '\n')) + 1;
            throw InputError({file_, line, 1}, fmt::format("brackets or keys nest more than {} deep", limits::nesting),
                             "a matrix needs two levels: [[1, 2], [3, 4]]");
        }
        if (plain == " " || is_one_of(c, U"\t\n,=[]{}")) {
            end_word();
            out_ += plain;
        } else {
            word_ += plain;
        }
    }

    void end_word() {
        out_ += strict_number(word_);
        word_.clear();
    }

    /// A string that opens with a straight quote closes with one, unless its line has none.
    void copy_string(std::u32string_view quotes) {
        const char32_t straight = quotes.front();
        const auto run_at = [&](std::size_t at, std::u32string_view set, std::size_t length) {
            return at + length <= in_.size() && in_.substr(at, length).find_first_not_of(set) == std::u32string::npos;
        };
        const std::size_t length = run_at(at_, quotes, 3) ? 3 : 1;
        const std::size_t next =
            in_[at_] == straight ? in_.find_first_of(std::u32string{straight, U'\n'}, at_ + 1) : at_;
        const bool strict = in_[at_] == straight && (length == 3 || (next < in_.size() && in_[next] == straight));
        const std::u32string_view closers = strict ? quotes.substr(0, 1) : quotes;
        const std::string mark(length, static_cast<char>(straight));
        out_ += mark;
        for (at_ += length; at_ < in_.size() && (length == 3 || in_[at_] != '\n'); ++at_) {
            if (run_at(at_, closers, length) && !(length == 3 && run_at(at_, closers, 4))) {
                out_ += mark;
                at_ += length;
                return;
            }
            out_ += utf8(in_[at_]);
            if (in_[at_] == '\\' && straight == '"' && at_ + 1 < in_.size()) {
                out_ += utf8(in_[++at_]);
            }
        }
    }

    std::shared_ptr<const SourceFile> file_;
    std::u32string in_;
    std::size_t at_ = 0;
    std::string out_;
    std::string word_;
    int depth_ = 0;
    int dots_ = 0;
};

} // namespace

std::string clean_toml(const std::shared_ptr<const SourceFile>& file) { return TomlCleaner(file).run(); }

} // namespace longhand
