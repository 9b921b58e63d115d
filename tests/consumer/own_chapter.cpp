// A chapter written against the installed library, as another project would write one.

#include <longhand/chapter.hpp>

namespace {

void lesson(longhand::Chapter& chapter) {
    const longhand::Example bar = chapter.work(R"toml(
        analysis = "plane-stress"
        symbols = []
        material = {E = 200, nu = 0.25}
        mesh = {nodes = [[0, 0], [4, 0], [4, 1], [0, 1]], elements = [[1, 2, 3, 4]]}
        fixed = [{on = "x = 0", ux = 0}, {nodes = [1], uy = 0}]
        traction = [{on = "x = 4", tx = 10}]
    )toml");
    using Part = longhand::Example::Part;

    chapter.section("A bar in tension");
    bar.tell(Part::given);
    bar.tell(Part::elements);
    bar.tell(Part::supports);
    bar.tell(Part::solution);
    chapter.say(R"(The end moves by #, and $\sigma L / E$ is #.)", {bar.text("d", 3), chapter.text(10.0 * 4 / 200)});
}

} // namespace

int main(int argc, char** argv) { return longhand::run_chapter(argc, argv, "own_chapter", "My own chapter", lesson); }
