#include "longhand/algebra/reader.hpp"

#include "longhand/algebra/functions.hpp"
#include "longhand/support/count.hpp"

namespace longhand {

/// Recursive descent over the tokens, one function for each level of precedence.
class ExactReader::Parser {
public:
    Parser(const ExactReader& reader, const std::vector<Token>& tokens, const ExactPlace& place)
        : reader_(reader), tokens_(tokens), place_(place) {}

    Exact whole() {
        const Exact result = sum();
        return at_ == count(tokens_) ? result.lowest_terms() : Exact::gap(gaps::undefined);
    }

private:
    bool take(std::string_view symbol) { return at_ < count(tokens_) && tokens_[at_].text == symbol && ++at_ > 0; }

    Exact sum() {
        Exact total = product();
        for (bool adds = false; (adds = take("+")) || take("-");) {
            total += adds ? product() : -product();
        }
        return total;
    }

    Exact product() {
        Exact total = power();
        for (bool multiplies = false; (multiplies = take("*")) || take("/");) {
            total = multiplies ? total * power() : total / power();
        }
        return total;
    }

    Exact power() {
        if (const bool is_negative = take("-"); is_negative || take("+")) {
            return is_negative ? -power() : power();
        }
        const Exact base = operand();
        return take("^") ? exact_function("^", {base, power()}) : base;
    }

    Exact operand() {
        const Token& token = tokens_.at(at_++);
        if (token.kind == Token::number) {
            return Exact::decimal(token.text);
        }
        if (token.kind == Token::name) {
            return token.text[0] == '#' ? place_.at(token.text[1] - '0') : reader_.named(token.text);
        }
        std::vector<Exact> inside;
        take(token.kind == Token::function ? "(" : "");
        do {
            inside.push_back(sum().lowest_terms());
        } while (take(","));
        take(")");
        return token.kind == Token::function ? exact_function(token.text, inside) : inside[0];
    }

    const ExactReader& reader_;
    const std::vector<Token>& tokens_;
    const ExactPlace& place_;
    int at_ = 0;
};

namespace {

std::map<std::string, Exact> letters_for(const std::map<std::string, Expression>& parameters,
                                         const std::vector<std::string>& symbols) {
    std::map<std::string, Exact> letters{{"pi", exact_pi()}};
    for (const std::string& name : symbols) {
        letters[name] = Exact(the_algebra().letter(name, parameters.at(name)()));
    }
    for (const char* name : {"x", "y"}) {
        letters[name] = Exact(the_algebra().variable(name));
    }
    return letters;
}

} // namespace

ExactReader::ExactReader(const std::map<std::string, Expression>& parameters, const std::vector<std::string>& symbols)
    : parameters_(parameters), known_(letters_for(parameters, symbols)) {}

Exact ExactReader::operator()(const std::string& formula) const {
    try {
        return read(tokenise(formula, {}), {});
    } catch (const std::exception&) {
        return Exact::gap(gaps::undefined);
    }
}

Exact ExactReader::read(const std::vector<Token>& tokens, const ExactPlace& place) const {
    return Parser(*this, tokens, place).whole();
}

Exact ExactReader::named(const std::string& name) const {
    if (const auto found = known_.find(name); found != known_.end()) {
        return found->second;
    }
    const Exact value = (*this)(parameters_.at(name));
    return known_[name] = value;
}

} // namespace longhand
