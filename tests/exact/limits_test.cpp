// What is said where there is no closed form, and how the commands give those that there are.
#include "exact/closed_forms.hpp"
#include "longhand/narrate/closed_form_style.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;

namespace {

std::string loaded_bar(const std::string& top, const std::string& load, int elements = 2) {
    return fmt::format(R"({}
        analysis = "bar"
        parameters = {{L = 2, a = 1, P = 3}}
        mesh = {{element = "L2", divisions = [{}], ends = [0, "L"]}}
        material = {{E = 3, A = "a"}}
        fixed = [{{nodes = [1], ux = 0}}]
        {})",
                       top, elements, load);
}

const std::string force_at_end = R"(force = [{at = "L", fx = "P"}])";

} // namespace

TEST_CASE("what has no closed form is left out, with the reason") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem sine(
        problem_from(loaded_bar("symbols = ['P']", R"toml(distributed = [{qx = "P*sin(x)"}])toml")));
    CHECK(forms_of(sine, "e1.K").at(0) == "3");
    CHECK(forms_of(sine, "d").empty());
    CHECK_FALSE(closed_forms_of(sine)->serve_report());
    CHECK_SAYS(closed_form_warnings(sine).at(0).cause, "e1.f_body", "not a polynomial");

    // With a = L/2 the force lies on node 2, and the answer would lack a.
    const SolvedProblem by_chance(
        problem_from(loaded_bar("symbols = ['a', 'L']", R"(force = [{at = "a", fx = "P"}])")));
    CHECK(forms_of(by_chance, "d").empty());
    CHECK_SAYS(closed_forms_of(by_chance)->shortfall(), "only at these values");

    const SolvedProblem large(exact_problem(loaded_bar("", force_at_end, 500)));
    CHECK_SAYS(closed_form_warnings(large).at(0).cause, "too large", "100 elements");
}

TEST_CASE("a problem whose closed forms would never end gets the decimal report", "[slow]") {
    if (!has_ginac()) {
        return;
    }
    const Scratch folder;
    folder.write("p.toml", contents(source_path("tests/exact/too-large.toml")));
    const Outcome run = folder.run("longhand solve p.toml --no-plots --format md -o out");
    CHECK(run.status == 0);
    CHECK_SAYS(run.err, "no exact values", "too large");
    CHECK_SAYS(contents(folder / "out/report.md"), "too large", "Reactions");
}

TEST_CASE("once the algebra answers no more, a matrix is printed without a factor") {
    const SolvedProblem large(exact_problem(loaded_bar("", force_at_end, 500)));
    CHECK(factor_in_front(*closed_forms_of(large), {{"2*a", "-a"}, {"-a", "a"}}) == "1");
}

TEST_CASE("the commands give closed forms beside the decimals, and only when asked") {
    if (!has_ginac()) {
        return;
    }
    const Scratch folder;
    folder.write("p.toml", loaded_bar("", force_at_end));
    CHECK_FALSE(nlohmann::json::parse(folder.run("longhand show p.toml --json").out).contains("exact"));
    const auto shown =
        nlohmann::json::parse(folder.run("longhand show p.toml --exact --json --set P=0.1 e1.K d 'd(3)' energy").out);
    CHECK(
        shown["exact"] ==
        nlohmann::json::parse(
            R"json({"e1.K": [["3", "-3"], ["-3", "3"]], "d": ["0", "1/30", "1/15"], "d(3)": "1/15", "energy": "1/300"})json"));
    CHECK_SAYS(folder.run("longhand show p.toml --exact --set P=1 'd(2)'").out, "1/3 = 0.3333");

    folder.write("s.toml", loaded_bar("symbols = ['P', 'L']", force_at_end));
    CHECK_SAYS(folder.run("longhand solve s.toml --format json -o out").out, "ux3 = P*L/3 = 2,");
    const auto results = nlohmann::json::parse(contents(folder / "out/results.json"));
    CHECK(results["exact"].size() == results["quantities"].size());
}

TEST_CASE("without GiNaC, a problem in symbols gets the decimal report and is told why") {
    const Scratch folder;
    folder.write("p.toml", case_text("cantilever-in-symbols"));
    const Outcome run = folder.run("LONGHAND_NO_GINAC=1 longhand solve p.toml --no-plots -o out");
    CHECK(run.status == 0);
    CHECK_SAYS(run.err, "no exact values", "GiNaC");
    CHECK_SAYS(contents(folder / "out/report.md"), "GiNaC", "-0.001587");
    CHECK(nlohmann::json::parse(contents(folder / "out/results.json"))["exact"].empty());
}

TEST_CASE("a faulty list of symbols is refused") {
    const auto refused = [](const std::string& list) { return refusal(loaded_bar("symbols = " + list, force_at_end)); };
    CHECK_SAYS(refused("['p']"), "problem:1:", "\"p\" is not among the parameters", "did you mean \"P\"");
    CHECK_SAYS(refused("['L', 'L']"), "listed twice");
    CHECK_SAYS(refused("['x']"), "already has a meaning");
    CHECK_SAYS(refused("'L'"), "a list of names");
    CHECK_SAYS(refused("[2]"), "a list of names");
    CHECK_SAYS(refusal(replaced(loaded_bar("symbols = ['P']", force_at_end), "P = 3", "P = -3")), "taken as positive",
               "\"-P\"");
}
