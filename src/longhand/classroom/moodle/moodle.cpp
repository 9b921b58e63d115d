#include "longhand/classroom/moodle/moodle.hpp"

#include "longhand/classroom/moodle/moodle_fields.hpp"
#include "longhand/classroom/moodle/moodle_html.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

std::string text_element(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        const bool is_illegal = (c < 0x20 && c != '\n') || c == 0xFFFE || c == 0xFFFF;
        safe += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : is_illegal ? " " : utf8(c);
    }
    return safe;
}

std::string in_base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); i += 3) {
        const std::string_view group = bytes.substr(i, 3);
        unsigned bits = 0;
        for (std::size_t k = 0; k < 3; ++k) {
            bits = bits << 8 | (k < group.size() ? static_cast<unsigned char>(group[k]) : 0U);
        }
        for (std::size_t k = 0; k < 4; ++k) {
            text += k <= group.size() ? digits[bits >> (18 - 6 * k) & 63] : '=';
        }
    }
    return text;
}

} // namespace

std::string to_moodle(const MoodleQuestion& question, const SolvedProblem& solved, const Exercise& exercise) {
    // In a formula, "{1:" and "{#" would be taken for a field; a space changes nothing there.
    std::string statement = to_moodle_html(question.question, question.figures.empty() ? "" : "@@PLUGINFILE@@");
    for (const char c : std::string_view("0123456789:#")) {
        statement = replaced(statement, std::string{'{', c}, std::string{'{', ' ', c});
    }
    std::string files;
    for (const auto& [name, svg] : question.figures) {
        files += fmt::format("<file name=\"{}.svg\" path=\"/\" encoding=\"base64\">{}</file>\n", name, in_base64(svg));
    }
    return fmt::format(R"(<question type="cloze">
<name><text>{}</text></name>
<questiontext format="html">
<text>{}</text>
{}</questiontext>
<generalfeedback format="html">
<text>{}</text>
</generalfeedback>
<penalty>0</penalty>
<hidden>0</hidden>
</question>
)",
                       text_element(question.name),
                       text_element("<h3>" + moodle_prose(question.question.title) + "</h3>\n" + statement +
                                    cloze_answers(solved, exercise)),
                       files, text_element(to_moodle_html(question.solution, "")));
}

std::string moodle_quiz(std::string_view category, std::string_view questions) {
    // A single slash would start a subcategory.
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
<category><text>$course$/top/{}</text></category>
</question>
{}</quiz>
)",
                       text_element(replaced(category, "/", "//")), questions);
}

} // namespace longhand
