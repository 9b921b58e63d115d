#include "longhand/narrate/symbols/notes.hpp"

#include "longhand/narrate/symbols/letters.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// "$E$, $L$ and $P$".
Prose listed_symbols(const Narrator& n) {
    std::vector<Prose> symbols(n.problem.symbols.size());
    std::ranges::transform(n.problem.symbols, symbols.begin(),
                           [&](const std::string& name) { return math(n.typed(name)); });
    return listed(symbols, "and", 40);
}

/// Whether a symbol places a node, a load or a probe, so that other values could change their order.
bool symbols_shape_the_model(const Narrator& n) {
    std::vector<Expression> places = n.mesh.typed;
    for (const InnerLoad& load : n.problem.inner_loads) {
        places.insert(places.end(), load.typed_at.begin(), load.typed_at.end());
    }
    for (const Probe& probe : n.problem.probes) {
        places.insert(places.end(), probe.typed_at.begin(), probe.typed_at.end());
    }
    return std::ranges::any_of(places, [&](const Expression& x) { return n.letters->depends_on_symbols(x.text()); });
}

void ask_for_answers_in_symbols(const Narrator& n) {
    std::vector<Prose> spelt;
    for (const std::string& name : n.problem.symbols) {
        if (unguarded(n.typed(name)) != name) {
            spelt.push_back(fill_in("$#$ as `#`", n.typed(name), name));
        }
    }
    n.say(fill_in(R"(Give your answers in terms of #, which # positive. Where you type an answer, write `*` for every
                  product and `^` for a power#.)",
                  listed_symbols(n), n.problem.symbols.size() > 1 ? "are" : "is",
                  spelt.empty() ? "" : ", and type " + listed(spelt, "and", 40)));
}

} // namespace

void tell_letters(const Narrator& n) {
    if (!n.uses_symbols() && (n.letters == nullptr || !n.style.is_question)) {
        return;
    }
    if (n.style.is_question) {
        ask_for_answers_in_symbols(n);
        return;
    }
    const bool are_several = n.problem.symbols.size() > 1;
    n.say(fill_in(R"(The work is done in the symbol# #, which # taken as positive. The formulas hold for other values
                  too#. Figures, decimals and remarks on signs and sizes are for the value# in the table.)",
                  are_several ? "s" : "", listed_symbols(n), are_several ? "are" : "is",
                  symbols_shape_the_model(n) ? ", as long as the geometry stays arranged as in the figure" : "",
                  are_several ? "s" : ""));
}

Prose remark_on_renaming(const Narrator& n) {
    if (n.letters == nullptr || n.letters->renamed_so_far().empty()) {
        return "";
    }
    std::vector<Prose> usual;
    std::vector<Prose> written;
    for (const auto& [letter, renamed] : n.letters->renamed_so_far()) {
        if (std::ranges::count(written, math(renamed)) == 0) {
            usual.push_back(math(letter));
            written.push_back(math(renamed));
        }
    }
    return fill_in("To avoid a clash with the symbols, the # of the usual formulas # written # here.",
                   listed(usual, "and", 40), usual.size() > 1 ? "are" : "is", listed(written, "and", 40));
}

void tell_shortfall(const Narrator& n) {
    const ClosedForms* forms = n.solved.failure || n.style.is_question ? nullptr : closed_forms_of(n.solved);
    if (forms == nullptr || forms->shortfall().empty()) {
        return;
    }
    const Prose at_values = n.problem.symbols.empty() ? "" : ", for the given values of the symbols";
    if (!forms->serve_report()) {
        n.aside(Aside::Kind::note, "In decimals",
                {fill_in("Exact values were asked for, but #. So the work is in decimals#.",
                         literal(forms->shortfall()), at_values)});
        return;
    }
    std::vector<Prose> ids(forms->left_out().size());
    std::ranges::transform(forms->left_out(), ids.begin(), [&](const Id& id) { return n.id_text(id); });
    n.aside(Aside::Kind::note, "Partly in decimals",
            {fill_in("There is no closed form for #, because #. # in decimals#.", listed(ids, "and", 6),
                     literal(forms->shortfall()), ids.size() > 1 ? "They are" : "It is", at_values)});
}

} // namespace longhand
