#include "longhand/support/text.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A fenced block of a page.
struct Fenced {
    std::string language;
    std::vector<std::string> lines;
};

std::vector<Fenced> fenced_blocks(const std::filesystem::path& page) {
    std::vector<Fenced> blocks;
    bool inside = false;
    for (const std::string& line : split(contents(page), '\n')) {
        if (line.starts_with("```")) {
            inside = !inside;
            blocks.resize(blocks.size() + (inside ? 1 : 0), {line.substr(3), {}});
        } else if (inside) {
            blocks.back().lines.push_back(line);
        }
    }
    return blocks;
}

std::vector<std::filesystem::path> manual_pages() {
    std::vector pages{source_path("README.md"), source_path("exercises/README.md")};
    for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
        if (entry.path().extension() == ".md") {
            pages.push_back(entry.path());
        }
    }
    return pages;
}

} // namespace

TEST_CASE("Every whole problem in the manual solves") {
    int solved = 0;
    for (const std::filesystem::path& page : manual_pages()) {
        for (const Fenced& block : fenced_blocks(page)) {
            const std::string text = join(block.lines, "\n");
            if (block.language == "toml" && contains(text, "analysis =") && !contains(text, "file =")) {
                const Scratch scratch;
                scratch.write("p.toml", text);
                const Outcome outcome = scratch.run("longhand solve p.toml --no-plots");
                INFO(page << outcome.err);
                CHECK(outcome.status == 0);
                ++solved;
            }
        }
    }
    CHECK(solved >= 3);
}

// A toml block that opens with "# NAME" is saved as that file. In a console block, each "$ " line is run, and must
// print the lines below it.
TEST_CASE("The manual's commands print what it says", "[slow]") {
    for (const char* page : {"docs/first-steps.md", "docs/commands.md"}) {
        const Scratch scratch;
        int printed = 0;
        for (const Fenced& block : fenced_blocks(source_path(page))) {
            if (block.language == "toml" && block.lines[0].ends_with(".toml")) {
                scratch.write(block.lines[0].substr(2), join(block.lines, "\n"));
            }
            std::string output;
            for (const std::string& line : block.language == "console" ? block.lines : std::vector<std::string>()) {
                if (line.starts_with("$ ")) {
                    const Outcome outcome = scratch.run(line.substr(2));
                    output = outcome.out + outcome.err;
                    INFO(line << "\n" << output);
                    CHECK((outcome.status == 0 || contains(line, "longhand check")));
                } else if (trimmed(line) != "...") {
                    INFO(page << ": " << line << "\n" << output);
                    CHECK(contains(output, line));
                    ++printed;
                }
            }
        }
        CHECK(printed > 3);
    }
}

TEST_CASE("The manual's links lead to files, and the README quotes a real report") {
    for (const std::filesystem::path& page : manual_pages()) {
        const std::string text = contents(page);
        for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
            const std::string target = text.substr(at + 2, text.find_first_of("#)", at) - at - 2);
            INFO(page << ": " << target);
            CHECK((contains(target, "://") || std::filesystem::exists(page.parent_path() / target)));
        }
    }
    const std::string readme = contents(source_path("README.md"));
    const std::size_t first = readme.find("$$\n");
    CHECK(contains(contents(source_path("reports/ch03_q4_panel/report.md")),
                   readme.substr(first, readme.rfind("\n$$") - first)));
}
