// The rules of docs/architecture.md.

#include "testing.hpp"

#include <set>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The files in the library's folders, from src/longhand/.
std::vector<std::string> library_files() {
    std::vector<std::string> files;
    const std::filesystem::path root = source_path("src/longhand");
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root)) {
        if (entry.is_regular_file() && entry.path().parent_path() != root) {
            files.push_back(entry.path().lexically_relative(root).string());
        }
    }
    return files;
}

/// The folders that head the rows of the table of folders, in their order.
std::vector<std::string> layers_in_manual() {
    const std::string page = contents(source_path("docs/architecture.md"));
    std::vector<std::string> layers;
    for (const std::string& line : split(page.substr(page.find("## Folders")), '\n')) {
        if (line.starts_with("| `")) {
            layers.push_back(split(line, '`')[1]);
        }
    }
    return layers;
}

} // namespace

TEST_CASE("a folder includes only those above it in the manual's table") {
    const std::vector<std::string> layers = layers_in_manual();
    const auto layer_of = [&](const std::string& path) {
        return std::ranges::find(layers, path.substr(0, path.find('/'))) - layers.begin();
    };
    std::map<std::string, int> files_in_folder;
    for (const std::string& file : library_files()) {
        INFO(file);
        REQUIRE(layer_of(file) < count(layers));
        CHECK(++files_in_folder[file.substr(0, file.rfind('/'))] <= 30);
        for (const std::string& line : split(contents(source_path("src/longhand/" + file)), '\n')) {
            if (const std::string opening = "#include \"longhand/";
                line.starts_with(opening) && contains(line.substr(opening.size()), "/")) {
                INFO(line);
                CHECK(layer_of(line.substr(opening.size())) <= layer_of(file));
                // A report takes its numbers from the trace, and so has no use for the method.
                CHECK_FALSE((file.starts_with("narrate/") && contains(line, "/method/")));
            }
        }
    }
}

TEST_CASE("only a physics' own files and the two lists name it") {
    std::set<std::string> naming;
    for (const std::string& file : library_files()) {
        const std::string text = contents(source_path("src/longhand/" + file));
        if ((contains(text, "physics/elasticity.hpp") || contains(text, "physics/poisson.hpp") ||
             contains(text, "analysis.keyword ==")) &&
            !file.starts_with("physics/ring") && !contains(file, "elasticity") && !contains(file, "poisson")) {
            naming.insert(file);
        }
    }
    CHECK(naming == std::set<std::string>{"method/analyses.cpp", "narrate/physics/twins.cpp"});
}

TEST_CASE("the core library calls for no file, process, thread or terminal") {
    if (!has_tool("nm")) {
        return;
    }
    const Outcome symbols = Scratch().run(fmt::format("nm --undefined-only --demangle '{}'", LONGHAND_CORE_LIBRARY));
    REQUIRE(contains(symbols.out, "operator new"));
    for (const char* name : {"U fopen", "U open", "U popen", "U system\n", "U fork", "U dlopen", "U getenv", "U isatty",
                             "U stdout", "U printf", "U pthread_create", "std::thread", "std::filesystem",
                             "basic_filebuf", "fstream", "std::cout", "std::cerr"}) {
        INFO(name);
        CHECK_FALSE(contains(symbols.out, name));
    }
}

TEST_CASE("the manual shows the element loop as it is") {
    const std::string source = contents(source_path("src/longhand/method/isoparametric/stiffness.cpp"));
    const std::size_t first = source.find("MappedPoint map_point");
    CHECK(contains(contents(source_path("docs/architecture.md")),
                   source.substr(first, source.find("// clang-format on") - first)));
}
