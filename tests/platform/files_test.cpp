#include "longhand/platform/files.hpp"

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

long files_in(const std::filesystem::path& folder) {
    return std::distance(std::filesystem::directory_iterator(folder), std::filesystem::directory_iterator());
}

} // namespace

TEST_CASE("output replaces earlier output only when it is committed") {
    const Scratch scratch;
    scratch.write("it's a dir/a", "old");
    scratch.write("it's a dir/mine", "kept");
    OutputFolder(scratch / "it's a dir").write("a", "abandoned");
    CHECK(contents(scratch / "it's a dir/a") == "old");
    {
        const OutputFolder folder(scratch / "it's a dir");
        folder.write("a", "new");
        folder.write("figures/b", "new");
        folder.commit();
    }
    CHECK(contents(scratch / "it's a dir/a") == "new");
    CHECK(contents(scratch / "it's a dir/mine") == "kept");
    CHECK(files_in(scratch / "it's a dir") == 3);
}

TEST_CASE("a commit that cannot be completed moves nothing") {
    const Scratch scratch;
    scratch.write("out/a", "old");
    scratch.write("out/b/in the way", "");
    const OutputFolder folder(scratch / "out");
    folder.write("a", "new");
    folder.write("b", "new");
    CHECK_THROWS_AS(folder.commit(), MachineError);
    CHECK(contents(scratch / "out/a") == "old");
    CHECK_THROWS_AS(OutputFolder(scratch / "out/a/below a file"), MachineError);
}

TEST_CASE("a file that is missing, a folder, or too large is refused") {
    const Scratch scratch;
    scratch.write("large.toml", "");
    std::filesystem::resize_file(scratch / "large.toml", 5 << 20);
    for (const auto& [name, cause] :
         {std::pair("none.toml", "cannot open"), {".", "not of a folder"}, {"large.toml", "limit of 4 MiB"}}) {
        const Outcome outcome = scratch.run(std::string("longhand show ") + name);
        const std::string words = cause;
        CHECK(outcome.status == 2);
        CHECK_SAYS(outcome.err, words);
    }
}
